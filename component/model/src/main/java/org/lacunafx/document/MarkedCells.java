package org.lacunafx.document;

import java.util.ArrayList;
import java.util.List;
import org.lacunafx.document.MarkedGrid.Cell;
import org.lacunafx.document.TrackedChange.Kind;

/** Finds the rows of a table, and the cells of its columns, that are inserted or deleted whole. */
final class MarkedCells {

  /**
   * A row, or a cell.
   *
   * @param stamp the printed revision that inserted or deleted it
   * @param from its first piece
   * @param to the piece after its last
   * @param walls the marks that end its own cells
   */
  record Part(Kind kind, String stamp, boolean isRow, int from, int to, List<Integer> walls) {
    Stamp madeBy() {
      return Stamp.of(stamp);
    }
  }

  private final List<Part> parts = new ArrayList<>();

  private MarkedCells() {}

  /** Returns the parts of a text as it is stored, each before those whose fate it shares. */
  static List<Part> in(MarkedRows stored) {
    MarkedCells found = new MarkedCells();
    for (MarkedGrid table : MarkedGrid.in(stored)) {
      List<Cell> columns = table.columns();
      table.rows().forEach(row -> MarkedGrid.KINDS.forEach(kind -> found.add(row, kind, columns)));
    }
    found.parts.removeIf(it -> it.to == stored.pieces.size()); // The text may be cut off there.
    return found.parts;
  }

  private void add(List<Cell> row, Kind kind, List<Cell> columns) {
    Cell own = MarkedGrid.ownCellOf(row, kind).orElse(null);
    List<Integer> walls = new ArrayList<>();
    for (Cell cell : row) {
      if (own != null && cell.madeBy(kind).equals(own.madeBy(kind))) {
        walls.add(cell.to() - 1);
      } else if (cell.has(kind)) {
        parts.add(
            new Part(
                kind, cell.stamp(kind), false, cell.from(), cell.to(), List.of(cell.to() - 1)));
      }
    }
    if (own != null) {
      int to = row.get(row.size() - 1).to();
      parts.add(new Part(kind, own.stamp(kind), true, row.get(0).from(), to, walls));
      addCrossings(row, kind, walls, columns);
    }
  }

  /** A row that came after a column, or went before it, has a cell of that under its own stamp. */
  private void addCrossings(List<Cell> row, Kind kind, List<Integer> walls, List<Cell> columns) {
    for (int at = 0; at < row.size() && row.size() == columns.size(); at++) {
      Cell cell = row.get(at);
      if (columns.get(at).has(kind) && walls.contains(cell.to() - 1)) {
        parts.add(
            new Part(kind, columns.get(at).stamp(kind), false, cell.from(), cell.to(), List.of()));
      }
    }
  }
}
