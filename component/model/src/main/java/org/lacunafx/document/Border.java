package org.lacunafx.document;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A line beside a paragraph, a cell or a table.
 *
 * @param line how it is drawn
 * @param width its thickness, in points
 * @param color its colour, or null for that of the text
 * @param gap the points between it and a paragraph's text
 */
public record Border(Line line, double width, @Nullable Rgb color, double gap) {
  /** No line, where a table would have one. */
  public static final Border NONE = new Border(Line.NONE, 0, null, 0);

  /** A hairline. */
  public static final Border THIN = new Border(Line.SOLID, 0.5, null, 0);

  /** How a border is drawn. */
  public enum Line {
    /** Not at all. */
    NONE,
    /** As one line. */
    SOLID,
    /** As two lines. */
    DOUBLE,
    /** As dots. */
    DOTTED,
    /** As dashes. */
    DASHED
  }

  /** Where a border is. */
  public enum Side {
    /** Above. Neighbouring paragraphs with equal borders share one frame. */
    TOP,
    /** Where lines start. */
    START,
    /** Below. */
    BOTTOM,
    /** Where lines end. */
    END,
    /** Between a table's rows, or between paragraphs that share a frame. */
    BETWEEN_ROWS,
    /** Between a table's columns. */
    BETWEEN_COLUMNS
  }

  /** Refuses a width or gap that is negative, or above 100 points. */
  public Border {
    width = Checks.within("A border's width", width, 0, 100);
    gap = Checks.within("A border's gap", gap, 0, 100);
  }

  static Map<Side, Border> readAll(Packed fields) {
    Map<Side, Border> all = new EnumMap<>(Side.class);
    while (fields.hasMore()) {
      all.put(fields.constant(Side.class), read(fields));
    }
    return Collections.unmodifiableMap(all);
  }

  /** Having no borders at all is worth saying, of a table. */
  static String printAll(Map<Side, Border> all) {
    return new TreeMap<>(all.isEmpty() ? Map.of(Side.TOP, NONE) : all)
        .entrySet().stream()
            .map(it -> Packed.of(it.getKey()) + "," + it.getValue().print())
            .collect(Collectors.joining(","));
  }

  static Border read(Packed fields) {
    return new Border(
        fields.constant(Line.class), fields.number(), fields.color(), fields.number());
  }

  String print() {
    return Packed.of(line, width, color, gap);
  }
}
