package org.lacunafx.control.view;

import java.util.List;
import java.util.Set;
import org.lacunafx.layout.band.CellBox;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Line;
import org.lacunafx.layout.line.ParagraphLayout;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Sorted;
import org.lacunafx.text.Selection;

/** Paints what only the screen shows: the selection, search hits, fold markers and handles. */
final class OverlayPainter {
  static final double HANDLE = 9;

  private final Typesetter typesetter;
  private final Sheet sheet;
  private final Rect clip;

  OverlayPainter(Typesetter typesetter, Sheet sheet, Rect clip) {
    this.typesetter = typesetter;
    this.sheet = sheet;
    this.clip = clip;
  }

  /** Tints the text of some ranges, which must be in order. */
  void tint(VisibleBand shown, List<Selection> ranges, Ink fill) {
    if (ranges.isEmpty()) {
      return;
    }
    for (ParagraphBox placed : shown.paragraphs(clip)) {
      for (Line line : shown.lines(placed, clip)) {
        int end = placed.toOffset(line.end());
        int first = Sorted.lastAtMost(ranges, Selection::from, placed.toOffset(line.start()));
        for (int i = first; i < ranges.size() && ranges.get(i).from() <= end; i++) {
          tint(shown, placed, line, ranges.get(i), fill);
        }
      }
    }
  }

  private void tint(VisibleBand shown, ParagraphBox placed, Line line, Selection range, Ink fill) {
    double x = shown.x() + placed.x();
    double y = shown.y() + placed.y() + line.top();
    ParagraphLayout layout = placed.layout();
    double most = line.wrapped() ? placed.width() : Double.POSITIVE_INFINITY;
    ParagraphLayout.Stretch paint =
        (left, right) -> {
          double from = Math.max(clip.x(), x + Math.max(line.wrapped() ? 0 : left, left));
          double to = Math.min(clip.right(), x + Math.min(most, right));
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
  void tintCells(VisibleBand shown, Set<Integer> cells, int level, Ink fill) {
    for (CellBox box : shown.cells(clip)) {
      if (box.level() == level
          && shown.shows(box.bounds())
          && cells.contains(box.cell().firstParagraph())) {
        sheet.behind(shown.cut(box.bounds()), fill, 0);
      }
    }
  }

  /** Its dots are drawn, since a font's ellipsis may be very small. */
  void foldMarker(Rect box) {
    sheet.behind(box, typesetter.medium().color("inactive-selection"), box.height() / 4);
    double dot = Math.max(2, Math.rint(box.height() / 6));
    for (int i = -1; i <= 1; i++) {
      sheet.inFront(
          Math.rint(box.x() + (box.width() - dot) / 2) + 2 * i * dot,
          Math.rint(box.y() + (box.height() - dot) / 2),
          dot,
          dot,
          typesetter.medium().color("muted"));
    }
  }

  void prompt(VisibleBand shown, String text) {
    ParagraphBox first = shown.band().first();
    double baseline = shown.y() + first.y() + first.layout().lines().get(0).baseline();
    sheet.text(
        text,
        first.layout().lookAt(0).face(),
        typesetter.medium().color("muted"),
        shown.x() + first.x(),
        baseline);
  }

  boolean isOnGutter(Rect caret) {
    return clip.x() > 0 && caret.x() < clip.x();
  }

  void outline(Rect box) {
    sheet.outline(box, typesetter.settings().visible(0.75), typesetter.medium().color("accent"));
  }

  /** Shows how far the header, footer or note with the caret reaches. */
  void storyFrame(Rect box) {
    sheet.outline(box.grown(3), 0.5, typesetter.medium().color("border"));
  }

  void pictureFrame(Rect box) {
    Ink accent = typesetter.medium().color("accent");
    outline(box);
    sheet.inFront(box.right() - HANDLE / 2, box.bottom() - HANDLE / 2, HANDLE, HANDLE, accent);
  }
}
