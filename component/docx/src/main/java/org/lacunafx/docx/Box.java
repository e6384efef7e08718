package org.lacunafx.docx;

import org.lacunafx.document.Alignment;
import org.lacunafx.document.Placement;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.word.WordParagraph;

/** A rectangle in a drawing, in points from the drawing's top left corner. */
record Box(double x, double y, double width, double height) {
  static final double EMUS_PER_POINT = 12_700;

  /** Turns DrawingML's own units into points. */
  static final Box EMU = new Box(0, 0, 1 / EMUS_PER_POINT, 1 / EMUS_PER_POINT);

  /** Reads the corner and the size that two elements give, in their own units. */
  static Box of(Xml corner, Xml size) {
    return new Box(
        corner.measure("x", 1, 0),
        corner.measure("y", 1, 0),
        size.measure("cx", 1, 0),
        size.measure("cy", 1, 0));
  }

  /** Returns a length to a hundredth of a point, and within what a page can be. */
  static double bounded(double points) {
    return Double.isNaN(points)
        ? 0
        : Math.rint(100 * Math.max(-WordParagraph.LONGEST, Math.min(WordParagraph.LONGEST, points)))
            / 100;
  }

  /** Returns the unit square of a group that shows some of its own coordinates in this box. */
  Box unitOf(Box shown, Box otherwise) {
    double across = shown.width > 0 ? width / shown.width : otherwise.width;
    double down = shown.height > 0 ? height / shown.height : otherwise.height;
    return new Box(x - shown.x * across, y - shown.y * down, across, down);
  }

  /** Returns where a member lies, if this is its group's unit square. */
  Box place(Box member) {
    return new Box(
        x + member.x * width, y + member.y * height, member.width * width, member.height * height);
  }

  /** Returns where this floats, as a part of a whole that floats. */
  Placement within(Box whole, Placement of) {
    return new Placement(
        moved(of.across(), x, whole.width - width),
        moved(of.down(), y, whole.height - height),
        of.wrap(),
        of.gap());
  }

  private static Placement.Axis moved(Placement.Axis axis, double start, double room) {
    double aligned =
        axis.alignment() == Alignment.END
            ? room
            : axis.alignment() == Alignment.CENTER ? room / 2 : 0;
    return new Placement.Axis(
        axis.base(), axis.alignment(), bounded(axis.offset() + start - aligned));
  }
}
