package org.lacunafx.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.StringJoiner;

/** Writes tables as text, and checks that they are whole. */
public final class Grids {
  private Grids() {}

  /** Shows cells between bars and rows between slashes; a covered place shows as a caret. */
  public static String print(RichDocument document) {
    var lines = new StringJoiner("\n");
    for (int at = 0; at < document.paragraphCount(); ) {
      Table table = Table.at(document, at).orElse(null);
      lines.add(table == null ? text(document, at, at + 1) : print(document, table));
      at = table == null ? at + 1 : table.endParagraph();
    }
    return lines.toString();
  }

  private static String print(RichDocument document, Table table) {
    var rows = new StringJoiner("/", "{", "}");
    for (int row = 0; row < table.rowCount(); row++) {
      var cells = new StringJoiner(",");
      int spans = 0;
      for (int column = 0; column < table.columnCount(); column++) {
        var cell = table.cellAt(row, column);
        assertEquals(cell.rowSpan(), cell.format().rowSpan());
        assertEquals(cell.columnSpan(), cell.format().columnSpan());
        boolean own = cell.row() == row && cell.column() == column;
        spans += own ? 1 : 0;
        cells.add(own ? text(document, cell.firstParagraph(), cell.endParagraph()) : "^");
      }
      assertEquals(table.row(row).size(), spans);
      assertEquals(table.columnCount(), table.row(row).get(0).format().columnWidths().size());
      rows.add(cells.toString());
    }
    return rows.toString();
  }

  private static String text(RichDocument document, int first, int end) {
    return document.text(document.paragraphStart(first), document.paragraphEnd(end - 1));
  }
}
