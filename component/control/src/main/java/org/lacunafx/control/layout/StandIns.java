package org.lacunafx.control.layout;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The families to use for the usual fonts of documents, where those are not installed. */
final class StandIns {
  /**
   * Each has the widths of the font that it stands for, so lines break as their author saw them.
   */
  private static final Map<String, String> SAME_WIDTHS =
      Map.of(
          "arial", "Liberation Sans",
          "arial narrow", "Liberation Sans Narrow",
          "calibri", "Carlito",
          "calibri light", "Carlito",
          "cambria", "Caladea",
          "courier new", "Liberation Mono",
          "helvetica", "Liberation Sans",
          "times", "Liberation Serif",
          "times new roman", "Liberation Serif");

  private static final Pattern SERIF =
      Pattern.compile(
          "times|cambria|georgia|garamond|palatino|antiqua|bookman|baskerville|constantia|(?<!sans.)serif");
  private static final Pattern MONOSPACED =
      Pattern.compile("courier|consol(as|e)|menlo|monaco|\\bmono\\b");

  private StandIns() {}

  /** Returns the families to try in place of one, the best first. */
  static List<String> of(String family) {
    String name = family.toLowerCase(Locale.ROOT);
    String kind =
        MONOSPACED.matcher(name).find()
            ? "Monospaced"
            : SERIF.matcher(name).find() ? "Serif" : null;
    return Stream.concat(Stream.ofNullable(SAME_WIDTHS.get(name)), Stream.ofNullable(kind))
        .toList();
  }
}
