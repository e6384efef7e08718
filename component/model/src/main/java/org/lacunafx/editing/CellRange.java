package org.lacunafx.editing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.text.Selection;

/**
 * A rectangle of a table's grid that cuts through no merged cell. Its ends are exclusive.
 *
 * @param table the {@linkplain Table#rowsAround rows around it}, unless it has been asked for more
 * @param top its first row
 * @param left its first column
 * @param bottom the row after its last
 * @param right the column after its last
 */
public record CellRange(Table table, int top, int left, int bottom, int right) {
  /** Returns the rectangle of a selection whose ends lie in different cells of one table. */
  public static Optional<CellRange> across(RichDocument document, Selection selection) {
    int level =
        Selections.cellFrom(
            Selections.styleAt(document, selection.from()),
            Selections.depthOf(document, selection));
    return at(document, selection, level);
  }

  /** Returns the rectangle of a selection whose ends lie in one table, even in one cell. */
  public static Optional<CellRange> around(RichDocument document, Selection selection) {
    return across(document, selection)
        .or(() -> at(document, selection, Selections.enclosingCell(document, selection)));
  }

  private static Optional<CellRange> at(RichDocument document, Selection selection, int level) {
    if (level < 0 || !Selections.inTable(document, selection.to())) {
      return Optional.empty();
    }
    int first = document.paragraphAt(selection.from());
    int last = document.paragraphAt(selection.to());
    return Table.rowsAround(document, first, level, first, last)
        .filter(table -> last < table.endParagraph())
        .map(table -> of(table, table.cellOf(first)).including(table.cellOf(last)).widened());
  }

  private static CellRange of(Table table, Table.Cell cell) {
    return new CellRange(table, cell.row(), cell.column(), cell.endRow(), cell.endColumn());
  }

  /** Returns the same cells in their whole table. */
  CellRange inWholeTable(RichDocument document) {
    return in(Table.at(document, table.firstParagraph(), table.level()).orElseThrow());
  }

  /** Returns the same cells among more than so many rows from their top, or all that there are. */
  CellRange withRowsBelow(RichDocument document, int count) {
    int first = table.firstParagraph();
    int end = table.endParagraph();
    return table.rowCount() > top + count || !Table.continuesAt(document, end, table.level())
        ? this
        : in(Table.rowsAround(document, first, table.level(), first, 2 * end - first).orElseThrow())
            .withRowsBelow(document, count);
  }

  private CellRange in(Table more) {
    int above = more.cellOf(table.firstParagraph()).row();
    return new CellRange(more, above + top, left, above + bottom, right);
  }

  /** Returns the cells, in the order of the text. */
  public List<Table.Cell> cells() {
    return IntStream.range(top, bottom)
        .mapToObj(table::row)
        .flatMap(List::stream)
        .filter(cell -> contains(cell.row(), cell.column()))
        .toList();
  }

  boolean contains(int row, int column) {
    return row >= top && row < bottom && column >= left && column < right;
  }

  private CellRange including(Table.Cell cell) {
    return new CellRange(
        table,
        Math.min(top, cell.row()),
        Math.min(left, cell.column()),
        Math.max(bottom, cell.endRow()),
        Math.max(right, cell.endColumn()));
  }

  private CellRange widened() {
    CellRange wider = this;
    for (int row = top; row < bottom; row++) {
      wider = wider.including(table.cellAt(row, left)).including(table.cellAt(row, right - 1));
    }
    for (int column = left; column < right; column++) {
      wider =
          wider.including(table.cellAt(top, column)).including(table.cellAt(bottom - 1, column));
    }
    return wider.equals(this) ? this : wider.widened();
  }
}
