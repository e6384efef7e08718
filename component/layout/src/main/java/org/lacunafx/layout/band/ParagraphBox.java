package org.lacunafx.layout.band;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.layout.line.GlyphRun;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Line;
import org.lacunafx.layout.line.Look;
import org.lacunafx.layout.line.ParagraphLayout;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Span;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Paragraph;

/**
 * A paragraph in its band. Points are the band's, and offsets the document's.
 *
 * @param paragraph which paragraph
 * @param layout its lines
 * @param tint what its classes put behind its lines
 * @param text what is drawn in it
 * @param room its whole box, margins and spacing included
 * @param x where its lines start
 * @param y where its first line starts
 * @param width the width of a full line
 * @param margins the space that its style asks for
 * @param frame its shading and borders
 * @param label the label that starts its first line, if its indents are exact
 */
public record ParagraphBox(
    Paragraph<ParagraphStyle> paragraph,
    ParagraphLayout layout,
    @Nullable Ink tint,
    ShownText text,
    Rect room,
    double x,
    double y,
    double width,
    Margins margins,
    Frame frame,
    Indentation.@Nullable Label label)
    implements Piece {

  public int toLocal(int offset) {
    return text.toLocal(offset);
  }

  public int toLocalEnd(int offset) {
    return text.toLocalEnd(offset);
  }

  public int toOffset(int local) {
    return text.toOffset(local);
  }

  public int lineIndexOf(Spot spot) {
    return layout.lineOf(caretIn(spot), spot.upstream());
  }

  public Line lineOf(Spot spot) {
    return layout.lines().get(lineIndexOf(spot));
  }

  public Line lineAt(double bandY) {
    return layout.lines().get(layout.lineAt(bandY - y));
  }

  /** Returns what begins after a line, if that is more than another line. */
  public Optional<Setting.Break> breakAfter(Line line) {
    return line.caretEnd() == line.end() || toOffset(line.inkEnd()) == paragraph.end()
        ? Optional.empty()
        : text.content().styleAt(line.inkEnd()).get(Setting.BREAK);
  }

  /** Returns the lines that show between two heights. */
  public List<Line> linesBetween(double top, double bottom) {
    if (top >= y + layout.height() || bottom <= y || top >= bottom) {
      return List.of();
    }
    int first = layout.lineAt(top - y);
    int end = layout.lineAt(Math.nextDown(bottom - y)) + 1;
    // An obstacle may leave a gap between lines.
    first += layout.lines().get(first).bottom() <= top - y ? 1 : 0;
    return first < end && layout.lines().get(first).top() < bottom - y
        ? layout.lines().subList(first, end)
        : List.of();
  }

  /** Returns a caret's place, as tall as its line. */
  public Rect lineBoxAt(Spot spot) {
    Line line = lineOf(spot);
    return new Rect(x + layout.xOf(line, caretIn(spot)), y + line.top(), 0, line.height());
  }

  /** Returns a caret's place, as tall as the text beside it. */
  public Rect caretAt(Spot spot) {
    Line line = lineOf(spot);
    Look look = layout.lookAt(caretIn(spot));
    double top = y + line.baseline() - look.rise() - look.face().ascent();
    return new Rect(lineBoxAt(spot).x(), top, 0, look.face().ascent() + look.face().descent());
  }

  public Spot spotOn(Line line, double bandX) {
    int local = layout.offsetAt(line, bandX - x);
    return new Spot(toOffset(local), local == line.end());
  }

  /** Returns the place on a line that is nearest, unless the line has only deleted text. */
  public Optional<Spot> spotOnLine(int index, double bandX) {
    Spot spot = spotOn(layout.lines().get(index), bandX);
    if (text.deletions().isEmpty() || lineIndexOf(spot) == index) {
      return Optional.of(spot);
    }
    int before = Graphemes.previous(text.content(), toLocalEnd(spot.offset()));
    return Optional.of(Spot.at(toOffset(before))).filter(it -> lineIndexOf(it) == index);
  }

  /** Returns the changes and comments under a point. */
  public List<Mark> marksAt(double bandX, double bandY) {
    if (text.marks().isEmpty() || bandY < y || bandY >= y + layout.height()) {
      return List.of();
    }
    Line line = lineAt(bandY);
    boolean atEnd =
        line.end() == text.content().length()
            && Math.abs(bandX - x - layout.xOf(line, line.caretEnd())) < line.height();
    int under = layout.pieceAt(line, bandX - x).map(GlyphRun::start).orElse(-1);
    return text.marks().stream()
        .filter(
            it ->
                under >= 0 ? it.from() <= under && under < it.to() : atEnd && it.to() == line.end())
        .toList();
  }

  /** Returns the place of its label, which for a bullet or a box is a square. */
  Rect labelBox(Indentation.Label own) {
    Rect square = markerBox(0, false, false);
    double wide = own.text() == null ? square.width() : own.look().face().width(own.text());
    Line first = layout.lines().get(0);
    double edge = x + layout.startOf(first);
    return new Rect(
        layout.rightToLeft() ? edge + own.back() - wide : edge - own.back(),
        square.y(),
        wide,
        square.height());
  }

  /**
   * Returns the square beside the first line where a bullet or a box goes.
   *
   * @param inside where the item's content starts
   * @param byText whether the marker goes with a line that is not against that edge
   */
  Rect markerBox(double inside, boolean leftwards, boolean byText) {
    double size = Math.rint(layout.lookAt(0).face().size() * 0.9);
    Line first = layout.lines().get(0);
    Alignment alignment = paragraph.style().alignment();
    boolean ragged = alignment == Alignment.CENTER || alignment == Alignment.END;
    double edge = ragged && byText ? x + layout.xOf(first, 0) : inside;
    double left = leftwards ? edge + size * 0.5 : edge - size * 1.5;
    double down = Math.rint(y - room.y() + first.baseline() - size * 0.9);
    return new Rect(Math.rint(left), room.y() + down, size, size);
  }

  private int caretIn(Spot spot) {
    Draft draft = text.draft();
    return toLocal(spot.offset()) + (spot.offset() == draft.offset() ? draft.caret() : 0);
  }

  @Override
  public ParagraphBox first() {
    return this;
  }

  @Override
  public int firstParagraph() {
    return paragraph.index();
  }

  @Override
  public int endParagraph() {
    return paragraph.index() + 1;
  }

  @Override
  public int start() {
    return paragraph.start();
  }

  @Override
  public boolean hasPageFields() {
    return text.hasPageFields();
  }

  /** Returns the marks of footnotes and the characters of what floats, in the order of the text. */
  public List<Anchor> anchors() {
    List<Anchor> anchors = new ArrayList<>();
    for (Span span : layout.spans()) {
      Span.Box box = span.box();
      if (box != null
          && box.embed() != null
          && (box.embed() instanceof Footnote note ? !note.isEndnote() : box.width() == 0)) {
        anchors.add(
            new Anchor(this, layout.lines().get(layout.lineOf(span.start(), false)), span.start()));
      }
    }
    return anchors;
  }

  @Override
  public ParagraphBox moved(Shift shift) {
    int start = paragraph.start() + shift.characters();
    return new ParagraphBox(
        new Paragraph<>(
            paragraph.index() + shift.paragraphs(),
            start,
            start + paragraph.length(),
            paragraph.style()),
        layout,
        tint,
        text.movedTo(start),
        room.moved(0, shift.down()),
        x,
        y + shift.down(),
        width,
        margins,
        frame,
        label);
  }
}
