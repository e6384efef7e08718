package org.lacunafx.editing;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacunafx.document.Command;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.text.Selection;

/** Commands for how a list counts, which mostly means its {@link Numbering}. */
public final class Numberings {
  /** Ways to label a list of several levels. */
  public enum Outline {
    /** 1, 1.1, 1.1.1. */
    DECIMAL("", "decimal"),
    /** 1., (a), (i). */
    CLAUSES("", "decimal", "lowerLetter", "lowerRoman"),
    /** I., A., 1. */
    ROMAN(".", "upperRoman", "upperLetter", "decimal"),
    /** 1), a), i). */
    BRACKETS(")", "decimal", "lowerLetter", "lowerRoman");

    private final String ending;
    private final String formats;

    Outline(String ending, String... formats) {
      this.ending = ending;
      this.formats = String.join(" ", formats);
    }

    /** Returns the labels of the first three levels. */
    public String sample() {
      RichDocument items = RichDocument.of("\n\n");
      Numbering list = newList();
      IntStream.range(0, 3)
          .forEach(depth -> Formatting.change(items, depth, it -> list.applyTo(it, depth)));
      ListNumbers numbers = new ListNumbers(items);
      return IntStream.range(0, 3)
          .mapToObj(it -> numbers.labelOf(it).orElseThrow())
          .collect(Collectors.joining("   "));
    }

    /** Returns whether a paragraph is labelled in this way. */
    public boolean labels(ParagraphStyle style) {
      return Numbering.of(style)
          .filter(it -> it.levels().size() > 2)
          .filter(
              it ->
                  IntStream.range(0, 3)
                      .allMatch(depth -> isLike(it.levels().get(depth), level(depth))))
          .isPresent();
    }

    private Numbering newList() {
      return new Numbering(
          newName(),
          newName(),
          IntStream.rangeClosed(0, ListItem.MAX_DEPTH).mapToObj(this::level).toList());
    }

    private Numbering.Level level(int depth) {
      String own = "%" + (depth + 1);
      String label =
          switch (this) {
            case DECIMAL ->
                IntStream.rangeClosed(1, depth + 1)
                    .mapToObj(it -> "%" + it)
                    .collect(Collectors.joining("."));
            case CLAUSES -> depth == 0 ? own + "." : "(" + own + ")";
            default -> own + ending;
          };
      String[] all = formats.split(" ", -1);
      double hang = this == DECIMAL ? 24 + 8 * depth : 27;
      double start = this == DECIMAL ? 18 * depth : 27 * depth;
      return new Numbering.Level(
          all[depth % all.length], label, 1, false, depth, false, start + hang, -hang);
    }
  }

  private Numberings() {}

  /** Labels the selected paragraphs, or the list at a caret. A heading's depth is its level. */
  public static Command outline(Outline outline) {
    return (document, selection) -> {
      Numbering list = outline.newList();
      UnaryOperator<ParagraphStyle> label =
          it ->
              Lists.withUsualIndents(
                  list.applyTo(
                      it,
                      it.listItem().map(ListItem::depth).orElse(Math.max(0, it.heading() - 1))));
      int paragraph = document.paragraphAt(selection.from());
      if (!selection.isEmpty() || document.paragraphStyle(paragraph).listItem().isEmpty()) {
        return Formatting.restyleParagraphs(label).apply(document, selection);
      }
      members(document, paragraph).forEach(at -> Formatting.change(document, at, label));
      return selection;
    };
  }

  /** Counts from 1 again, at the first selected item. */
  public static Selection restart(RichDocument document, Selection selection) {
    int first = document.paragraphAt(selection.from());
    ParagraphStyle style = document.paragraphStyle(first);
    Numbering old = Numbering.of(style).orElse(null);
    if (old == null) {
      return new ListNumbers(document).numberOf(first) == 1
          ? selection
          : Lists.startAt(1).apply(document, selection);
    }
    int depth = style.listItem().orElseThrow().depth();
    Numbering again =
        new Numbering(
            old.list(),
            newName(),
            IntStream.range(0, old.levels().size())
                .mapToObj(at -> restarting(old.levels().get(at), at == depth))
                .toList());
    // The rest goes along, so that the restart outlasts its first item. A style keeps its own list.
    for (int at : members(document, first)) {
      if (at == first || (at > first && !isFromStyle(document, document.paragraphStyle(at)))) {
        Formatting.change(document, at, it -> it.with(Setting.NUMBERING, again));
      }
    }
    Formatting.change(document, first, Numberings::withoutStart);
    return selection;
  }

