package org.lacunafx.layout.line;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The families to use for the usual fonts of documents, where those are not installed. */
public final class StandIns {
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
      Pattern.compile("courier|consol(as|e)|menlo|monaco|\\bmono(spaced?)?\\b");

  /** Where the system's choice of a kind is not known, as in a PDF file, these stand for it. */
  private static final Map<String, List<String>> KINDS =
      Map.of(
          "Serif", List.of("Liberation Serif", "Times New Roman", "DejaVu Serif", "Noto Serif"),
          "Monospaced",
              List.of("Liberation Mono", "Courier New", "DejaVu Sans Mono", "Noto Sans Mono"));

  private static final List<String> SANS_SERIF =
      List.of("Liberation Sans", "Arial", "DejaVu Sans", "Noto Sans");

  private StandIns() {}

  /** Returns the family that a page uses for one, which is the same on screen and in a file. */
  public static String installed(String family, Fonts fonts) {
    return Stream.of(List.of(family), of(family), SANS_SERIF)
        .flatMap(List::stream)
        .flatMap(it -> KINDS.getOrDefault(it, List.of(it)).stream())
        .filter(fonts::has)
        .findFirst()
        .orElse(family);
  }

  /** Returns the families to try in place of one, the best first. */
  public static List<String> of(String family) {
    String name = family.toLowerCase(Locale.ROOT);
    String kind =
        MONOSPACED.matcher(name).find()
            ? "Monospaced"
            : SERIF.matcher(name).find() ? "Serif" : null;
    return Stream.concat(Stream.ofNullable(SAME_WIDTHS.get(name)), Stream.ofNullable(kind))
        .toList();
  }
}
