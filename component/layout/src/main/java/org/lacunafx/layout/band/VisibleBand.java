package org.lacunafx.layout.band;

import java.util.ArrayList;
import java.util.List;
import org.lacunafx.layout.line.Line;
import org.lacunafx.layout.line.Rect;

/**
 * A band on a canvas, or as much of one as is in a column.
 *
 * @param band the band
 * @param x where its left edge is
 * @param y where its top is, whether that shows or not
 * @param from how far down it the part that shows starts
 * @param to how far down it that ends
 */
public record VisibleBand(Band band, double x, double y, double from, double to) {
  /** Keeps a line that only touches a cut on its own side of it. */
  private static final double SLACK = 0.01;

  public VisibleBand(Band band, double x, double y) {
    this(band, x, y, 0, band.height());
  }

  public double top() {
    return y + from;
  }

  public double bottom() {
    return y + to;
  }

  /** Returns the deleted bands in its top. */
  public List<VisibleBand> deleted() {
    List<VisibleBand> all = new ArrayList<>();
    double top = 0;
    for (Band gone : band.deleted()) {
      if (from < top + gone.height() && top < to) {
        all.add(
            new VisibleBand(
                gone, x, y + top, Math.max(0, from - top), Math.min(gone.height(), to - top)));
      }
      top += gone.height();
    }
    return all;
  }

  public Rect toCanvas(Rect box) {
    return box.moved(x, y);
  }

  /** Returns whether any of a box of the band is in the part that shows. */
  public boolean shows(Rect box) {
    return box.bottom() > from + SLACK && box.y() < to - SLACK;
  }

  /** Returns whether a caret is in the part that shows. */
  public boolean shows(Spot spot) {
    return band.start() <= spot.offset()
        && spot.offset() <= band.end()
        && (to - from >= band.height() || shows(band.holding(spot.offset()).lineBoxAt(spot)));
  }

  /** Returns as much of a box of the band as shows, on the canvas. */
  public Rect cut(Rect box) {
    return Rect.between(
        x + box.x(), y + Math.max(from, box.y()), x + box.right(), y + Math.min(to, box.bottom()));
  }

  /** Returns at least the paragraphs that show in a part of the canvas. */
  public List<ParagraphBox> paragraphs(Rect clip) {
    return band.paragraphsNear(upperEdge(clip), lowerEdge(clip));
  }

  /** Likewise for cells, outer ones first. */
  public List<CellBox> cells(Rect clip) {
    return band.cellsNear(upperEdge(clip), lowerEdge(clip));
  }

  public List<Decoration> decorations(Rect clip) {
    return band.decorationsNear(upperEdge(clip), lowerEdge(clip));
  }

  /** Returns how far down the band what shows in a part of the canvas starts. */
  public double upperEdge(Rect clip) {
    return Math.max(from, clip.y() - y);
  }

  public double lowerEdge(Rect clip) {
    return Math.min(to, clip.bottom() - y);
  }

  /** Returns the lines of one of its paragraphs that show in a part of the canvas. */
  public List<Line> lines(ParagraphBox placed, Rect clip) {
    return placed.linesBetween(
        Math.max(from + SLACK, clip.y() - y), Math.min(to - SLACK, clip.bottom() - y));
  }

  /** Being in the same column counts for more than being at the same height. */
  public double distanceTo(double pointX, double pointY) {
    Rect box = new Rect(x, top(), band.width(), to - from);
    return 4 * box.across(pointX) + box.down(pointY);
  }

  /**
   * Returns the caret's place nearest to a point of the canvas, in this part if the text there
   * reaches it.
   */
  public Spot spotAt(double pointX, double pointY) {
    return band.spotAt(pointX - x, Math.max(from + SLACK, Math.min(to - 2 * SLACK, pointY - y)));
  }
}
