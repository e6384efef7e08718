package org.lacunafx.document;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.stream.IntStream;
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

  /** The cells where they are now. */
  private final class Cells extends AbstractList<Cell> implements RandomAccess {
    @Override
    public Cell get(int index) {
      Cell it = asRead[index];
      int start = first + starts[index];
      int end = first + starts[index + 1];
      return it.firstParagraph == start && it.endParagraph == end
          ? it
          : new Cell(it.row, it.column, it.rowSpan, it.columnSpan, start, end, it.format);
    }

    @Override
    public int size() {
      return asRead.length;
    }
  }

  private final List<Cell> cells = new Cells();
  private final Cell[] asRead;
  private final int level;
  private final int columnCount;

  private final int first;

  /** Each cell's first paragraph, and then the end of the last, counted from the table's first. */
  private final int[] starts;

  /** The index of each row's first cell, and then the number of cells. */
  private final int[] leads;

  /** The index of the cell at each place, row by row, or -1. */
  private final int[] grid;

  Table(List<Cell> read, int columnCount, int level) {
    this.asRead = read.toArray(new Cell[0]);
    this.level = level;
    this.columnCount = columnCount;
    first = asRead[0].firstParagraph;
    Cell last = asRead[asRead.length - 1];
    starts = new int[asRead.length + 1];
    leads = new int[last.row + 2];
    grid = new int[(last.row + 1) * columnCount];
    Arrays.fill(grid, -1);
    for (int i = 0; i < asRead.length; i++) {
      Cell cell = asRead[i];
      starts[i] = cell.firstParagraph - first;
      leads[cell.row + 1] = i + 1;
      for (int row = cell.row; row < cell.endRow(); row++) {
        Arrays.fill(grid, row * columnCount + cell.column, row * columnCount + cell.endColumn(), i);
      }
    }
    starts[asRead.length] = last.endParagraph - first;
  }

  private Table(Table other, int first, int[] starts) {
    this.asRead = other.asRead;
    this.level = other.level;
    this.columnCount = other.columnCount;
    this.first = first;
    this.starts = starts;
    this.leads = other.leads;
    this.grid = other.grid;
  }

  /** Returns the same grid once so many paragraphs have come, or gone, straight after one. */
  Table shifted(int paragraph, int added) {
    if (added == 0 || paragraph >= endParagraph()) {
      return this;
    }
    if (paragraph < first) {
      return new Table(this, first + added, starts);
    }
    int[] moved = starts.clone();
    for (int i = indexOf(paragraph) + 1; i < moved.length; i++) {
      moved[i] += added;
    }
    return new Table(this, first, moved);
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
        ? document.survey.tables.rowsAround(paragraph, level, first, last)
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
    return !new GridReader(content, level).startsTable(paragraph);
  }

  private static Optional<Table> read(
      StyledContent<ParagraphStyle, TextStyle> content,
      int paragraph,
      int level,
      boolean tiedRowsOnly) {
    return content instanceof RichDocument document
        ? document.survey.tables.read(paragraph, level, tiedRowsOnly)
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
    return leads.length - 1;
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
    return first;
  }

  /** Returns the index after the last paragraph. */
  public int endParagraph() {
    return first + starts[asRead.length];
  }

  /** Returns every cell, in the order of the text. */
  public List<Cell> cells() {
    return cells;
  }

  /** Returns the cells whose top row is this one. There is at least one. */
  public List<Cell> row(int row) {
    return cells.subList(leads[Objects.checkIndex(row, rowCount())], leads[row + 1]);
  }

  /** Returns the cell that covers a place. */
  public Cell cellAt(int row, int column) {
    int index =
        grid[
            Objects.checkIndex(row, rowCount()) * columnCount
                + Objects.checkIndex(column, columnCount)];
    if (index < 0) {
      throw new NoSuchElementException(
          "This part of a table has no cell at " + row + ", " + column);
    }
    return cells.get(index);
  }

  /** Returns the cell that a paragraph lies in. */
  public Cell cellOf(int paragraph) {
    Checks.within("A paragraph of this table", paragraph, firstParagraph(), endParagraph() - 1);
    return cells.get(indexOf(paragraph));
  }

  private int indexOf(int paragraph) {
    int found = Arrays.binarySearch(starts, paragraph - first);
    return found >= 0 ? found : -found - 2;
  }

  /** Counts the places in a row that no cell covers. */
  int holes(int row) {
    int holes = 0;
    for (int column = 0; column < columnCount; column++) {
      holes += grid[row * columnCount + column] < 0 ? 1 : 0;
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
