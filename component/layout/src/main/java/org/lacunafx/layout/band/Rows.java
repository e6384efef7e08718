package org.lacunafx.layout.band;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.editing.Selections;

/** Of some rows that merged cells tie together, those from one up to another. */
record Rows(Table table, int top, int bottom) {
  /** No band has more, so that a key sets few. */
  private static final int MOST = 40;

  /** Returns a paragraph's row and all that are tied to it, if it is in a cell from a level on. */
  static @Nullable Rows tiedTo(RichDocument document, int paragraph, int fromLevel) {
    int level = Selections.cellFrom(document.paragraphStyle(paragraph), fromLevel);
    if (level < 0) {
      return null;
    }
    Table tied = Table.rowsAt(document, paragraph, level).orElseThrow();
    return new Rows(tied, 0, tied.rowCount());
  }

  /**
   * Returns those in a paragraph's band. A merged cell holds rows together only among the 40 that
   * it begins in, where its text is.
   */
  Rows bandOf(int paragraph, boolean paper) {
    int own = table.cellOf(paragraph).row();
    int first = own / MOST * MOST;
    int limit = Math.min(table.rowCount(), first + MOST);
    // A page closes a merged cell only where it cuts a band, so there all 40 stay together.
    int end = paper ? limit : first;
    for (int row = first; row < limit && (row <= own || row < end); row++) {
      first = row == end ? row : first;
      for (Table.Cell cell : table.row(row)) {
        end = Math.max(end, cell.endRow());
      }
    }
    return new Rows(table, first, Math.min(limit, end));
  }

  int firstParagraph() {
    return table.row(top).get(0).firstParagraph();
  }

  int endParagraph() {
    return bottom == table.rowCount()
        ? table.endParagraph()
        : table.row(bottom).get(0).firstParagraph();
  }

  /** Returns the cells that reach into them from above, and then their own. */
  List<Table.Cell> cells() {
    return Stream.concat(
            IntStream.range(0, top == 0 ? 0 : table.columnCount())
                .mapToObj(column -> table.cellAt(top, column))
                .filter(it -> it.row() < top)
                .distinct(),
            IntStream.range(top, bottom).mapToObj(table::row).flatMap(List::stream))
        .toList();
  }

  /** Returns the index of a row's upper edge among theirs, or of the nearest of those. */
  int edge(int row) {
    return Math.max(top, Math.min(bottom, row)) - top;
  }
}
