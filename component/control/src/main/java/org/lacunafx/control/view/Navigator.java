package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import org.lacunafx.layout.band.Band;
import org.lacunafx.layout.band.CellBox;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Line;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.text.Selection;

/** Finds where the caret goes on the moves that depend on how lines lie. */
public final class Navigator {
  private final Typesetter typesetter;
  private final Viewport viewport;

  Navigator(Typesetter typesetter, Viewport viewport) {
    this.typesetter = typesetter;
    this.viewport = viewport;
  }

  /** Returns how far across the text a caret is, which vertical moves then keep to. */
  public double columnOf(Spot spot) {
    return placed(spot).lineBoxAt(spot).x();
  }

  public boolean isRightToLeft(Spot spot) {
    return placed(spot).layout().rightToLeft();
  }

  public Spot lineStart(Spot spot) {
    ParagraphBox placed = placed(spot);
    return Spot.at(placed.toOffset(placed.lineOf(spot).start()));
  }

  public Spot lineEnd(Spot spot) {
    ParagraphBox placed = placed(spot);
    return new Spot(placed.toOffset(placed.lineOf(spot).caretEnd()), true);
  }

  /** Returns the place one line down, or up for a step of -1, unless the document ends first. */
  public Optional<Spot> lineAway(Spot spot, double column, int step) {
    Band band = typesetter.bandAtOffset(spot.offset());
    ParagraphBox placed = band.holding(spot.offset());
    int count = placed.layout().lines().size();
    for (int line = placed.lineIndexOf(spot) + step; line >= 0 && line < count; line += step) {
      Optional<Spot> found = placed.spotOnLine(line, column);
      if (found.isPresent()) {
        return found;
      }
    }
    int index = placed.paragraph().index();
    double x = column;
    // Go on in the cell, or in its table, or else try the same from the cell around that.
    for (CellBox box : band.cellsAround(index)) {
      Rect own = box.bounds();
      x = Math.max(own.x() + 1, Math.min(own.right() - 1, x));
      if (box.holds(index + step)) {
        ParagraphBox next = nextInCell(band, box, index + step, x, step);
        return Optional.of(enter(onward(band, index, next, step), column, step));
      }
      Point2D beyond = new Point2D(x, step > 0 ? own.bottom() + 1 : own.y() - 1);
      if (band.cellsNear(beyond.getY(), beyond.getY()).stream()
          .anyMatch(
              it ->
                  it.grid().equals(box.grid())
                      && it.bounds().contains(beyond.getX(), beyond.getY()))) {
        ParagraphBox next = band.paragraphAt(x, beyond.getY());
        return Optional.of(enter(onward(band, index, next, step), column, step));
      }
      index = step > 0 ? box.grid().endParagraph() - 1 : box.grid().firstParagraph();
    }
    double across = x;
    return Optional.ofNullable(step > 0 ? typesetter.after(band) : typesetter.before(band))
        .map(next -> enter(next.paragraphAt(across, step > 0 ? 0 : next.height()), column, step));
  }

  /** Returns a range between two columns on each line from one place to another, in that order. */
  public List<Selection> rectangle(Spot from, double fromColumn, Spot to, double toColumn) {
    int last = lineStart(to).offset();
    int step = Integer.compare(last, lineStart(from).offset());
    List<Selection> ranges = new ArrayList<>();
    for (Spot at = from;
        at != null && step * (lineStart(at).offset() - last) <= 0;
        at = step == 0 ? null : lineAway(at, fromColumn, step).orElse(null)) {
      ParagraphBox placed = placed(at);
      ranges.add(new Selection(at.offset(), placed.spotOn(placed.lineOf(at), toColumn).offset()));
    }
    return ranges;
  }

  /** Scrolls a page, and returns the place that is now where the caret was on screen. */
  public Spot pageAway(Spot spot, double column, int step) {
    viewport.reveal(spot);
    VisibleBand was = viewport.find(spot).orElse(viewport.settle().get(0));
    Rect line = placed(spot).lineBoxAt(spot);
    double y = Math.max(0, Math.min(viewport.height() - 1, was.y() + line.y() + line.height() / 2));
    Viewport.Shown before = viewport.tiers().get(0);
    viewport.scrollBy(step * pageHeight());
    Viewport.Shown now = viewport.tiers().get(0);
    if (now.y() == before.y() && now.tier().start() == before.tier().start()) {
      return Spot.at(step > 0 ? typesetter.document.length() : 0);
    }
    VisibleBand under = viewport.bandAt(was.x() + column, y);
    Spot there = under.spotAt(under.x() + column, y);
    // The margins between two pages may be taller than the view.
    return lineStart(there).equals(lineStart(spot)) && viewport.stack() instanceof PageStack
        ? lineAway(spot, column, step).orElse(Spot.at(step > 0 ? typesetter.document.length() : 0))
        : there;
  }

  double pageHeight() {
    return Math.max(viewport.height() / 2, viewport.height() - 2 * typesetter.looks().em());
  }

  /**
   * Returns the next paragraph of a cell, or if that is in a table, the one in the right column.
   */
  private static ParagraphBox nextInCell(Band band, CellBox cell, int index, double x, int step) {
    List<CellBox> around = band.cellsAround(index);
    int inner = around.indexOf(cell) - 1;
    if (inner < 0) {
      return band.paragraph(index);
    }
    Rect bounds = around.get(inner).bounds();
    return band.paragraphAt(x, step > 0 ? bounds.y() + 1 : bounds.bottom() - 1);
  }

  /** A paragraph with no room of its own lies over a table, so the nearest need not lie ahead. */
  private static ParagraphBox onward(Band band, int index, ParagraphBox nearest, int step) {
    return step * (nearest.paragraph().index() - index) > 0
        ? nearest
        : band.paragraph(index + step);
  }

  private static Spot enter(ParagraphBox placed, double column, int step) {
    List<Line> lines = placed.layout().lines();
    return placed.spotOn(lines.get(step > 0 ? 0 : lines.size() - 1), column);
  }

  private ParagraphBox placed(Spot spot) {
    return typesetter.bandAtOffset(spot.offset()).holding(spot.offset());
  }
}