  /** Has the list at the selection count on from the one before it. */
  public static Selection resume(RichDocument document, Selection selection) {
    int paragraph = document.paragraphAt(selection.from());
    ListItem item = document.paragraphStyle(paragraph).listItem().orElse(null);
    if (item == null) {
      return selection;
    }
    List<Integer> members = members(document, paragraph);
    List<Integer> siblings =
        members.stream()
            .filter(at -> at <= paragraph && isLike(document.paragraphStyle(at), item))
            .toList();
    int top =
        siblings.stream()
            .filter(at -> begins(document.paragraphStyle(at)))
            .reduce(siblings.get(0), Math::max);
    int above = top - 1;
    while (above >= 0 && !isLike(document.paragraphStyle(above), item)) {
      above--;
    }
    if (above >= 0) {
      join(document, above, members.stream().filter(at -> at >= top).toList());
    }
    return selection;
  }

  /**
   * Returns an item at another level of its numbering, if that has one. A numbered heading becomes
   * the heading of that level.
   */
  static Optional<ParagraphStyle> atDepth(RichDocument document, ParagraphStyle style, int depth) {
    Numbering list = style.get(Setting.NUMBERING).orElse(null);
    if (list == null
        || depth < 0
        || depth >= list.levels().size()
        || Numbering.of(list.applyTo(style, depth)).isEmpty()) {
      return Optional.empty();
    }
    ParagraphStyle moved = list.applyTo(style, depth);
    boolean followsStyles =
        Numbering.of(Styling.layoutOf(Styling.of(document).of(style))).isPresent();
    for (NamedStyle named : followsStyles ? Styling.of(document).all() : List.<NamedStyle>of()) {
      ParagraphStyle layout = Styling.layoutOf(named);
      if (Numbering.of(layout).filter(it -> it.list().equals(list.list())).isPresent()
          && layout.listItem().orElseThrow().depth() == depth) {
        String name = named.name().equals(NamedStyles.usualName(layout)) ? null : named.name();
        return Optional.of(moved.withHeading(layout.heading()).with(Setting.STYLE, name));
      }
    }
    return Optional.of(moved);
  }

  private static void join(RichDocument document, int above, List<Integer> items) {
    int top = items.get(0);
    Numbering earlier = Numbering.of(document.paragraphStyle(above)).orElse(null);
    Formatting.change(document, top, Numberings::withoutStart);
    if (earlier != null) {
      items.forEach(
          at -> Formatting.change(document, at, it -> it.with(Setting.NUMBERING, earlier)));
    }
    ListNumbers numbers = new ListNumbers(document);
    int next = Math.min(ListItem.MAX_START, numbers.numberOf(above) + 1);
    if (numbers.numberOf(top) != next) {
      Lists.startAt(next).apply(document, Selection.at(document.paragraphStart(top)));
    }
  }

  /** Returns the items with a paragraph's numbering, or else the plain ones that it is among. */
  private static List<Integer> members(RichDocument document, int paragraph) {
    Optional<Numbering> list = document.paragraphStyle(paragraph).get(Setting.NUMBERING);
    IntPredicate isMember =
        at ->
            document.paragraphStyle(at).listItem().isPresent()
                && document.paragraphStyle(at).get(Setting.NUMBERING).equals(list);
    IntPredicate goesOn = at -> isMember.test(at) || document.paragraphStyle(at).indent() > 0;
    int first = list.isPresent() ? 0 : paragraph;
    int last = list.isPresent() ? document.paragraphCount() - 1 : paragraph;
    while (document.joinsNext(first - 1) && goesOn.test(first - 1)) {
      first--;
    }
    while (document.joinsNext(last) && goesOn.test(last + 1)) {
      last++;
    }
    return IntStream.rangeClosed(first, last).filter(isMember).boxed().toList();
  }

  private static boolean isFromStyle(RichDocument document, ParagraphStyle style) {
    return Numbering.of(Styling.layoutOf(Styling.of(document).of(style)))
        .equals(Numbering.of(style));
  }

  private static boolean begins(ParagraphStyle style) {
    return style.listItem().filter(it -> it.start().isPresent() || it.opensList()).isPresent();
  }

  private static ParagraphStyle withoutStart(ParagraphStyle style) {
    return style.withListItem(
        style.listItem().map(it -> it.withoutStart().withOpensList(false)).orElse(null));
  }

  private static boolean isLike(ParagraphStyle style, ListItem item) {
    return style
        .listItem()
        .filter(it -> it.depth() == item.depth() && it.marker() == item.marker())
        .isPresent();
  }

  private static boolean isLike(Numbering.Level level, Numbering.Level other) {
    return level.format().equals(other.format()) && level.label().equals(other.label());
  }

  private static Numbering.Level restarting(Numbering.Level level, boolean on) {
    return level.withStart(on ? 1 : level.start(), on);
  }

  /** Items may be pasted into any other document, where they must not join a list by chance. */
  private static String newName() {
    return UUID.randomUUID().toString();
  }
}
