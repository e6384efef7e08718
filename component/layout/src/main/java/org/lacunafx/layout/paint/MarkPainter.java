package org.lacunafx.layout.paint;

import java.util.List;
import org.lacunafx.document.TrackedChange;
import org.lacunafx.layout.band.Mark;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.GlyphRun;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Line;
import org.lacunafx.layout.line.ParagraphLayout;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Span;

/**
 * Paints what a review needs beyond the look of its text: the tint of comments, the dots under new
 * formatting, the signs of changed line feeds, and the bar in the margin.
 */
record MarkPainter(Typesetter typesetter, Canvas canvas, VisibleBand shown, ParagraphBox placed) {
  /** How far the bar is from the text, in pixels. */
  private static final double BAR_GAP = 9;

  void paint(Line line) {
    List<Line> lines = placed.layout().lines();
    boolean last = line.equals(lines.get(lines.size() - 1));
    boolean changed = false;
    Mark.Changed ofLineFeed = null;
    for (Mark mark : placed.text().marks()) {
      boolean here =
          mark.from() == mark.to()
              ? line.start() <= mark.from() && (mark.from() < line.end() || last)
              : mark.from() < line.end() && line.start() < mark.to();
      if (here && mark instanceof Mark.Commented) {
        comment(mark, line);
      } else if (here && mark instanceof Mark.Changed change) {
        if (change.kind() != TrackedChange.Kind.PARAGRAPH && change.from() < change.to()) {
          change(change, line);
        } else if (last && ofLineFeed == null) {
          ofLineFeed = change;
        }
      }
      changed |= here && !(mark instanceof Mark.Commented);
    }
    if (ofLineFeed != null) {
      lineFeed(ofLineFeed.kind(), line, typesetter.colorOf(ofLineFeed.revision().author()));
    }
    if (changed) {
      canvas.inFront(
          shown.x() - BAR_GAP,
          top() + line.top(),
          2,
          line.height(),
          typesetter.medium().color("change-bar"));
    }
  }

  private void comment(Mark mark, Line line) {
    Ink tint = typesetter.medium().color("comment");
    ParagraphLayout.Stretch paint =
        (from, to) ->
            canvas.behind(left() + from, top() + line.top(), to - from, line.height(), tint);
    if (mark.from() == mark.to()) {
      double x = placed.layout().xOf(line, mark.from());
      paint.accept(x - 3, x + 3);
    } else {
      placed.layout().cover(line, mark.from(), Math.min(mark.to(), line.inkEnd()), paint);
    }
  }

  private void change(Mark.Changed change, Line line) {
    Ink ink = typesetter.colorOf(change.revision().author());
    if (change.kind() == TrackedChange.Kind.FORMATTING) {
      placed
          .layout()
          .cover(
              line,
              change.from(),
              Math.min(change.to(), line.inkEnd()),
              (from, to) -> stroke(change.kind(), from, to - from, line, 0, ink));
    } else {
      for (GlyphRun run : placed.layout().glyphRuns(line)) { // An embed has no lines of its own.
        Span.Box box = run.span().box();
        if (box != null && change.from() <= run.start() && run.start() < change.to()) {
          stroke(change.kind(), run.x(), run.width(), line, box.ascent() / 2, ink);
        }
      }
    }
  }

  /** Its sign takes no room. */
  private void lineFeed(TrackedChange.Kind kind, Line line, Ink ink) {
    Face face = typesetter.looks().bodyFace(1);
    double width = face.width("¶");
    double x =
        placed.layout().xOf(line, line.caretEnd())
            + (placed.layout().rightToLeft() ? -width - 1 : 1);
    canvas.text("¶", face, ink, left() + x, top() + line.baseline());
    stroke(kind, x, width, line, face.size() * 0.31, ink);
  }

  private void stroke(
      TrackedChange.Kind kind, double x, double width, Line line, double middle, Ink ink) {
    double baseline = top() + line.baseline();
    switch (kind) {
      case INSERTION -> canvas.inFront(left() + x, baseline + 1, width, 1, ink);
      case DELETION -> canvas.inFront(left() + x, baseline - middle, width, 1, ink);
      case FORMATTING, PARAGRAPH ->
          canvas.dashes(new Rect(left() + x, baseline + 2, width, 2), true, 2, ink);
    }
  }

  private double left() {
    return shown.x() + placed.x();
  }

  private double top() {
    return shown.y() + placed.y();
  }
}
