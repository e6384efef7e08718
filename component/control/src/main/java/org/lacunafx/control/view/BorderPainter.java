package org.lacunafx.control.view;

import java.util.Map;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Shape;
import javafx.scene.shape.StrokeLineCap;
import org.lacunafx.document.Border;

/** Paints the lines that an author put around a paragraph or a cell. */
record BorderPainter(Typesetter typesetter, Sheet sheet) {
  private record Dashes(double across, double down, double thickness, double length) {}

  /** Draws inside a box's edges, or for a cell, on them, so that neighbours share their lines. */
  void paint(
      Rectangle2D box, Map<Border.Side, Border> borders, boolean leftwards, boolean onEdges) {
    borders.forEach(
        (side, border) -> {
          double thick = Frame.thickness(border, typesetter.settings());
          if (thick == 0 || side.compareTo(Border.Side.END) > 0) {
            return;
          }
          double out = onEdges ? Math.floor(thick / 2) : 0;
          double x = box.getMinX() - out;
          double y = box.getMinY() - out;
          double width = box.getWidth() + (onEdges ? thick : 0);
          double height = box.getHeight() + (onEdges ? thick : 0);
          if (side == Border.Side.TOP || side == Border.Side.BOTTOM) {
            double top = side == Border.Side.TOP ? y : y + height - thick;
            line(new Rectangle2D(x, top, width, thick), true, border);
          } else {
            double left = (side == Border.Side.START) == leftwards ? x + width - thick : x;
            line(new Rectangle2D(left, y, thick, height), false, border);
          }
        });
  }

  /** Fills a thin box with dashes of a length, along it. */
  void dashes(Rectangle2D box, boolean level, double length, Paint ink) {
    double thickness = level ? box.getHeight() : box.getWidth();
    Dashes key =
        new Dashes(level ? box.getWidth() : 0, level ? 0 : box.getHeight(), thickness, length);
    Shape line =
        (Shape)
            sheet.node(
                key,
                () -> dashed(key),
                Math.rint(box.getMinX()) + (level ? 0 : thickness / 2),
                Math.rint(box.getMinY()) + (level ? thickness / 2 : 0));
    line.setStroke(ink);
  }

  private void line(Rectangle2D box, boolean level, Border border) {
    Paint ink = typesetter.looks().inkOfLine(border.color());
    double thick = level ? box.getHeight() : box.getWidth();
    if (border.line() == Border.Line.DOTTED || border.line() == Border.Line.DASHED) {
      dashes(box, level, thick * (border.line() == Border.Line.DOTTED ? 1 : 4), ink);
      return;
    }
    double one = border.line() == Border.Line.DOUBLE ? thick / 3 : thick;
    for (double at = 0; at < thick; at += 2 * one) {
      sheet.inFront(
          box.getMinX() + (level ? 0 : at),
          box.getMinY() + (level ? at : 0),
          level ? box.getWidth() : one,
          level ? one : box.getHeight(),
          ink);
    }
  }

  private static Shape dashed(Dashes dashes) {
    Shape line = new Polyline(0, 0, dashes.across, dashes.down);
    line.setStrokeWidth(dashes.thickness);
    line.setStrokeLineCap(StrokeLineCap.BUTT);
    line.getStrokeDashArray().addAll(dashes.length, 2 * dashes.thickness);
    return line;
  }
}
