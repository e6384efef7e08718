package org.lacunafx.layout.line;

import java.util.List;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Direction;

/**
 * The room that a paragraph has, and how it is to fill it.
 *
 * @param width the width of a line
 * @param wrap whether a longer line is broken
 * @param alignment where shorter lines lie
 * @param direction which way the paragraph reads
 * @param leading how tall its lines are
 * @param tabSize the distance between tab stops, in spaces
 * @param ruler its indents and tab stops
 * @param obstacles what its lines go round, or where there is no room beside, under
 */
public record Measure(
    double width,
    boolean wrap,
    Alignment alignment,
    Direction direction,
    Leading leading,
    int tabSize,
    Ruler ruler,
    List<Rect> obstacles) {
  /** Returns the room for text that is no paragraph, such as a label. */
  public static Measure of(double width, boolean wrap, Direction direction) {
    return new Measure(
        width, wrap, Alignment.START, direction, Leading.SINGLE, 1, Ruler.NONE, List.of());
  }

  public Measure withObstacles(List<Rect> others) {
    return new Measure(width, wrap, alignment, direction, leading, tabSize, ruler, others);
  }
}
