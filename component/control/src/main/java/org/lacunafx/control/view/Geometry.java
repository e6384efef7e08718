package org.lacunafx.control.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacunafx.control.support.Bylines;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.Picture;
import org.lacunafx.layout.band.CellBox;
import org.lacunafx.layout.band.Mark;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Line;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Selection;

/** Answers questions about where things are in a view. Points are the view's own. */
public final class Geometry {
  /**
   * The line between two columns of a table.
   *
   * @param paragraph a paragraph of the table
   * @param level the place of its cells among that paragraph's containers
   * @param edges where every line between and beside its columns is, from the left
   * @param index which of them this is
   */
  public record ColumnEdge(int paragraph, int level, List<Double> edges, int index) {}

  private static final double GRAB = 3;

  private final Typesetter typesetter;
  private final TextInView inView;

  Geometry(Typesetter typesetter, TextInView inView) {
    this.typesetter = typesetter;
    this.inView = inView;
  }

  /** Returns the caret's place nearest to a point. */
  public Spot spotAt(double x, double y) {
    VisibleBand shown = inView.bandAt(x, y);
    for (CellBox box : shown.band().outerCells()) {
      // A cell that is merged over many rows has its text in the first of their bands.
      if (box.cell().firstParagraph() < shown.band().firstParagraph()
          && shown.cut(box.bounds()).contains(x, y)) {
        return Spot.at(typesetter.document.paragraphEnd(box.cell().endParagraph() - 1));
      }
    }
    return shown.spotAt(x, y);
  }

  /** Returns how far across the text a point is, as {@link Navigator#columnOf} counts. */
  public double columnAt(double x, double y) {
    return x - inView.bandAt(x, y).x();
  }

  /** Returns whether a point lies under the last of the document's lines and rows. */
  public boolean isBelowEnd(double x, double y) {
    VisibleBand shown = inView.bandAt(x, y);
    return shown.band().end() == typesetter.document.length()
        && y > shown.bottom() - typesetter.looks().em();
  }

  /** Returns the offset of the character that is under a point, if one is. */
  public OptionalInt characterAt(double x, double y) {
    OptionalInt floating = floatAt(x, y, false);
    if (floating.isPresent()) {
      return floating;
    }
    Spot spot = spotAt(x, y);
    int offset = spot.offset();
    OptionalInt inLine =
        IntStream.of(offset, Graphemes.previous(typesetter.document, offset))
            .filter(at -> at < typesetter.document.length())
            .filter(
                at ->
                    boundsOf(at, Graphemes.next(typesetter.document, at)).stream()
                        .anyMatch(it -> it.contains(x, y)))
            .findFirst();
    // Just beside the text, a click is still for the caret.
    return inLine.isPresent()
            || caretBounds(spot)
                .filter(it -> it.across(x) < typesetter.looks().em() && it.down(y) == 0)
                .isPresent()
        ? inLine
        : floatAt(x, y, true);
  }

  /** Returns what there is to say of the changes and comments under a point. It may be empty. */
  public String hintAt(double x, double y) {
    VisibleBand whole = inView.bandAt(x, y);
    VisibleBand shown =
        whole.deleted().stream().filter(it -> y < it.bottom()).findFirst().orElse(whole);
    double bandX = x - shown.x();
    double bandY = y - shown.y();
    return shown.band().paragraphAt(bandX, bandY).marksAt(bandX, bandY).stream()
        .map(Geometry::hintOf)
        .distinct()
        .collect(Collectors.joining("\n"));
  }

  private static String hintOf(Mark mark) {
    if (mark instanceof Mark.Commented it) {
      return it.comment().entries().stream()
          .map(entry -> Bylines.of(entry.author(), entry.time()) + "\n" + entry.text())
          .collect(Collectors.joining("\n"));
    }
    return mark instanceof Mark.Changed it
        ? Bylines.of(it.kind(), it.revision())
        : Messages.get("review.inNote");
  }

  /** Returns the offset of the topmost thing that floats at a point, behind the text or not. */
  OptionalInt floatAt(double x, double y, boolean behind) {
    return inView
        .floats()
        .filter(it -> it.behind() == behind && it.box().contains(x, y))
        .mapToInt(TextInView.Afloat::offset)
        .reduce((under, over) -> over);
  }

  /** Returns the index of the paragraph whose check box is under a point, if one is. */
  public OptionalInt checkBoxAt(double x, double y) {
    VisibleBand shown = inView.bandAt(x, y);
    return shown.decorations(new Rect(x, y, 0, 0).grown(GRAB)).stream()
        .filter(
            it ->
                it.container()
                    .listItem()
                    .filter(item -> item.marker() == ListMarker.CHECK_BOX)
                    .isPresent())
        .filter(it -> shown.toCanvas(it.bounds()).grown(GRAB).contains(x, y))
        .mapToInt(it -> it.first().paragraph().index())
        .findFirst();
  }

  /** Returns the first paragraph that is hidden behind the marker under a point, if one is. */
  public OptionalInt foldAt(double x, double y) {
    VisibleBand shown = inView.bandAt(x, y);
    return foldMarker(shown).filter(it -> it.contains(x, y)).isPresent()
        ? OptionalInt.of(shown.band().endParagraph())
        : OptionalInt.empty();
  }

