package org.lacunafx.document;

/**
 * The space between a box and its content, in points.
 *
 * @param top above
 * @param end where lines end
 * @param bottom below
 * @param start where lines start
 */
public record Padding(double top, double end, double bottom, double start) {
  /** No space. */
  public static final Padding NONE = new Padding(0, 0, 0, 0);

  /** What a cell has on a page unless it or its table says otherwise, as in Word. */
  public static final Padding CELL = new Padding(0, 5.4, 0, 5.4);

  /** Refuses a distance beyond 10,000 points. */
  public Padding {
    top = Checks.length(top);
    end = Checks.length(end);
    bottom = Checks.length(bottom);
    start = Checks.length(start);
  }

  static Padding read(Packed it) {
    return new Padding(it.number(), it.number(), it.number(), it.number());
  }

  String print() {
    return Packed.of(top, end, bottom, start);
  }
}
