package org.lacunafx.layout.line;

/**
 * How tall lines are.
 *
 * @param multiple of the font's own height
 * @param least the least height, or 0
 * @param exact whether that is the most too
 * @param whole whether to round to whole pixels, which keeps text from shimmering as it scrolls
 */
public record Leading(double multiple, double least, boolean exact, boolean whole) {
  /** As the font has it. */
  public static final Leading SINGLE = new Leading(1, 0, false, false);

  /** The share of a line of exact height that lies above its baseline, as in Word. */
  private static final double ABOVE = 0.8;

  /**
   * Returns a line's height.
   *
   * @param natural that of what is in it
   * @param text that of its tallest font
   */
  double height(double natural, double text) {
    return Math.max(1, snap(exact ? least : Math.max(least, natural + text * (multiple - 1))));
  }

  /** Returns how far below a line's top its baseline is. */
  double baseline(double ascent, double natural, double text) {
    double extra = text * (multiple - 1);
    return snap(exact ? least * ABOVE : ascent + extra / 2 + Math.max(0, least - natural - extra));
  }

  private double snap(double length) {
    return whole ? Math.rint(length) : length;
  }
}
