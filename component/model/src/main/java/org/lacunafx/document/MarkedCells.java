package org.lacunafx.document;

import static java.util.Objects.requireNonNull;
import static org.lacunafx.document.MarkedRows.opens;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.TableCell.Opens;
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

  /** Its pieces, and the stamp of its last one for each kind of change that all of them have. */
  private record Cell(
      int from, int to, boolean merged, @Nullable String added, @Nullable String gone) {
    @Nullable String stamp(Kind kind) {
      return kind == Kind.INSERTION ? added : gone;
    }

    Stamp madeBy(Kind kind) {
      return Stamp.of(requireNonNull(stamp(kind)));
    }

    boolean wasThereAt(long step) {
      return (added == null || Stamp.of(added).step() <= step)
          && (gone == null || Stamp.of(gone).step() >= step);
    }
  }

  private static final List<Kind> KINDS = List.of(Kind.INSERTION, Kind.DELETION);

  private final List<Part> parts;

  /** The cells of a row that shows the table's columns, or none if some are merged. */
  private final List<Cell> columns;

  private MarkedCells(List<List<Cell>> table, List<Part> parts) {
    this.parts = parts;
    columns =
        table.stream().flatMap(List::stream).anyMatch(Cell::merged)
            ? List.of()
            : table.stream()
                .filter(row -> KINDS.stream().noneMatch(kind -> isWhole(row, kind)))
                .findFirst()
                .orElse(List.of());
  }

  /** Returns the parts of a text as it is stored, each before those whose fate it shares. */
  static List<Part> in(MarkedRows stored) {
    MarkedRows text = CellOpenings.open(stored);
    List<Part> parts = new ArrayList<>();
    for (int level = text.deepestLevel(); level >= 0; level--) {
      for (List<List<Cell>> table : tablesAt(level, text)) {
        MarkedCells cells = new MarkedCells(table, parts);
        table.forEach(row -> KINDS.forEach(kind -> cells.add(row, kind)));
      }
    }
    parts.removeIf(it -> it.to == stored.pieces.size()); // The text may have been cut off there.
    return parts;
  }

  private void add(List<Cell> row, Kind kind) {
    List<Cell> marked = row.stream().filter(it -> it.stamp(kind) != null).toList();
    if (marked.size() < row.size()) {
      marked.forEach(it -> addCell(it, kind));
      return;
    }
    // A row is older than the columns that were added to it, and newer than those that it lost.
    Comparator<Cell> byAge = Comparator.comparingLong(it -> it.madeBy(kind).step());
    Cell own = row.stream().min(kind == Kind.INSERTION ? byAge : byAge.reversed()).orElseThrow();
    List<Integer> walls = new ArrayList<>();
    for (Cell cell : row) {
      if (cell.madeBy(kind).equals(own.madeBy(kind))) {
        walls.add(cell.to - 1);
      } else {
        addCell(cell, kind);
      }
    }
    int to = row.get(row.size() - 1).to;
    parts.add(new Part(kind, requireNonNull(own.stamp(kind)), true, row.get(0).from, to, walls));
    addCrossings(row, kind, own.madeBy(kind).step());
  }

  private void addCell(Cell cell, Kind kind) {
    String stamp = requireNonNull(cell.stamp(kind));
    parts.add(new Part(kind, stamp, false, cell.from, cell.to, List.of(cell.to - 1)));
  }

  /** A row that came after a column, or went before it, has a cell of that under its own stamp. */
  private void addCrossings(List<Cell> row, Kind kind, long step) {
    List<Cell> cells = row.stream().filter(it -> it.wasThereAt(step)).toList();
    List<Cell> heads = columns.stream().filter(it -> it.wasThereAt(step)).toList();
    for (int at = 0; at < cells.size() && cells.size() == heads.size(); at++) {
      String stamp = heads.get(at).stamp(kind);
      if (stamp != null) {
        parts.add(new Part(kind, stamp, false, cells.get(at).from, cells.get(at).to, List.of()));
      }
    }
  }

  private static boolean isWhole(List<Cell> row, Kind kind) {
    return row.stream().allMatch(it -> it.stamp(kind) != null);
  }

  private static List<List<List<Cell>>> tablesAt(int level, MarkedRows text) {
    List<List<List<Cell>>> tables = new ArrayList<>();
    List<List<Cell>> table = List.of();
    for (int first = 0, end = 1; first < text.count(); first = end++) {
      Opens opens = opens(text.style(first), level);
      if (opens == null || opens == Opens.NOTHING || (opens == Opens.CELL && tables.isEmpty())) {
        continue;
      }
      while (end < text.count() && opens(text.style(end), level) == Opens.NOTHING) {
        end++;
      }
      if (opens == Opens.TABLE || tables.isEmpty()) {
        table = new ArrayList<>();
        tables.add(table);
      }
      if (opens != Opens.CELL) {
        table.add(new ArrayList<>());
      }
      table.get(table.size() - 1).add(cell(text, first, end, level));
    }
    return tables;
  }

  private static Cell cell(MarkedRows text, int first, int end, int level) {
    boolean merged =
        Stream.of(text.style(first), text.former(first))
            .filter(it -> opens(it, level) != null)
            .map(it -> it.containers().get(level).cell().orElseThrow())
            .anyMatch(it -> it.rowSpan() * it.columnSpan() > 1);
    return new Cell(
        text.firstPieceOf(first),
        text.firstPieceOf(end),
        merged,
        stampOfAll(text, first, end, Markup.INSERTED),
        stampOfAll(text, first, end, Markup.DELETED));
  }

  private static @Nullable String stampOfAll(MarkedRows text, int first, int end, String change) {
    return text.piecesOf(first, end).allMatch(it -> it.has(change))
        ? text.mark(end - 1).style().attributes().get(change)
        : null;
  }
}
