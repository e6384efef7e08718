package org.lacunafx.control.view;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.layout.Line;
import org.lacunafx.control.layout.Look;
import org.lacunafx.control.layout.ParagraphLayout;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.text.Paragraph;

/**
 * A paragraph in its band. Points are the band's, and offsets the document's.
 *
 * @param paragraph which paragraph
 * @param layout its lines
 * @param tint what its classes put behind its lines
 * @param draft the draft in it, or none
 * @param room its whole box, margins and spacing included
 * @param x where its lines start
 * @param y where its first line starts
 * @param width the width of a full line
 * @param label the label that starts its first line, if its indents are exact
 */
record ParagraphBox(
    Paragraph<ParagraphStyle> paragraph,
    ParagraphLayout layout,
    @Nullable Paint tint,
    Draft draft,
    Rectangle2D room,
    double x,
    double y,
    double width,
    Indentation.@Nullable Label label) {

  int toLocal(int offset) {
    return offset - paragraph.start() + (offset > draft.offset() ? draft.text().length() : 0);
  }

  int toOffset(int local) {
    int offset = paragraph.start() + local;
    return offset > draft.offset()
        ? Math.max(draft.offset(), offset - draft.text().length())
        : offset;
  }

  int lineIndexOf(Spot spot) {
    return layout.lineOf(caretIn(spot), spot.upstream());
  }

  Line lineAt(double bandY) {
    return layout.lines().get(layout.lineAt(bandY - y));
  }

  /** Returns what begins after a line, if that is more than another line. */
  Optional<Setting.Break> breakAfter(Line line, RichDocument document) {
    return line.caretEnd() == line.end() || toOffset(line.inkEnd()) == paragraph.end()
        ? Optional.empty()
        : document.styleAt(toOffset(line.inkEnd())).get(Setting.BREAK);
  }

  /** Returns the lines that show between two heights. */
  List<Line> linesBetween(double top, double bottom) {
    return top >= y + layout.height() || bottom <= y
        ? List.of()
        : layout
            .lines()
            .subList(layout.lineAt(top - y), layout.lineAt(Math.nextDown(bottom - y)) + 1);
  }

  /** Returns a caret's place, as tall as its line. */
  Rectangle2D lineBoxAt(Spot spot) {
    Line line = layout.lines().get(lineIndexOf(spot));
    return new Rectangle2D(x + layout.xOf(line, caretIn(spot)), y + line.top(), 0, line.height());
  }

  /** Returns a caret's place, as tall as the text beside it. */
  Rectangle2D caretAt(Spot spot) {
    Line line = layout.lines().get(lineIndexOf(spot));
    Look look = layout.lookAt(caretIn(spot));
    double top = y + line.baseline() - look.rise() - look.face().ascent();
    return new Rectangle2D(
        lineBoxAt(spot).getMinX(), top, 0, look.face().ascent() + look.face().descent());
  }

  Spot spotOn(Line line, double bandX) {
    int local = layout.offsetAt(line, bandX - x);
    return new Spot(toOffset(local), local == line.end());
  }

  /** Returns the place of its label, which for a bullet or a box is a square. */
  Rectangle2D labelBox(Indentation.Label own) {
    Rectangle2D square = markerBox(0, false, false);
    double wide = own.text() == null ? square.getWidth() : own.look().face().width(own.text());
    Line first = layout.lines().get(0);
    double text = x + layout.startOf(first);
    return new Rectangle2D(
        Math.rint(layout.rightToLeft() ? text + own.back() - wide : text - own.back()),
        square.getMinY(),
        wide,
        square.getHeight());
  }

  /**
   * Returns the square beside the first line where a bullet or a box goes.
   *
   * @param inside where the item's content starts
   * @param byText whether the marker goes with a line that is not against that edge
   */
  Rectangle2D markerBox(double inside, boolean leftwards, boolean byText) {
    double size = Math.rint(layout.lookAt(0).face().size() * 0.9);
    Line first = layout.lines().get(0);
    Alignment alignment = paragraph.style().alignment();
    boolean ragged = alignment == Alignment.CENTER || alignment == Alignment.END;
    double edge = ragged && byText ? x + layout.xOf(first, 0) : inside;
    double left = leftwards ? edge + size * 0.5 : edge - size * 1.5;
    return new Rectangle2D(
        Math.rint(left), Math.rint(y + first.baseline() - size * 0.9), size, size);
  }

  private int caretIn(Spot spot) {
    return toLocal(spot.offset()) + (spot.offset() == draft.offset() ? draft.caret() : 0);
  }
}
