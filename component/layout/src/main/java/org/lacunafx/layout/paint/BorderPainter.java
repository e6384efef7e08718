package org.lacunafx.layout.paint;

import java.util.Map;
import org.lacunafx.document.Border;
import org.lacunafx.layout.band.Frame;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Rect;

/** Paints the lines that an author put around a paragraph or a cell. */
record BorderPainter(Typesetter typesetter, Canvas canvas) {

  /** Draws inside a box's edges, or for a cell, on them, so that neighbours share their lines. */
  void paint(Rect box, Map<Border.Side, Border> borders, boolean leftwards, boolean onEdges) {
    borders.forEach(
        (side, border) -> {
          double thick = Frame.thickness(border, typesetter.settings());
          if (thick == 0 || side.compareTo(Border.Side.END) > 0) {
            return;
          }
          double out =
              !onEdges ? 0 : typesetter.settings().paper() ? thick / 2 : Math.floor(thick / 2);
          double x = box.x() - out;
          double y = box.y() - out;
          double width = box.width() + (onEdges ? thick : 0);
          double height = box.height() + (onEdges ? thick : 0);
          if (side == Border.Side.TOP || side == Border.Side.BOTTOM) {
            double top = side == Border.Side.TOP ? y : y + height - thick;
            line(new Rect(x, top, width, thick), true, border);
          } else {
            double left = (side == Border.Side.START) == leftwards ? x + width - thick : x;
            line(new Rect(left, y, thick, height), false, border);
          }
        });
  }

  private void line(Rect box, boolean level, Border border) {
    Ink ink = typesetter.looks().inkOfLine(border.color());
    double thick = level ? box.height() : box.width();
    if (border.line() == Border.Line.DOTTED || border.line() == Border.Line.DASHED) {
      canvas.dashes(box, level, thick * (border.line() == Border.Line.DOTTED ? 1 : 4), ink);
      return;
    }
    double one = border.line() == Border.Line.DOUBLE ? thick / 3 : thick;
    for (double at = 0; at < thick; at += 2 * one) {
      canvas.inFront(
          box.x() + (level ? 0 : at),
          box.y() + (level ? at : 0),
          level ? box.width() : one,
          level ? one : box.height(),
          ink);
    }
  }
}
