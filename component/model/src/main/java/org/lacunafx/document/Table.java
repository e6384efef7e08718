package org.lacunafx.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.StyledContent;

/**
 * The grid of a table, read from a document's paragraphs. It does not follow later edits.
 *
 * <p>In a {@link RichDocument} a grid is always whole: each place in it lies in exactly one cell.
 */
public final class Table {
  /** The most places that a grid can have: rows times columns. */
  public static final int MAX_CELLS = 1_000_000;

  /**
   * A cell's place in the grid and in the text.
   *
   * @param row its top row, from 0
   * @param column its first column, from 0
   * @param rowSpan how many rows it covers
   * @param columnSpan how many columns it covers
   * @param firstParagraph the index of its first paragraph
   * @param endParagraph the index after its last paragraph
   * @param format what its first paragraph says of it
   */
  public record Cell(
      int row,
      int column,
      int rowSpan,
      int columnSpan,
      int firstParagraph,
      int endParagraph,
      TableCell format) {
    /** Returns the row after its last. */
    public int endRow() {
      return row + rowSpan;
    }

    /** Returns the column after its last. */
    public int endColumn() {
      return column + columnSpan;
    }
  }

  private final List<Cell> cells;
  private final List<List<Cell>> rows = new ArrayList<>();
  private final int columnCount;
  private final int level;
  private final @Nullable Cell[] grid;

  Table(List<Cell> cells, int level) {
    this.level = level;
    this.cells = List.copyOf(cells);
    this.columnCount = cells.stream().mapToInt(Cell::endColumn).max().orElseThrow();
    this.grid = new Cell[(cells.get(cells.size() - 1).row + 1) * columnCount];
    int rowStart = 0;
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      for (int row = cell.row; row < cell.endRow(); row++) {
        Arrays.fill(
            grid, row * columnCount + cell.column, row * columnCount + cell.endColumn(), cell);
      }
      if (i + 1 == cells.size() || cells.get(i + 1).row != cell.row) {
        rows.add(this.cells.subList(rowStart, i + 1));
        rowStart = i + 1;
      }
    }
  }

  /** Reads the innermost table that a paragraph lies in, if it lies in one. */
  public static Optional<Table> at(
      StyledContent<ParagraphStyle, TextStyle> content, int paragraph) {
    return at(content, paragraph, innermost(content, paragraph));
  }

  /**
   * Reads a table that a paragraph lies in.
   *
   * @param level the place of its cell among the paragraph's {@linkplain ParagraphStyle#containers
   *     containers}
   * @return nothing if no cell is there
   */
  public static Optional<Table> at(
      StyledContent<ParagraphStyle, TextStyle> content, int paragraph, int level) {
    return read(content, paragraph, level, false);
  }

  /**
   * Reads only a paragraph's row, and any rows that merged cells tie to it, as if they were a
   * table. The time that this takes does not depend on the size of the table.
   */
  public static Optional<Table> rowsAt(
      StyledContent<ParagraphStyle, TextStyle> content, int paragraph) {
    return rowsAt(content, paragraph, innermost(content, paragraph));
  }

  /** Like {@link #rowsAt(StyledContent, int)}, for the cell at a place among the containers. */
  public static Optional<Table> rowsAt(
      StyledContent<ParagraphStyle, TextStyle> content, int paragraph, int level) {
    return read(content, paragraph, level, true);
  }

  /**
   * Reads part of a paragraph's table, as if it were all of it: the rows that have paragraphs from
   * {@code first} to {@code last}, one more on each side, and any that merged cells tie to those.
   */
  public static Optional<Table> rowsAround(
      StyledContent<ParagraphStyle, TextStyle> content,
      int paragraph,
      int level,
      int first,
      int last) {
    return content instanceof RichDocument document
        ? document.survey.rowsAround(paragraph, level, first, last)
        : new GridReader(content, level).readAround(paragraph, first, last);
  }

  /**
   * Returns a cell's container in the content that this was read from. It holds the cell's
   * settings, and its table's.
   */
  public Container containerOf(Cell cell, StyledContent<ParagraphStyle, TextStyle> content) {
    return content.paragraphStyle(cell.firstParagraph()).containers().get(level);
  }

  /** Returns whether a paragraph and the one before exist, and share a table at a level. */
  public static boolean continuesAt(
      StyledContent<ParagraphStyle, TextStyle> content, int paragraph, int level) {
    return GridReader.continuesTable(content, paragraph, level);
  }

  private static Optional<Table> read(
      StyledContent<ParagraphStyle, TextStyle> content,
      int paragraph,
      int level,
      boolean tiedRowsOnly) {
    return content instanceof RichDocument document
        ? document.survey.table(paragraph, level, tiedRowsOnly)
        : new GridReader(content, level).read(paragraph, tiedRowsOnly);
  }

  private static int innermost(StyledContent<ParagraphStyle, TextStyle> content, int paragraph) {
    return paragraph < 0 || paragraph >= content.paragraphCount()
        ? -1
        : content.paragraphStyle(paragraph).cellLevel();
  }

  /** Returns the place of this table's cells among their paragraphs' containers. */
  public int level() {
    return level;
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return rows.size();
  }

  /** Returns the number of columns. */
  public int columnCount() {
    return columnCount;
  }

  /** Returns each column's relative width. */
  public List<Double> columnWidths() {
    List<Double> given = cells.get(0).format.columnWidths();
    if (given.size() == columnCount) {
      return given;
    }
    double mean = given.stream().mapToDouble(it -> it).average().orElse(1);
    return IntStream.range(0, columnCount)
        .mapToObj(i -> i < given.size() ? given.get(i) : mean)
        .toList();
  }

  /** Returns the index of the first paragraph. */
  public int firstParagraph() {
    return cells.get(0).firstParagraph;
  }

  /** Returns the index after the last paragraph. */
  public int endParagraph() {
    return cells.get(cells.size() - 1).endParagraph;
  }

  /** Returns every cell, in the order of the text. */
  public List<Cell> cells() {
    return cells;
  }

  /** Returns the cells whose top row is this one. There is at least one. */
  public List<Cell> row(int row) {
    return rows.get(row);
  }

  /** Returns the cell that covers a place. */
  public Cell cellAt(int row, int column) {
    Cell cell =
        grid[
            Objects.checkIndex(row, rowCount()) * columnCount
                + Objects.checkIndex(column, columnCount)];
    if (cell == null) {
      throw new NoSuchElementException(
          "This part of a table has no cell at " + row + ", " + column);
    }
    return cell;
  }

  /** Returns the cell that a paragraph lies in. */
  public Cell cellOf(int paragraph) {
    Checks.within("A paragraph of this table", paragraph, firstParagraph(), endParagraph() - 1);
    int low = 0;
    int high = cells.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cells.get(middle).endParagraph <= paragraph) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return cells.get(low);
  }

  /** Counts the places in a row that no cell covers. */
  int holes(int row) {
    int holes = 0;
    for (int column = 0; column < columnCount; column++) {
      holes += grid[row * columnCount + column] == null ? 1 : 0;
    }
    return holes;
  }

  /**
   * Checks the size of a grid, before the memory for it is spent.
   *
   * @throws IllegalArgumentException if it has more than {@link #MAX_CELLS} places
   */
  public static void checkSize(long rows, long columns) {
    if (rows * columns > MAX_CELLS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "A table has at most %,d cells, but this one has %,d rows of %,d",
              MAX_CELLS,
              rows,
              columns));
    }
  }
}
