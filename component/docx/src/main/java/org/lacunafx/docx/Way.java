package org.lacunafx.docx;

import java.util.Locale;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Placement;

/** A direction on the page, with the words that drawings old and new have for it. */
enum Way {
  ACROSS("H", "horizontal", "left", "right", "column"),
  DOWN("V", "vertical", "top", "bottom", "paragraph");

  /** The element of an anchor that gives the place. */
  final String element;

  /** The property of an old shape's style that does. */
  final String property;

  final String start;
  private final String end;
  private final String text;

  Way(String letter, String adjective, String start, String end, String text) {
    element = "position" + letter;
    property = "mso-position-" + adjective;
    this.start = start;
    this.end = end;
    this.text = text;
  }

  Placement.Axis in(Placement placement) {
    return this == ACROSS ? placement.across() : placement.down();
  }

  /** Reads the place of something of a size. Inside and outside are as on an odd page. */
  Placement.Axis read(String base, String side, double offset, double size) {
    Alignment alignment =
        side.equals("center")
            ? Alignment.CENTER
            : side.equals(end) || side.equals("outside") ? Alignment.END : Alignment.START;
    double moved =
        alignment == Alignment.START && !side.equals(start) && !side.equals("inside") ? offset : 0;
    // A margin's own area lies between an edge of the paper and an edge of the text.
    if (base.startsWith(start) || base.startsWith("in")) {
      return alignment == Alignment.END
          ? axis(Placement.Base.MARGIN, Alignment.START, -size)
          : axis(Placement.Base.PAGE, Alignment.START, moved);
    }
    if (base.startsWith(end) || base.startsWith("out")) {
      return alignment == Alignment.END
          ? axis(Placement.Base.PAGE, Alignment.END, 0)
          : axis(Placement.Base.MARGIN, Alignment.END, size + moved);
    }
    return axis(
        base.equals("page")
            ? Placement.Base.PAGE
            : base.equals("margin") ? Placement.Base.MARGIN : Placement.Base.TEXT,
        alignment,
        moved);
  }

  String baseOf(Placement.Axis axis) {
    return axis.base() == Placement.Base.TEXT ? text : axis.base().name().toLowerCase(Locale.ROOT);
  }

  /** Returns the side that a place is at, or nothing if it is measured from the start. */
  String sideOf(Placement.Axis axis) {
    return axis.alignment() == Alignment.CENTER
        ? "center"
        : axis.alignment() == Alignment.END ? end : "";
  }

  /** Word has an offset or an alignment, but not both, unless it measures in the far margin. */
  boolean holds(Placement.Axis axis) {
    return sideOf(axis).isEmpty() || axis.offset() == 0 || isPastMargin(axis);
  }

  static boolean isPastMargin(Placement.Axis axis) {
    return axis.base() == Placement.Base.MARGIN
        && axis.alignment() == Alignment.END
        && axis.offset() != 0;
  }

  String farSide() {
    return end;
  }

  private static Placement.Axis axis(Placement.Base base, Alignment alignment, double offset) {
    return new Placement.Axis(base, alignment, Box.bounded(offset));
  }
}
