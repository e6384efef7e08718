package org.lacunafx.control.view;

import java.util.List;
import javafx.geometry.Rectangle2D;
import org.lacunafx.control.layout.Line;

/**
 * A block on a sheet.
 *
 * @param block the block
 * @param x where its left edge is
 * @param y where its top is
 */
record Shown(Block block, double x, double y) {
  double bottom() {
    return y + block.height();
  }

  Rectangle2D toSheet(Rectangle2D box) {
    return new Rectangle2D(x + box.getMinX(), y + box.getMinY(), box.getWidth(), box.getHeight());
  }

  /** Returns the lines of one of its paragraphs that show in a part of the sheet. */
  List<Line> lines(Placed placed, Rectangle2D clip) {
    return placed.linesBetween(clip.getMinY() - y, clip.getMaxY() - y);
  }
}
