package org.lacunafx.benchmarks;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** Text that is shaped like a program, and its syntax colours. */
final class SourceCode {
  static final Collection<String> PLAIN = List.of();

  private SourceCode() {}

  static String of(int lines) {
    return IntStream.range(0, lines)
        .mapToObj(i -> "    int value" + i + " = compute(\"label\", " + i + "); // note\n")
        .collect(Collectors.joining());
  }

  /** Gives six spans a line. As in most highlighters, each token has a new list of classes. */
  static StyleSpans<Collection<String>> highlight(String text) {
    StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
    text.lines()
        .forEach(
            line ->
                spans
                    .add(PLAIN, 4)
                    .add(List.of("keyword"), 3)
                    .add(PLAIN, line.indexOf('"') - 7)
                    .add(List.of("string"), 7)
                    .add(PLAIN, line.indexOf('/') - line.indexOf('"') - 7)
                    .add(List.of("comment"), 8));
    return spans.create();
  }
}
