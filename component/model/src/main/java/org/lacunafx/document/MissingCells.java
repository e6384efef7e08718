package org.lacunafx.document;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lacunafx.document.MarkedGrid.Cell;
import org.lacunafx.document.TrackedChange.Kind;

/**
 * A deleted row never had the columns that were added later, nor an added row those deleted before.
 * This gives it an empty cell for each, both inserted and deleted, so that its text stays in its
 * columns whichever of the two changes is kept.
 */
final class MissingCells {
  /** The home of a piece that is neither in the text nor in any story yet. */
  private static final String NO_STORY = "none";

  private final MarkedRows text;

  /** The new marks, by the piece that they go before. */
  private final NavigableMap<Integer, List<Piece>> marks = new TreeMap<>();

  private MissingCells(MarkedRows text) {
    this.text = text;
  }

  static MarkedRows addedTo(MarkedRows stored) {
    MissingCells missing = new MissingCells(stored);
    for (MarkedGrid table : MarkedGrid.in(stored)) {
      List<Cell> columns = table.columns();
      for (List<Cell> row : table.rows()) {
        MarkedGrid.KINDS.forEach(kind -> missing.find(row, kind, columns, table.level()));
      }
    }
    List<Piece> all = new ArrayList<>(stored.pieces);
    missing.marks.headMap(all.size(), false).descendingMap().forEach(all::addAll);
    return new MarkedRows(all, stored.markup);
  }

  private void find(List<Cell> row, Kind kind, List<Cell> columns, int level) {
    Cell own = MarkedGrid.ownCellOf(row, kind).orElse(null);
    if (own == null) {
      return;
    }
    List<Cell> lacked = columns.stream().filter(it -> lacks(row, own, kind, it)).toList();
    for (int done = 0;
        done < lacked.size() && row.size() + lacked.size() == columns.size();
        done++) {
      Cell column = lacked.get(done);
      int index = columns.indexOf(column) - done;
      Cell added = kind == Kind.INSERTION ? own : column;
      Cell gone = kind == Kind.INSERTION ? column : own;
      TextStyle style =
          TextStyle.PLAIN
              .withAttribute(Markup.INSERTED, added.stamp(Kind.INSERTION))
              .withAttribute(Markup.DELETED, gone.stamp(Kind.DELETION));
      add(index == 0 ? row.get(0).from() : row.get(index - 1).to(), style, row.get(0), level);
    }
  }

  private static boolean lacks(List<Cell> row, Cell own, Kind kind, Cell column) {
    Kind other = kind == Kind.INSERTION ? Kind.DELETION : Kind.INSERTION;
    Cell added = kind == Kind.INSERTION ? own : column;
    Cell gone = kind == Kind.INSERTION ? column : own;
    return column.has(other)
        && gone.madeBy(Kind.DELETION).step() < added.madeBy(Kind.INSERTION).step()
        && row.stream()
            .noneMatch(it -> it.has(other) && it.madeBy(other).equals(column.madeBy(other)));
  }

  /** A cell before the one that leads the row opens the row in its stead. */
  private void add(int place, TextStyle style, Cell lead, int level) {
    List<Container> walls =
        text.pieces.subList(lead.from(), lead.to()).stream()
            .flatMap(it -> Stream.ofNullable(it.ends()))
            .findFirst()
            .orElseThrow()
            .containers()
            .subList(0, level + 1);
    ParagraphStyle later =
        ParagraphStyle.BODY.withContainers(
            ContainerPath.join(
                ContainerPath.continued(walls.subList(0, level)),
                List.of(Container.cell(TableCell.PLAIN))));
    boolean leads = place == lead.from();
    int offset = text.pieces.get(Math.min(place, text.pieces.size() - 1)).offset();
    Piece mark =
        new Piece(
            "\n", style, leads ? later.withContainers(walls) : later, offset, offset, NO_STORY);
    marks
        .computeIfAbsent(place, first -> new ArrayList<>())
        .addAll(leads ? NextOpening.after(List.of(mark), later) : List.of(mark));
  }
}
