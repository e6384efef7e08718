package org.lacunafx.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Run;
import org.lacunafx.text.Selection;

/**
 * What has been read of a document's styles, embeds, lists, tables and references, kept until an
 * edit spoils it. It is why a key need not read them all again.
 */
final class Survey {
  private static final int CHARACTERS_IN_BLOCK = 8192;
  private static final int PARAGRAPHS_IN_BLOCK = 512;

  /** The embeds' offsets count from the start of the range. */
  private record Characters(
      List<TextStyle> styles, List<TextStyle> looks, List<Run<Embed>> embeds, boolean hasChange) {}

  final KnownTables tables;
  final KnownNumbers numbers;
  private final RichDocument document;
  private final Digest<Characters> characters;
  private final Digest<Set<ParagraphStyle>> paragraphs;
  private final Digest<Set<String>> references;

  /** Whether anything may have been remembered, so that every edit must be followed. */
  boolean inUse;

  Survey(RichDocument document) {
    this.document = document;
    Runnable onUse = () -> inUse = true;
    tables = new KnownTables(document, onUse);
    numbers = new KnownNumbers(onUse);
    characters = new Digest<>(CHARACTERS_IN_BLOCK, this::mayCutBefore, this::readCharacters, onUse);
    paragraphs = new Digest<>(PARAGRAPHS_IN_BLOCK, at -> true, this::readParagraphs, onUse);
    references = new Digest<>(CHARACTERS_IN_BLOCK, at -> true, this::readReferences, onUse);
  }

