package org.lacunafx.control.view;

import java.util.List;
import java.util.Set;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Paint;
import org.lacunafx.control.layout.Line;
import org.lacunafx.control.layout.ParagraphLayout;
import org.lacunafx.control.layout.Sorted;
import org.lacunafx.text.Selection;

/** Paints what only the screen shows: the selection, search hits, fold markers and handles. */
final class OverlayPainter {
  static final double HANDLE = 9;

  private final Typesetter typesetter;
  private final Sheet sheet;
  private final Rectangle2D clip;

  OverlayPainter(Typesetter typesetter, Sheet sheet, Rectangle2D clip) {
    this.typesetter = typesetter;
    this.sheet = sheet;
    this.clip = clip;
  }

  /** Tints the text of some ranges, which must be in order. */
  void tint(VisibleBand shown, List<Selection> ranges, Paint fill) {
    if (ranges.isEmpty()) {
      return;
    }
    for (ParagraphBox placed : shown.band().paragraphs()) {
      for (Line line : shown.lines(placed, clip)) {
        int end = placed.toOffset(line.end());
        int first = Sorted.lastAtMost(ranges, Selection::from, placed.toOffset(line.start()));
        for (int i = first; i < ranges.size() && ranges.get(i).from() <= end; i++) {
          tint(shown, placed, line, ranges.get(i), fill);
        }
      }
    }
  }

  private void tint(
      VisibleBand shown, ParagraphBox placed, Line line, Selection range, Paint fill) {
    double x = shown.x() + placed.x();
    double y = shown.y() + placed.y() + line.top();
    ParagraphLayout layout = placed.layout();
    double most = line.wrapped() ? placed.width() : Double.POSITIVE_INFINITY;
    ParagraphLayout.Stretch paint =
        (left, right) -> {
          double from = Math.max(clip.getMinX(), x + Math.max(line.wrapped() ? 0 : left, left));
          double to = Math.min(clip.getMaxX(), x + Math.min(most, right));
          if (to > from) {
            sheet.behind(from, y, to - from, line.height(), fill);
          }
        };
    layout.cover(line, placed.toLocal(range.from()), placed.toLocalEnd(range.to()), paint);
    int end = placed.paragraph().end();
    if (line.end() >= placed.toLocal(end)
        && !line.wrapped()
        && range.from() <= end
        && end < range.to()) {
      double edge = layout.xOf(line, line.caretEnd());
      double lineFeed = typesetter.looks().em() / 3;
      paint.accept(
          layout.rightToLeft() ? edge - lineFeed : edge,
          layout.rightToLeft() ? edge : edge + lineFeed);
    }
  }

  /** Tints whole cells at one level of nesting, each named by its first paragraph. */
  void tintCells(VisibleBand shown, Set<Integer> cells, int level, Paint fill) {
    for (Band.CellBox box : shown.band().cells()) {
      if (box.rows().level() == level && cells.contains(box.cell().firstParagraph())) {
        sheet.behind(shown.toSheet(box.bounds()), fill, 0);
      }
    }
  }

  /** Its dots are drawn, since a font's ellipsis may be very small. */
  void foldMarker(Rectangle2D box) {
    sheet.behind(box, typesetter.swatches.color("inactive-selection"), box.getHeight() / 4);
    double dot = Math.max(2, Math.rint(box.getHeight() / 6));
    for (int i = -1; i <= 1; i++) {
      sheet.inFront(
          Math.rint(box.getMinX() + (box.getWidth() - dot) / 2) + 2 * i * dot,
          Math.rint(box.getMinY() + (box.getHeight() - dot) / 2),
          dot,
          dot,
          typesetter.swatches.color("muted"));
    }
  }

  void prompt(VisibleBand shown, String text) {
    ParagraphBox first = shown.band().paragraphs().get(0);
    double baseline = shown.y() + first.y() + first.layout().lines().get(0).baseline();
    sheet.text(
        text,
        first.layout().lookAt(0).face(),
        typesetter.swatches.color("muted"),
        shown.x() + first.x(),
        baseline);
  }

  void outline(Rectangle2D box) {
    sheet.outline(
        box.getMinX(),
        box.getMinY(),
        box.getWidth(),
        box.getHeight(),
        typesetter.swatches.color("accent"));
  }

  void pictureFrame(Rectangle2D box) {
    Paint accent = typesetter.swatches.color("accent");
    outline(box);
    sheet.inFront(box.getMaxX() - HANDLE / 2, box.getMaxY() - HANDLE / 2, HANDLE, HANDLE, accent);
  }
}
