package org.lacunafx.document;

import static java.util.Objects.requireNonNull;
import static org.lacunafx.document.MarkedRows.opens;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.TableCell.Opens;
import org.lacunafx.document.TrackedChange.Kind;

/**
 * A table among unfolded pieces, with its deleted cells in their places.
 *
 * @param hasTop whether the pieces go back to its first row
 */
record MarkedGrid(int level, boolean hasTop, List<List<Cell>> rows) {
  static final List<Kind> KINDS = List.of(Kind.INSERTION, Kind.DELETION);

  /** A range of pieces, and the stamp of its last for each kind of change that all of them have. */
  record Cell(
      int from, int to, int rows, boolean merged, @Nullable String added, @Nullable String gone) {
    boolean has(Kind kind) {
      return (kind == Kind.INSERTION ? added : gone) != null;
    }

    String stamp(Kind kind) {
      return requireNonNull(kind == Kind.INSERTION ? added : gone);
    }

    Stamp madeBy(Kind kind) {
      return Stamp.of(stamp(kind));
    }
  }

  /** Returns the tables of a text as it is stored, the inner ones first. */
  static List<MarkedGrid> in(MarkedRows stored) {
    MarkedRows open = CellOpenings.open(stored);
    List<MarkedGrid> tables = new ArrayList<>();
    for (int level = open.deepestLevel(); level >= 0; level--) {
      tables.addAll(tablesAt(level, open));
    }
    return tables;
  }

  /**
   * Returns a cell with the stamp of its row, if all of that has a kind of change. A row is older
   * than the columns that were added to it, and newer than those that it lost.
   */
  static Optional<Cell> ownCellOf(List<Cell> row, Kind kind) {
    Comparator<Cell> byAge = Comparator.comparingLong(it -> it.madeBy(kind).step());
    return row.stream().allMatch(it -> it.has(kind))
        ? row.stream().min(kind == Kind.INSERTION ? byAge : byAge.reversed())
        : Optional.empty();
  }

  /** Returns a row that has a cell of each column, and that no merge or split has touched. */
  List<Cell> columns() {
    int spanned = 0;
    for (List<Cell> row : rows) {
      boolean stays = KINDS.stream().allMatch(kind -> ownCellOf(row, kind).isEmpty());
      if (hasTop && stays && spanned == 0 && row.stream().noneMatch(Cell::merged)) {
        return row;
      }
      spanned =
          Math.max(
              spanned - (stays ? 1 : 0), row.stream().mapToInt(Cell::rows).max().orElseThrow() - 1);
    }
    return List.of();
  }

  private static List<MarkedGrid> tablesAt(int level, MarkedRows text) {
    List<MarkedGrid> tables = new ArrayList<>();
    List<List<Cell>> table = List.of();
    boolean inRow = false;
    for (int first = 0, end = 1; first < text.count(); first = end++) {
      Opens opens = opens(text.style(first), level);
      // A row may have begun before the text, or with a mark that has since left its table.
      inRow = opens == Opens.TABLE || opens == Opens.ROW || (inRow && opens == Opens.CELL);
      if (!inRow) {
        continue;
      }
      while (end < text.count() && opens(text.style(end), level) == Opens.NOTHING) {
        end++;
      }
      if (opens == Opens.TABLE || tables.isEmpty()) {
        table = new ArrayList<>();
        tables.add(new MarkedGrid(level, opens == Opens.TABLE, table));
      }
      if (opens != Opens.CELL) {
        table.add(new ArrayList<>());
      }
      table.get(table.size() - 1).add(cell(text, first, end, level));
    }
    return tables;
  }

  private static Cell cell(MarkedRows text, int first, int end, int level) {
    List<TableCell> nowAndThen =
        Stream.of(text.style(first), text.former(first))
            .filter(it -> opens(it, level) != null)
            .map(it -> it.containers().get(level).cell().orElseThrow())
            .toList();
    return new Cell(
        text.firstPieceOf(first),
        text.firstPieceOf(end),
        nowAndThen.stream().mapToInt(TableCell::rowSpan).max().orElseThrow(),
        nowAndThen.stream().anyMatch(it -> it.rowSpan() * it.columnSpan() > 1),
        stampOfAll(text, first, end, Markup.INSERTED),
        stampOfAll(text, first, end, Markup.DELETED));
  }

  private static @Nullable String stampOfAll(MarkedRows text, int first, int end, String change) {
    return text.piecesOf(first, end).allMatch(it -> it.has(change))
        ? text.mark(end - 1).style().attributes().get(change)
        : null;
  }
}
