package org.lacunafx.layout.line;

/**
 * One line of a paragraph.
 *
 * @param start where it starts in the paragraph
 * @param inkEnd where it ends, less the spaces or the break that end it
 * @param end where the next line starts
 * @param wrapped whether it ends because it is full
 * @param indent how far in it starts
 * @param limit how far in it must end
 * @param width the width up to {@code inkEnd}
 * @param top its top, from the top of the paragraph
 * @param baseline its baseline, likewise
 * @param bottom its bottom, likewise
 */
public record Line(
    int start,
    int inkEnd,
    int end,
    boolean wrapped,
    double indent,
    double limit,
    double width,
    double top,
    double baseline,
    double bottom) {
  /** Returns the last offset at which a caret shows on this line. */
  public int caretEnd() {
    return wrapped ? end : inkEnd;
  }

  public double height() {
    return bottom - top;
  }
}
