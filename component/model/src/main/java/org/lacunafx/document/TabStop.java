package org.lacunafx.document;

/**
 * A place that a tab goes to.
 *
 * @param position points from the edge of the text or cell, whatever the paragraph's indent
 * @param kind how the text after the tab lines up with it
 * @param leader what fills the tab
 */
public record TabStop(double position, Kind kind, Leader leader) {
  /** How text lines up with a stop. */
  public enum Kind {
    /** It starts there. */
    START,
    /** Its middle is there. */
    CENTER,
    /** It ends there. */
    END,
    /** Its decimal point is there. */
    DECIMAL
  }

  /** What fills a tab. */
  public enum Leader {
    /** Nothing. */
    NONE,
    /** Dots. */
    DOTS,
    /** Hyphens. */
    HYPHENS,
    /** A line. */
    LINE
  }

  /** Refuses a position beyond 10,000 points. */
  public TabStop {
    position = Checks.length(position);
  }

  static TabStop read(Packed fields) {
    return new TabStop(fields.number(), fields.constant(Kind.class), fields.constant(Leader.class));
  }

  String print() {
    return Packed.of(position, kind, leader);
  }
}
