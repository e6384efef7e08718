package org.lacunafx.document;

import java.util.Arrays;

/** Which places of a grid are taken, while its cells are placed row by row. */
final class Occupancy {
  private int[] freeFromRow = new int[8];
  private int row = -1;
  private int column;
  private int columnCount;
  private int reach;

  int row() {
    return row;
  }

  int columnCount() {
    return columnCount;
  }

  void nextRow() {
    row++;
    column = 0;
  }

  boolean reachesNextRow() {
    return reach > row + 1;
  }

  Table.Cell place(TableCell format, int firstParagraph, int endParagraph) {
    while (!isFree(column)) {
      column++;
    }
    int span = 1;
    while (span < format.columnSpan() && isFree(column + span)) {
      span++;
    }
    columnCount = Math.max(columnCount, column + span);
    Table.checkSize(row + 1L, columnCount);
    if (columnCount > freeFromRow.length) {
      freeFromRow = Arrays.copyOf(freeFromRow, 2 * columnCount);
    }
    Table.Cell cell =
        new Table.Cell(row, column, format.rowSpan(), span, firstParagraph, endParagraph, format);
    Arrays.fill(freeFromRow, column, column + span, cell.endRow());
    reach = Math.max(reach, cell.endRow());
    column += span;
    return cell;
  }

  private boolean isFree(int at) {
    return at >= freeFromRow.length || freeFromRow[at] <= row;
  }
}
