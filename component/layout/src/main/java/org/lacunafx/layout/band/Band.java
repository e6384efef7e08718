package org.lacunafx.layout.band;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;
import org.lacunafx.layout.line.ParagraphLayout;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Sorted;
import org.lacunafx.layout.line.Span;

/**
 * What is stacked to make a page: a paragraph, or a table row with rows that merged cells tie to
 * it.
 *
 * @param paragraphs its paragraphs, in the order of the text
 * @param cells its cells, outer ones first, if it is part of a table
 * @param decorations what shows its containers, outer ones first
 * @param deleted the deleted paragraphs and rows that are stacked in its top
 * @param width that of its room
 * @param height its height, with those and its spacing
 * @param likeness is equal only for bands that look the same
 */
public record Band(
    List<ParagraphBox> paragraphs,
    List<CellBox> cells,
    List<Decoration> decorations,
    List<Band> deleted,
    double width,
    double height,
    Object likeness) {
  /**
   * A cell and its edges.
   *
   * @param cell the cell
   * @param bounds its edges
   * @param rows the rows that are tied to it
   * @param columns where every line between and beside the columns is, from the left
   * @param depth how many cells it lies inside
   * @param look its table's settings
   * @param goesOn whether it reaches on into the next band
   */
  public record CellBox(
      Table.Cell cell,
      Rect bounds,
      Table rows,
      List<Double> columns,
      int depth,
      TableLook look,
      boolean goesOn) {
    public <T> Optional<T> get(Setting<T> setting) {
      return look.containerOf(cell).get(setting);
    }

    CellBox lowered(double down) {
      return new CellBox(cell, bounds.moved(0, down), rows, columns, depth, look, goesOn);
    }

    public boolean holds(int paragraph) {
      return cell.firstParagraph() <= paragraph && paragraph < cell.endParagraph();
    }
  }

  public int firstParagraph() {
    return paragraphs.get(0).paragraph().index();
  }

  public int endParagraph() {
    return firstParagraph() + paragraphs.size();
  }

  public int start() {
    return paragraphs.get(0).paragraph().start();
  }

  public int end() {
    return paragraphs.get(paragraphs.size() - 1).paragraph().end();
  }

  public ParagraphBox holding(int offset) {
    return paragraphs.get(Sorted.lastAtMost(paragraphs, it -> it.paragraph().start(), offset));
  }

  public ParagraphBox paragraph(int index) {
    return paragraphs.get(index - firstParagraph());
  }

  /** Returns the cells that a paragraph lies in, innermost first. */
  public List<CellBox> cellsAround(int paragraph) {
    List<CellBox> around = new ArrayList<>();
    for (CellBox box : cells) {
      if (box.holds(paragraph)) {
        around.add(0, box);
      }
    }
    return around;
  }

  /** Returns the paragraph under a point, or the nearest. */
  public ParagraphBox paragraphAt(double x, double y) {
    return cells.isEmpty()
        ? paragraphs.get(0)
        : nearest(firstParagraph(), endParagraph(), -1, 0, x, y);
  }

  /** Chooses among the paragraphs and the cells that lie directly in one cell, or in none. */
  private ParagraphBox nearest(int first, int end, int cellLevel, int depth, double x, double y) {
    ParagraphBox text =
        IntStream.range(first, end)
            .mapToObj(this::paragraph)
            .filter(it -> it.paragraph().style().cellLevel() == cellLevel)
            .min(Comparator.comparingDouble(it -> distance(it.room(), x, y)))
            .orElse(null);
    CellBox box =
        cells.stream()
            .filter(
                it ->
                    it.depth == depth
                        && first <= it.cell.firstParagraph()
                        && it.cell.firstParagraph() < end)
            .min(Comparator.comparingDouble(it -> distance(it.bounds, x, y)))
            .orElse(null);
    return box == null
            || (text != null && distance(text.room(), x, y) <= distance(box.bounds, x, y))
        ? requireNonNull(text)
        : nearest(
            box.cell.firstParagraph(), box.cell.endParagraph(), box.rows.level(), depth + 1, x, y);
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

  /** Returns this for text that an edit above has moved. */
  Band movedBy(int characters) {
    List<ParagraphBox> moved = new ArrayList<>(paragraphs);
    moved.replaceAll(it -> it.movedBy(characters));
    return new Band(moved, cells, decorations, deleted, width, height, likeness);
  }

  public boolean opensTable() {
    return !cells.isEmpty()
        && cells.get(0).cell.firstParagraph() == firstParagraph()
        && cells.get(0).cell.format().opens() == TableCell.Opens.TABLE;
  }

  /** Returns the marks of footnotes and the characters of what floats, in the order of the text. */
  public List<Anchor> anchors() {
    List<Anchor> anchors = new ArrayList<>();
    for (ParagraphBox placed : paragraphs) {
      ParagraphLayout layout = placed.layout();
      for (Span span : layout.spans()) {
        Span.Box box = span.box();
        if (box != null
            && box.embed() != null
            && (box.embed() instanceof Footnote note ? !note.isEndnote() : box.width() == 0)) {
          anchors.add(
              new Anchor(
                  placed, layout.lines().get(layout.lineOf(span.start(), false)), span.start()));
        }
      }
    }
    return anchors;
  }
}