  /** Returns where the marker goes, after a band's last line, if text is hidden under the band. */
  Optional<Rect> foldMarker(VisibleBand shown) {
    if (!typesetter.hidden.hides(shown.band().endParagraph())) {
      return Optional.empty();
    }
    ParagraphBox last = shown.band().last();
    Rect end = last.lineBoxAt(Spot.at(last.paragraph().end()));
    double em = typesetter.looks().em();
    double x = end.x() + (last.layout().rightToLeft() ? -2 * em : em / 2);
    return Optional.of(
        shown.toCanvas(new Rect(x, end.y() + (end.height() - em * 0.9) / 2, em * 1.5, em * 0.9)));
  }

  /** Returns the line between two columns that is under a point, if one is. */
  public Optional<ColumnEdge> columnEdgeAt(double x, double y) {
    VisibleBand shown = inView.bandAt(x, y);
    for (CellBox box : shown.cells(new Rect(x, y, 0, 0))) {
      Rect bounds = shown.cut(box.bounds());
      if (box.cell().column() > 0
          && Math.abs(x - bounds.x()) <= GRAB
          && bounds.contains(bounds.x(), y)) {
        List<Double> edges = box.grid().columns().stream().map(it -> it + shown.x()).toList();
        return Optional.of(
            new ColumnEdge(box.cell().firstParagraph(), box.level(), edges, box.cell().column()));
      }
    }
    return Optional.empty();
  }

  /** Returns where a caret is drawn, if it is in view. */
  public Optional<Rect> caretBounds(Spot spot) {
    return inView
        .find(spot)
        .map(shown -> shown.toCanvas(shown.band().holding(spot.offset()).caretAt(spot)));
  }

  /** Returns the rectangles that cover the part of a range that is in view. */
  public List<Rect> boundsOf(int from, int to) {
    List<Rect> bounds = new ArrayList<>();
    Rect view = new Rect(0, 0, 0, inView.height());
    for (VisibleBand shown : inView.settle()) {
      for (ParagraphBox placed : shown.paragraphs(view)) {
        if (placed.paragraph().start() < to && from < placed.paragraph().end()) {
          for (Line line : shown.lines(placed, view)) {
            placed
                .layout()
                .cover(
                    line,
                    placed.toLocal(from),
                    placed.toLocalEnd(to),
                    (left, right) ->
                        bounds.add(
                            shown.toCanvas(
                                new Rect(
                                    placed.x() + left,
                                    placed.y() + line.top(),
                                    right - left,
                                    line.height()))));
          }
        }
      }
    }
    return bounds;
  }

  /** Returns the range from the first line in view to the last. */
  Selection visibleRange() {
    List<VisibleBand> shown = inView.settle();
    Rect view = new Rect(0, 0, 0, inView.height());
    return new Selection(startOf(shown.get(0), view), endOf(shown.get(shown.size() - 1), view));
  }

  private static int startOf(VisibleBand shown, Rect view) {
    if (shown.band().isRow()) {
      List<ParagraphBox> near = shown.paragraphs(view);
      return near.isEmpty() ? shown.band().start() : near.get(0).start();
    }
    ParagraphBox only = shown.band().first();
    return only.toOffset(only.lineAt(Math.max(shown.from() + 0.01, -shown.y())).start());
  }

  private static int endOf(VisibleBand shown, Rect view) {
    if (shown.band().isRow()) {
      List<ParagraphBox> near = shown.paragraphs(view);
      return near.isEmpty() ? shown.band().end() : near.get(near.size() - 1).paragraph().end();
    }
    ParagraphBox only = shown.band().first();
    return only.toOffset(only.lineAt(Math.min(shown.to() - 0.01, view.bottom() - shown.y())).end());
  }

  /** Returns where a picture is drawn, if a selection is one picture and it is in view. */
  public Optional<Rect> pictureBounds(Selection selection) {
    int offset = selection.from();
    if (selection.to() != offset + 1
        || !(typesetter.document.embedAt(offset).orElse(null) instanceof Picture picture)
        || picture.data().isEmpty()) {
      return Optional.empty();
    }
    Optional<Rect> floating =
        inView.floats().filter(it -> it.offset() == offset).findFirst().map(TextInView.Afloat::box);
    return floating.isPresent()
        ? floating
        : inView
            .find(Spot.at(offset))
            .flatMap(
                shown -> {
                  ParagraphBox placed = shown.band().holding(offset);
                  Line line = placed.lineOf(Spot.at(offset));
                  return placed.layout().glyphRuns(line).stream()
                      .filter(
                          run -> run.start() == placed.toLocal(offset) && run.span().box() != null)
                      .findFirst()
                      .map(
                          run -> {
                            double height = requireNonNull(run.span().box()).ascent();
                            return shown.toCanvas(
                                new Rect(
                                    placed.x() + run.x(),
                                    placed.y() + line.baseline() - height,
                                    run.width(),
                                    height));
                          });
                });
  }

  /** Returns whether a point is on the handle of a picture with these bounds. */
  public static boolean isOnHandle(Rect picture, double x, double y) {
    return Math.abs(x - picture.right()) <= OverlayPainter.HANDLE
        && Math.abs(y - picture.bottom()) <= OverlayPainter.HANDLE;
  }
}
