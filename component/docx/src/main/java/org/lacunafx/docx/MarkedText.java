package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Run;

/** A story that is being read. Its attributes are given by their ranges, which may overlap. */
final class MarkedText {
  private record Mark(int to, String name, String value) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Run<TextStyle>> runs = new ArrayList<>();
  private final List<ParagraphStyle> paragraphs = new ArrayList<>();
  private final NavigableMap<Integer, List<Mark>> marks = new TreeMap<>();
  private final Map<Integer, Map<String, String>> points = new HashMap<>();
  private final Markup markup;
  private int paragraphStart;

  MarkedText(Markup markup) {
    this.markup = markup;
  }

  int length() {
    return text.length();
  }

  int paragraphCount() {
    return paragraphs.size();
  }

  /** Returns the text of the paragraph so far. */
  CharSequence paragraph() {
    return text.subSequence(paragraphStart, text.length());
  }

  void add(String more, TextStyle style) {
    if (!more.isEmpty()) {
      runs.add(new Run<>(length(), length() + more.length(), style));
      text.append(more);
    }
  }

  void endParagraph(ParagraphStyle style, TextStyle mark) {
    add("\n", mark);
    paragraphs.add(style);
    paragraphStart = length();
  }

  boolean endsInChange() {
    return Stream.of(ChangeKind.values()).anyMatch(kind -> isAll(kind, length() - 1, length()));
  }

  /** Returns whether a range that starts with a run has text, and all of it has a change. */
  boolean isAll(ChangeKind kind, int from, int to) {
    int first =
        Collections.binarySearch(
            runs, new Run<>(from, from, TextStyle.PLAIN), Comparator.comparingInt(Run::start));
    return from < to
        && first >= 0
        && runs.subList(first, runs.size()).stream()
            .takeWhile(it -> it.start() < to)
            .allMatch(it -> kind.in(it.style()).isPresent());
  }

  /** Marks a range, or if that is empty, a point. */
  void mark(int from, int to, String name, String value) {
    if (from == to) {
      points.computeIfAbsent(from, unseen -> new HashMap<>()).put(name, value);
    } else {
      marks.computeIfAbsent(from, unseen -> new ArrayList<>()).add(new Mark(to, name, value));
    }
  }

  /** Returns all the paragraphs that have been ended. There must be one. */
  Fragment<ParagraphStyle, TextStyle> build() {
    FragmentBuilder<ParagraphStyle, TextStyle> all =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    Iterator<ParagraphStyle> styles = paragraphs.iterator();
    List<Mark> open = new ArrayList<>();
    for (Run<TextStyle> run : runs) {
      // Marks begin and end only where runs do.
      if (!open.isEmpty()) {
        open.removeIf(it -> it.to <= run.start());
      }
      if (marks.containsKey(run.start())) {
        open.addAll(marks.get(run.start()));
      }
      Map<String, String> ranges = open.isEmpty() ? Map.of() : new HashMap<>();
      for (Mark mark : open) {
        ranges.put(mark.name, mark.value);
      }
      TextStyle style = plus(run.style(), ranges, markup::restyling, markup::restyled);
      Map<String, String> here = points.getOrDefault(run.start(), Map.of());
      if (text.charAt(run.start()) == '\n') {
        all.paragraphStyle(plus(styles.next(), here, markup::restyling, markup::restyled))
            .append(styles.hasNext() ? "\n" : "", style);
      } else if (here.isEmpty()) {
        all.append(text.substring(run.start(), run.end()), style);
      } else {
        int second = run.start() + 1;
        all.append(
                text.substring(run.start(), second),
                plus(style, here, markup::restyling, markup::restyled))
            .append(text.substring(second, run.end()), style);
      }
    }
    return all.build();
  }

  /** The style from before a tracked change has the same marks. */
  private static <A extends Attributed<A>> A plus(
      A style,
      Map<String, String> more,
      Function<A, Optional<Markup.Restyling<A>>> changeOf,
      BiFunction<A, Markup.Restyling<A>, A> restyled) {
    return more.isEmpty()
        ? style
        : changeOf
            .apply(style)
            .map(it -> restyled.apply(style, it.withBefore(it.before().plusAttributes(more))))
            .orElse(style)
            .plusAttributes(more);
  }
}
