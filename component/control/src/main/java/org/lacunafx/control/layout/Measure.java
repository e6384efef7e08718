package org.lacunafx.control.layout;

import org.lacunafx.document.Alignment;
import org.lacunafx.document.Direction;

/**
 * The room that a paragraph has, and how it is to fill it.
 *
 * @param width the width of a line
 * @param wrap whether a longer line is broken
 * @param alignment where shorter lines lie
 * @param direction which way the paragraph reads
 * @param lineSpacing the distance between lines, as a multiple of the font's own
 * @param tabSize the distance between tab stops, in spaces
 * @param ruler its indents and tab stops
 */
public record Measure(
    double width,
    boolean wrap,
    Alignment alignment,
    Direction direction,
    double lineSpacing,
    int tabSize,
    Ruler ruler) {
  /** Returns the room for text that is no paragraph, such as a label. */
  public static Measure of(double width, boolean wrap, Direction direction) {
    return new Measure(width, wrap, Alignment.START, direction, 1, 1, Ruler.NONE);
  }
}