  void follow(Edit<ParagraphStyle, TextStyle> edit) {
    if (!inUse) {
      return;
    }
    tables.follow(edit);
    if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
      spoilCharacters(it.from(), it.removed().length(), it.inserted().length());
      if (it.changesParagraphs()) {
        spoilParagraphs(
            document.paragraphAt(it.from()),
            it.removed().paragraphCount(),
            it.inserted().paragraphCount());
      }
    } else if (edit instanceof Edit.Restyle<ParagraphStyle, TextStyle> it) {
      spoilCharacters(it.from(), it.to() - it.from(), it.to() - it.from());
    } else if (edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> it) {
      int count = it.endParagraph() - it.firstParagraph();
      spoilParagraphs(it.firstParagraph(), count, count);
    } else if (edit instanceof Edit.SetProperty<ParagraphStyle, TextStyle> it && it.isStory()) {
      references.spoilIf(names -> names.contains(it.name()));
    }
  }

  private void spoilCharacters(int from, int removed, int inserted) {
    characters.spoil(from, removed, inserted);
    references.spoil(from, removed, inserted);
  }

  private void spoilParagraphs(int first, int removed, int inserted) {
    paragraphs.spoil(first, removed, inserted);
    numbers.forget(first);
    int from = document.paragraphStart(first);
    int length = document.paragraphEnd(first + inserted - 1) - from;
    references.spoil(from, length, length);
  }

  Set<TextStyle> styles(int from, int to) {
    return union(from, to, Characters::styles);
  }

  Set<TextStyle> looks(int from, int to) {
    return union(from, to, Characters::looks);
  }

  boolean hasChange(int from, int to) {
    return characters.of(from, to, document.length()).stream().anyMatch(it -> it.style().hasChange);
  }

  List<Run<Embed>> embeds() {
    List<Run<Embed>> embeds = new ArrayList<>();
    for (Run<Characters> part : characters.of(0, document.length(), document.length())) {
      for (Run<Embed> it : part.style().embeds) {
        embeds.add(new Run<>(part.start() + it.start(), part.start() + it.end(), it.style()));
      }
    }
    return embeds;
  }

  Set<ParagraphStyle> paragraphStyles(int first, int end) {
    Set<ParagraphStyle> styles = new HashSet<>();
    paragraphs.of(first, end, document.paragraphCount()).forEach(it -> styles.addAll(it.style()));
    return styles;
  }

  /** Returns the {@linkplain References names} of all that the text refers to. */
  Set<String> references() {
    Set<String> all = References.in(document.properties(), document.stories());
    references.of(0, document.length(), document.length()).forEach(it -> all.addAll(it.style()));
    return all;
  }

  /** Returns stretches of a range, outside which neither it nor its paragraphs refer to a thing. */
  List<Selection> mayReferTo(String name, int from, int to) {
    List<Selection> stretches = new ArrayList<>();
    for (Run<Set<String>> part : references.of(from, to, document.length())) {
      if (part.style().contains(name)) {
        stretches.add(new Selection(part.start(), part.end()));
      }
    }
    return stretches;
  }

  List<Selection> mayReferTo(String name) {
    return mayReferTo(name, 0, document.length());
  }

  /** See {@link RichDocument#findParagraph}. What is near is quicker to read than to look up. */
  int findParagraph(int from, boolean forward, Predicate<ParagraphStyle> test) {
    int count = document.paragraphCount();
    int first = forward ? from : Math.max(0, from + 1 - PARAGRAPHS_IN_BLOCK);
    int end = forward ? Math.min(count, from + PARAGRAPHS_IN_BLOCK) : from + 1;
    int found = scan(first, end, forward, test);
    if (found >= 0) {
      return found;
    }
    List<Run<Set<ParagraphStyle>>> parts =
        paragraphs.of(forward ? end : 0, forward ? count : first, count);
    for (int i = 0; found < 0 && i < parts.size(); i++) {
      Run<Set<ParagraphStyle>> part = parts.get(forward ? i : parts.size() - 1 - i);
      if (part.style().stream().anyMatch(test)) {
        found = scan(part.start(), part.end(), forward, test);
      }
    }
    return found;
  }

  private int scan(int first, int end, boolean forward, Predicate<ParagraphStyle> test) {
    for (int at = forward ? first : end - 1; first <= at && at < end; at += forward ? 1 : -1) {
      if (test.test(document.paragraphStyle(at))) {
        return at;
      }
    }
    return -1;
  }

  private Set<TextStyle> union(int from, int to, Function<Characters, List<TextStyle>> part) {
    Set<TextStyle> all = new HashSet<>();
    characters.of(from, to, document.length()).forEach(it -> all.addAll(part.apply(it.style())));
    return all;
  }

  /** A cut must leave no line feed alone that was not, and must part no run of embeds. */
  private boolean mayCutBefore(int offset) {
    return document.charAt(offset) != '\n' && document.styleAt(offset).embed().isEmpty();
  }

  private Characters readCharacters(int from, int to) {
    Set<TextStyle> styles = new HashSet<>();
    List<Run<Embed>> embeds = new ArrayList<>();
    boolean hasChange = false;
    for (int at = from; at < to; ) {
      int end = document.runEnd(at, to);
      TextStyle style = document.styleAt(at);
      if (end - at > 1 || document.charAt(at) != '\n') {
        styles.add(style);
      }
      Embed embed = document.embedAt(at).orElse(null);
      if (embed != null) {
        embeds.add(new Run<>(at - from, end - from, embed));
      }
      hasChange = hasChange || Markup.hasWithNote(style, Markup::isChange);
      at = end;
    }
    Set<TextStyle> looks = new HashSet<>();
    styles.forEach(it -> looks.add(it.look()));
    return new Characters(List.copyOf(styles), List.copyOf(looks), embeds, hasChange);
  }

  private Set<String> readReferences(int from, int to) {
    return Set.copyOf(References.in(document, from, to, document.stories()));
  }

  private Set<ParagraphStyle> readParagraphs(int first, int end) {
    Set<ParagraphStyle> styles = new HashSet<>();
    for (int at = first; at < end; at = document.paragraphRunEnd(at, end)) {
      styles.add(document.paragraphStyle(at));
    }
    return styles;
  }
}
