package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A paragraph's part in a table. A table is its cells' paragraphs, row by row. The first paragraph
 * of a cell says what it {@linkplain #opens opens} and describes the cell; the rest are {@link
 * #CONTINUED}. A merged cell appears once, in its top row.
 *
 * <p>{@link TableBuilder} makes tables and {@link Table} reads them.
 */
public final class TableCell {
  /** What begins with a paragraph. */
  public enum Opens {
    /** A table, with its first row and cell. */
    TABLE,
    /** A row, with its first cell. */
    ROW,
    /** A cell. */
    CELL,
    /** Nothing: the paragraph lies in the same cell as the one before. */
    NOTHING
  }

  /** A cell with nothing set. */
  public static final TableCell PLAIN = new TableCell(Opens.CELL, 1, 1, false, null, List.of());

  /** The part of every paragraph of a cell but the first. */
  public static final TableCell CONTINUED = PLAIN.withOpens(Opens.NOTHING);

  private final Opens opens;
  private final int rowSpan;
  private final int columnSpan;
  private final boolean header;
  private final @Nullable Rgb shade;
  private final List<Double> widths;

  private TableCell(
      Opens opens,
      int rowSpan,
      int columnSpan,
      boolean header,
      @Nullable Rgb shade,
      List<Double> widths) {
    this.opens = opens;
    this.rowSpan = rowSpan;
    this.columnSpan = columnSpan;
    this.header = header;
    this.shade = shade;
    this.widths = widths;
  }

  /** Returns whether a paragraph and the next lie in one cell, or both outside any table. */
  public static boolean sameCell(ParagraphStyle paragraph, ParagraphStyle next) {
    return paragraph.cellLevel() == next.cellLevel()
        && (next.cellLevel() < 0 || next.sharedContainers(paragraph) > next.cellLevel());
  }

  /** Returns what begins with this paragraph. */
  public Opens opens() {
    return opens;
  }

  /** Returns this, opening something else. */
  public TableCell withOpens(Opens other) {
    return other == opens
        ? this
        : new TableCell(requireNonNull(other), rowSpan, columnSpan, header, shade, widths);
  }

  /** Returns how many rows the cell covers. */
  public int rowSpan() {
    return rowSpan;
  }

  /** Returns how many columns the cell covers. */
  public int columnSpan() {
    return columnSpan;
  }

  /** Returns this, covering so many rows and columns. */
  public TableCell withSpans(int rows, int columns) {
    return rows == rowSpan && columns == columnSpan
        ? this
        : new TableCell(
            opens,
            Checks.within("A row span", rows, 1, Table.MAX_CELLS),
            Checks.within("A column span", columns, 1, Table.MAX_CELLS),
            header,
            shade,
            widths);
  }

  /** Returns whether the cell is in a header row. The first cell of a row decides for it. */
  public boolean header() {
    return header;
  }

  /** Returns this, in a header row or not. */
  public TableCell withHeader(boolean on) {
    return on == header ? this : new TableCell(opens, rowSpan, columnSpan, on, shade, widths);
  }

  /** Returns the colour behind the cell. */
  public Optional<Rgb> shade() {
    return Optional.ofNullable(shade);
  }

  /** Returns this with a colour behind it, or with none if it is null. */
  public TableCell withShade(@Nullable Rgb rgb) {
    return new TableCell(opens, rowSpan, columnSpan, header, rgb, widths);
  }

  /**
   * Returns the relative widths of all the table's columns. Only the first cell of a row has them,
   * so that a row can be laid out alone. The first row decides for the table.
   */
  public List<Double> columnWidths() {
    return widths;
  }

  /** Returns this with the relative widths of the table's columns, in any unit. */
  public TableCell withColumnWidths(List<Double> relative) {
    if (widths.equals(relative)) {
      return this;
    }
    relative.forEach(width -> Checks.within("A column's width", width, 1e-6, 1e9));
    return new TableCell(opens, rowSpan, columnSpan, header, shade, List.copyOf(relative));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof TableCell that
            && opens == that.opens
            && rowSpan == that.rowSpan
            && columnSpan == that.columnSpan
            && header == that.header
            && Objects.equals(shade, that.shade)
            && widths.equals(that.widths));
  }

  @Override
  public int hashCode() {
    return Objects.hash(opens.name(), rowSpan, columnSpan, header, shade, widths);
  }

  @Override
  public String toString() {
    return opens
        + (rowSpan + columnSpan > 2 ? " " + rowSpan + "x" + columnSpan : "")
        + (header ? " header" : "")
        + (shade == null ? "" : " " + shade)
        + (widths.isEmpty() ? "" : " " + widths);
  }
}
