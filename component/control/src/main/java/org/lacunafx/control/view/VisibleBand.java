package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Rectangle2D;
import org.lacunafx.control.layout.Line;

/**
 * A band on a sheet.
 *
 * @param band the band
 * @param x where its left edge is
 * @param y where its top is
 */
record VisibleBand(Band band, double x, double y) {
  double bottom() {
    return y + band.height();
  }

  /** Returns the deleted bands in its top. */
  List<VisibleBand> deleted() {
    List<VisibleBand> all = new ArrayList<>();
    double top = y;
    for (Band gone : band.deleted()) {
      all.add(new VisibleBand(gone, x, top));
      top += gone.height();
    }
    return all;
  }

  Rectangle2D toSheet(Rectangle2D box) {
    return new Rectangle2D(x + box.getMinX(), y + box.getMinY(), box.getWidth(), box.getHeight());
  }

  /** Returns the lines of one of its paragraphs that show in a part of the sheet. */
  List<Line> lines(ParagraphBox placed, Rectangle2D clip) {
    return placed.linesBetween(clip.getMinY() - y, clip.getMaxY() - y);
  }
}
