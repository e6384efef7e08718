package org.lacunafx.layout.band;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Sorted;

/**
 * What is stacked to make a page: a paragraph, or a table row with rows that merged cells tie to
 * it. A row may be as long as the document, so it gives only what is near the heights asked for.
 */
public final class Band {
  /** Its text, in order. A long cell has nothing but stretches, and no other has any. */
  private final List<Piece> pieces;

  // But for those in stretches.
  private final List<CellBox> cells;
  private final List<Decoration> decorations;

  private final List<Band> deleted;
  private final double width;
  private final double height;
  private final Object likeness;

  Band(
      List<Piece> pieces,
      List<CellBox> cells,
      List<Decoration> decorations,
      List<Band> deleted,
      double width,
      double height,
      Object likeness) {
    this.pieces = pieces;
    this.cells = cells;
    this.decorations = decorations;
    this.deleted = deleted;
    this.width = width;
    this.height = height;
    this.likeness = likeness;
  }

  /** Returns the deleted paragraphs and rows that are stacked in its top. */
  public List<Band> deleted() {
    return deleted;
  }

  /** Returns the width of its room. */
  public double width() {
    return width;
  }

  /** Returns its height, with what was deleted and with its spacing. */
  public double height() {
    return height;
  }

  /** Returns what is equal only for bands that look the same. */
  public Object likeness() {
    return likeness;
  }

  public boolean isRow() {
    return !cells.isEmpty();
  }

  public int firstParagraph() {
    return pieces.get(0).firstParagraph();
  }

  public int endParagraph() {
    return pieces.get(pieces.size() - 1).endParagraph();
  }

  public int start() {
    return pieces.get(0).start();
  }

  public int end() {
    return last().paragraph().end();
  }

  // By place in the text

  public ParagraphBox first() {
    return pieces.get(0).first();
  }

  public ParagraphBox last() {
    return paragraph(endParagraph() - 1);
  }

  public ParagraphBox holding(int offset) {
    Piece piece = pieces.get(Sorted.lastAtMost(pieces, Piece::start, offset));
    return piece instanceof Stretch it ? it.inPlace().holding(offset) : (ParagraphBox) piece;
  }

  public ParagraphBox paragraph(int index) {
    Piece piece = pieces.get(pieceWith(index));
    return piece instanceof Stretch it ? it.inPlace().paragraph(index) : (ParagraphBox) piece;
  }

  /** Returns the cells that a paragraph lies in, innermost first. */
  public List<CellBox> cellsAround(int paragraph) {
    List<CellBox> around =
        pieces.get(pieceWith(paragraph)) instanceof Stretch it
            ? it.inPlace().cellsAround(paragraph)
            : new ArrayList<>();
    for (CellBox box : cells) { // Inner ones end first.
      if (box.holds(paragraph)) {
        around.add(box);
      }
    }
    return around;
  }

  /** Returns the cells that lie in no other. */
  public List<CellBox> outerCells() {
    return cells.stream().filter(it -> it.depth() == 0).toList();
  }

  public boolean opensTable() {
    if (!isRow()) {
      return false;
    }
    Table.Cell first = outerCells().get(0).cell();
    return first.firstParagraph() == firstParagraph()
        && first.format().opens() == TableCell.Opens.TABLE;
  }

  public boolean hasPageFields() {
    return pieces.stream().anyMatch(Piece::hasPageFields);
  }

  private int pieceWith(int paragraph) {
    return Sorted.lastAtMost(pieces, Piece::firstParagraph, paragraph);
  }

  // By height

