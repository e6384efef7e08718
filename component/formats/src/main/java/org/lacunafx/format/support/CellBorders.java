package org.lacunafx.format.support;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.lacunafx.document.Border;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.StyledContent;

/** Works out the lines around a table's cells, for formats in which each cell states its own. */
public final class CellBorders {
  /** The sides of a cell. */
  public static final List<Border.Side> SIDES =
      List.of(Border.Side.TOP, Border.Side.START, Border.Side.BOTTOM, Border.Side.END);

  private final StyledContent<ParagraphStyle, TextStyle> content;
  private final Table table;
  private final Map<Border.Side, Border> ofTable;

  /** The last argument is the borders of the table as a whole. */
  public CellBorders(
      StyledContent<ParagraphStyle, TextStyle> content,
      Table table,
      Map<Border.Side, Border> ofTable) {
    this.content = content;
    this.table = table;
    this.ofTable = ofTable;
  }

  /** Returns which of a table's borders lies at a side of a cell. */
  public static Border.Side ofTable(Border.Side side, boolean outermost) {
    return outermost
        ? side
        : side == Border.Side.TOP || side == Border.Side.BOTTOM
            ? Border.Side.BETWEEN_ROWS
            : Border.Side.BETWEEN_COLUMNS;
  }

  /** Returns each side: the cell's own, or else what its neighbour says, or else the table's. */
  public Map<Border.Side, Border> around(Table.Cell cell) {
    Map<Border.Side, Border> all = new EnumMap<>(Border.Side.class);
    for (Border.Side side : SIDES) {
      int row =
          side == Border.Side.TOP
              ? cell.row() - 1
              : side == Border.Side.BOTTOM ? cell.endRow() : cell.row();
      int column =
          side == Border.Side.START
              ? cell.column() - 1
              : side == Border.Side.END ? cell.endColumn() : cell.column();
      boolean outermost =
          row < 0 || column < 0 || row == table.rowCount() || column == table.columnCount();
      Border.Side facing = SIDES.get((SIDES.indexOf(side) + 2) % SIDES.size());
      Border shared = ofTable.getOrDefault(ofTable(side, outermost), Border.NONE);
      all.put(
          side,
          own(cell)
              .getOrDefault(
                  side,
                  outermost
                      ? shared
                      : own(table.cellAt(row, column)).getOrDefault(facing, shared)));
    }
    return all;
  }

  private Map<Border.Side, Border> own(Table.Cell cell) {
    return table.containerOf(cell, content).get(Setting.BORDERS).orElse(Map.of());
  }
}
