package org.lacunafx.document;

/**
 * Where a picture or shape floats on the page of its character. Lengths are in points.
 *
 * @param across its place from left to right
 * @param down its place from top to bottom
 * @param wrap what the text does about it
 * @param gap the space between it and the text
 */
public record Placement(Axis across, Axis down, Wrap wrap, double gap) {
  /**
   * A place in one direction.
   *
   * @param base what it is measured in
   * @param alignment whether the thing lies at the start, the centre or the end of that
   * @param offset how far it is then moved right or down
   */
  public record Axis(Base base, Alignment alignment, double offset) {
    /** Refuses an offset beyond 10,000 points. */
    public Axis {
      offset = Checks.length(offset);
    }

    private static Axis read(Packed it) {
      return new Axis(it.constant(Base.class), it.constant(Alignment.class), it.number());
    }

    private String print() {
      return Packed.of(base, alignment, offset);
    }
  }

  /** What a place is measured in. */
  public enum Base {
    /** The paper. */
    PAGE,
    /** What lies between the margins. */
    MARGIN,
    /** Across, the column; down, the character's paragraph. */
    TEXT
  }

  /** What text does about a thing that floats. */
  public enum Wrap {
    /** It flows round the rectangle. */
    AROUND,
    /** It leaves the space beside it empty. */
    ABOVE_AND_BELOW,
    /** Nothing, and the thing is behind it. */
    BEHIND,
    /** Nothing, and the thing covers it. */
    IN_FRONT
  }

  /** Refuses a gap beyond 10,000 points. */
  public Placement {
    gap = Checks.length(gap);
  }

  static Placement read(Packed it) {
    return new Placement(Axis.read(it), Axis.read(it), it.constant(Wrap.class), it.number());
  }

  String print() {
    return String.join(",", across.print(), down.print(), Packed.of(wrap, gap));
  }
}