  /** Returns at least the paragraphs between two heights, in the order of the text. */
  public List<ParagraphBox> paragraphsNear(double top, double bottom) {
    List<ParagraphBox> near = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece instanceof ParagraphBox it) {
        near.add(it);
      } else if (piece instanceof Stretch it && it.reaches(top, bottom)) {
        near.addAll(it.inPlace().paragraphsNear(top, bottom));
      }
    }
    return near;
  }

  /** Returns the anchors on the lines that start between two heights, in the order of the text. */
  public List<Anchor> anchorsBetween(double top, double bottom) {
    List<Anchor> anchors = new ArrayList<>();
    paragraphsNear(top, bottom).forEach(it -> anchors.addAll(it.anchors()));
    anchors.removeIf(it -> it.y() < top || it.y() >= bottom);
    return anchors;
  }

  /** Returns at least the cells between two heights, outer ones first. */
  public List<CellBox> cellsNear(double top, double bottom) {
    return near(it -> it.cells, CellBox::level, top, bottom);
  }

  /** Likewise for what shows its containers. */
  public List<Decoration> decorationsNear(double top, double bottom) {
    return near(it -> it.decorations, Decoration::level, top, bottom);
  }

  private <T> List<T> near(
      Function<Band, List<T>> own, ToIntFunction<T> level, double top, double bottom) {
    List<T> near = new ArrayList<>(own.apply(this));
    for (Piece piece : pieces) {
      if (piece instanceof Stretch it && it.reaches(top, bottom)) {
        near.addAll(it.inPlace().near(own, level, top, bottom));
      }
    }
    if (isRow()) { // A paragraph's are made in that order.
      near.sort(Comparator.comparingInt(level));
    }
    return near;
  }

  /** Returns the paragraph under a point, or the nearest. */
  public ParagraphBox paragraphAt(double x, double y) {
    return isRow() ? nearest(pieces, -1, 0, x, y) : first();
  }

  /**
   * Chooses among the paragraphs and the cells that lie directly in one cell, or in none. A cell
   * wins over a paragraph that lies on top of it.
   */
  private ParagraphBox nearest(List<Piece> among, int cellLevel, int depth, double x, double y) {
    int first = among.get(0).firstParagraph();
    int end = among.get(among.size() - 1).endParagraph();
    Piece text =
        among.stream()
            .filter(
                it ->
                    it instanceof ParagraphBox own
                        && own.paragraph().style().cellLevel() == cellLevel)
            .min(Comparator.comparingDouble(it -> distance(it.room(), x, y)))
            .orElse(null);
    CellBox box =
        cells.stream()
            .filter(
                it ->
                    it.depth() == depth
                        && first <= it.cell().firstParagraph()
                        && it.cell().firstParagraph() < end)
            .min(Comparator.comparingDouble(it -> distance(it.bounds(), x, y)))
            .orElse(null);
    return box == null
            || (text != null && distance(text.room(), x, y) < distance(box.bounds(), x, y))
        ? (ParagraphBox) requireNonNull(text)
        : nearestIn(box, x, y);
  }

  private ParagraphBox nearestIn(CellBox box, double x, double y) {
    List<Piece> inside =
        pieces.subList(
            pieceWith(box.cell().firstParagraph()), pieceWith(box.cell().endParagraph() - 1) + 1);
    return inside.get(Sorted.lastAtMost(inside, it -> it.room().y(), y)) instanceof Stretch stretch
        ? stretch.inPlace().nearest(stretch.inPlace().pieces, box.level(), box.depth() + 1, x, y)
        : nearest(inside, box.level(), box.depth() + 1, x, y);
  }

  static double heightOf(List<Band> bands) {
    return bands.isEmpty() ? 0 : bands.stream().mapToDouble(Band::height).sum();
  }

  Spot spotAt(double x, double y) {
    if (!deleted.isEmpty() && y < heightOf(deleted)) {
      return Spot.at(start());
    }
    ParagraphBox placed = paragraphAt(x, y);
    return placed.spotOn(placed.lineAt(y), x);
  }

  /** Being at the same height counts for more than being close. */
  private static double distance(Rect box, double x, double y) {
    return box.across(x) + 10_000 * box.down(y);
  }

  Band moved(Shift shift) {
    return new Band(
        each(pieces, it -> it.moved(shift)),
        each(cells, it -> it.moved(shift)),
        each(decorations, it -> it.moved(shift)),
        deleted,
        width,
        height,
        likeness);
  }

  private static <T> List<T> each(List<T> old, UnaryOperator<T> change) {
    List<T> all = new ArrayList<>(old);
    all.replaceAll(change);
    return all;
  }
}
