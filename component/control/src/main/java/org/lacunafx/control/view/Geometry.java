package org.lacunafx.control.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import org.lacunafx.control.layout.Line;
import org.lacunafx.control.layout.Sorted;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.Picture;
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
  private final Viewport viewport;

  Geometry(Typesetter typesetter, Viewport viewport) {
    this.typesetter = typesetter;
    this.viewport = viewport;
  }

  /** Returns the caret's place nearest to a point. */
  public Spot spotAt(double x, double y) {
    VisibleBand shown = shownAt(y);
    return shown.band().spotAt(x - shown.x(), y - shown.y());
  }

  /** Returns how far across the text a point is, as {@link Navigator#columnOf} counts. */
  public double columnAt(double x) {
    return x - viewport.settle().get(0).x();
  }

  /** Returns whether a point lies under the last of the document's lines and rows. */
  public boolean isBelowEnd(double y) {
    VisibleBand shown = shownAt(y);
    return shown.band().end() == typesetter.document.length()
        && y > shown.bottom() - typesetter.looks().em();
  }

  /** Returns the offset of the character that is under a point, if one is. */
  public OptionalInt characterAt(double x, double y) {
    int offset = spotAt(x, y).offset();
    return IntStream.of(offset, Graphemes.previous(typesetter.document, offset))
        .filter(at -> at < typesetter.document.length())
        .filter(
            at ->
                boundsOf(at, Graphemes.next(typesetter.document, at)).stream()
                    .anyMatch(it -> it.contains(x, y)))
        .findFirst();
  }

  /** Returns what there is to say of the changes and comments under a point. It may be empty. */
  public String hintAt(double x, double y) {
    VisibleBand whole = shownAt(y);
    VisibleBand shown =
        whole.deleted().stream().filter(it -> y < it.bottom()).findFirst().orElse(whole);
    double bandX = x - shown.x();
    double bandY = y - shown.y();
    return shown.band().paragraphAt(bandX, bandY).hintAt(bandX, bandY);
  }

  /** Returns the index of the paragraph whose check box is under a point, if one is. */
  public OptionalInt checkBoxAt(double x, double y) {
    VisibleBand shown = shownAt(y);
    return shown.band().decorations().stream()
        .filter(
            it ->
                it.container()
                    .listItem()
                    .filter(item -> item.marker() == ListMarker.CHECK_BOX)
                    .isPresent())
        .filter(it -> shown.toSheet(it.bounds()).intersects(x - GRAB, y - GRAB, 2 * GRAB, 2 * GRAB))
        .mapToInt(it -> it.first().paragraph().index())
        .findFirst();
  }

  /** Returns the first paragraph that is hidden behind the marker under a point, if one is. */
  public OptionalInt foldAt(double x, double y) {
    VisibleBand shown = shownAt(y);
    return foldMarker(shown).filter(it -> it.contains(x, y)).isPresent()
        ? OptionalInt.of(shown.band().endParagraph())
        : OptionalInt.empty();
  }

  /** Returns where the marker goes, after a band's last line, if text is hidden under the band. */
  Optional<Rectangle2D> foldMarker(VisibleBand shown) {
    if (!typesetter.hidden.hides(shown.band().endParagraph())) {
      return Optional.empty();
    }
    ParagraphBox last = shown.band().paragraph(shown.band().endParagraph() - 1);
    Rectangle2D end = last.lineBoxAt(Spot.at(last.paragraph().end()));
    double em = typesetter.looks().em();
    double x = end.getMinX() + (last.layout().rightToLeft() ? -2 * em : em / 2);
    return Optional.of(
        shown.toSheet(
            new Rectangle2D(
                x, end.getMinY() + (end.getHeight() - em * 0.9) / 2, em * 1.5, em * 0.9)));
  }

  /** Returns the line between two columns that is under a point, if one is. */
  public Optional<ColumnEdge> columnEdgeAt(double x, double y) {
    VisibleBand shown = shownAt(y);
    for (Band.CellBox box : shown.band().cells()) {
      Rectangle2D bounds = shown.toSheet(box.bounds());
      if (box.cell().column() > 0
          && Math.abs(x - bounds.getMinX()) <= GRAB
          && bounds.contains(bounds.getMinX(), y)) {
        List<Double> edges = box.columns().stream().map(it -> it + shown.x()).toList();
        return Optional.of(
            new ColumnEdge(
                box.cell().firstParagraph(), box.rows().level(), edges, box.cell().column()));
      }
    }
    return Optional.empty();
  }

  /** Returns where a caret is drawn, if it is in view. */
  public Optional<Rectangle2D> caretBounds(Spot spot) {
    return viewport
        .find(spot.offset())
        .map(shown -> shown.toSheet(shown.band().holding(spot.offset()).caretAt(spot)));
  }

  /** Returns the rectangles that cover the part of a range that is in view. */
  public List<Rectangle2D> boundsOf(int from, int to) {
    List<Rectangle2D> bounds = new ArrayList<>();
    Rectangle2D view = new Rectangle2D(0, 0, 0, viewport.height());
    for (VisibleBand shown : viewport.settle()) {
      for (ParagraphBox placed : shown.band().paragraphs()) {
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
                            shown.toSheet(
                                new Rectangle2D(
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
    List<VisibleBand> shown = viewport.settle();
    VisibleBand first = shown.get(0);
    VisibleBand last = shown.get(shown.size() - 1);
    ParagraphBox top = first.band().paragraphs().get(0);
    ParagraphBox bottom = last.band().paragraphs().get(0);
    return new Selection(
        first.band().cells().isEmpty()
            ? top.toOffset(top.lineAt(-first.y()).start())
            : first.band().start(),
        last.band().cells().isEmpty()
            ? bottom.toOffset(bottom.lineAt(viewport.height() - last.y()).end())
            : last.band().end());
  }

  /** Returns where a picture is drawn, if a selection is one picture and it is in view. */
  public Optional<Rectangle2D> pictureBounds(Selection selection) {
    int offset = selection.from();
    if (selection.to() != offset + 1
        || !(typesetter.document.embedAt(offset).orElse(null) instanceof Picture picture)
        || picture.data().isEmpty()) {
      return Optional.empty();
    }
    return viewport
        .find(offset)
        .flatMap(
            shown -> {
              ParagraphBox placed = shown.band().holding(offset);
              Line line = placed.layout().lines().get(placed.lineIndexOf(Spot.at(offset)));
              return placed.layout().glyphRuns(line).stream()
                  .filter(run -> run.start() == placed.toLocal(offset) && run.span().box() != null)
                  .findFirst()
                  .map(
                      run -> {
                        double height = requireNonNull(run.span().box()).ascent();
                        return shown.toSheet(
                            new Rectangle2D(
                                placed.x() + run.x(),
                                placed.y() + line.baseline() - height,
                                run.width(),
                                height));
                      });
            });
  }

  /** Returns whether a point is on the handle of a picture with these bounds. */
  public static boolean isOnHandle(Rectangle2D picture, double x, double y) {
    return Math.abs(x - picture.getMaxX()) <= OverlayPainter.HANDLE
        && Math.abs(y - picture.getMaxY()) <= OverlayPainter.HANDLE;
  }

  private VisibleBand shownAt(double y) {
    List<VisibleBand> shown = viewport.settle();
    return shown.get(Sorted.lastAtMost(shown, VisibleBand::y, y));
  }
}
