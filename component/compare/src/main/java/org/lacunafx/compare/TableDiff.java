package org.lacunafx.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.StyledContent;

/** Pairs the cells of two tables, so that what is left over is whole rows and whole columns. */
final class TableDiff {

  /** One of the two, with the text that it lies in. */
  record Side(StyledContent<ParagraphStyle, TextStyle> text, Table table) {
    private String textOf(Table.Cell cell) {
      return text.text(
          text.paragraphStart(cell.firstParagraph()), text.paragraphEnd(cell.endParagraph() - 1));
    }

    private boolean hasMergedCells() {
      return table.cells().size() < table.rowCount() * table.columnCount();
    }

    private List<List<String>> columns() {
      return IntStream.range(0, table.columnCount())
          .mapToObj(
              column ->
                  IntStream.range(0, table.rowCount())
                      .mapToObj(row -> textOf(table.cellAt(row, column)))
                      .toList())
          .toList();
    }

    /** Returns the rows with only some of their columns. Those that merged cells tie are one. */
    private List<Row> rows(Set<Integer> columns) {
      List<Row> rows = new ArrayList<>();
      List<Table.Cell> all = table.cells();
      for (int first = 0, end = 0; first < all.size(); first = end) {
        for (int below = all.get(first).endRow();
            end < all.size() && all.get(end).row() < below;
            end++) {
          below = Math.max(below, all.get(end).endRow());
        }
        int top = all.get(first).row();
        List<Table.Cell> cells =
            all.subList(first, end).stream().filter(it -> columns.contains(it.column())).toList();
        rows.add(
            new Row(
                all.get(first).firstParagraph(),
                all.get(end - 1).endParagraph(),
                cells,
                cells.stream().map(this::textOf).toList(),
                cells.stream()
                    .map(it -> it.row() - top + ":" + it.rowSpan() + "x" + it.columnSpan())
                    .toList()
                    .toString()));
      }
      return rows;
    }
  }

  /** Its shape says where its cells lie, so rows of one shape can be compared cell by cell. */
  private record Row(int first, int end, List<Table.Cell> cells, List<String> texts, String shape) {
    boolean fits(Row other) {
      return shape.equals(other.shape);
    }

    /** Returns whether half the cells are the same, of a row that fits. */
    boolean resembles(Row other) {
      int same = 0;
      for (int at = 0; at < texts.size(); at++) {
        same += !texts.get(at).isEmpty() && texts.get(at).equals(other.texts.get(at)) ? 1 : 0;
      }
      return 2 * same >= texts.size();
    }
  }

  private final Consumer<Hunk> paired;
  private final Consumer<Hunk> replaced;
  private int oldDone;
  private int done;

  private TableDiff(Side old, Side revised, Consumer<Hunk> paired, Consumer<Hunk> replaced) {
    this.paired = paired;
    this.replaced = replaced;
    oldDone = old.table.firstParagraph();
    done = revised.table.firstParagraph();
  }

  /** Gives the paragraphs of each pair of cells, and of the rows and cells between, in order. */
  static void compare(Side old, Side revised, Consumer<Hunk> paired, Consumer<Hunk> replaced) {
    Set<Integer> oldColumns = new HashSet<>();
    Set<Integer> columns = new HashSet<>();
    for (Hunk pair : pairedColumns(old, revised)) {
      oldColumns.add(pair.from());
      columns.add(pair.newFrom());
    }
    List<Row> were = old.rows(oldColumns);
    List<Row> are = revised.rows(columns);
    List<BiPredicate<Row, Row>> tests =
        List.of(
            (one, other) -> one.texts.equals(other.texts) && one.fits(other),
            (one, other) -> one.fits(other) && one.resembles(other),
            Row::fits);
    TableDiff diff = new TableDiff(old, revised, paired, replaced);
    for (Hunk pair : Hunk.pairsAround(Hunk.between(were, are, tests), were.size())) {
      diff.compare(were.get(pair.from()), are.get(pair.newFrom()));
    }
    diff.replaceUpTo(old.table.endParagraph(), revised.table.endParagraph());
  }

  /**
   * Where cells are merged, the columns stay in their places, and rows that differ are replaced.
   */
  private static List<Hunk> pairedColumns(Side old, Side revised) {
    if (old.hasMergedCells() || revised.hasMergedCells()) {
      return Hunk.pairsAround(
          List.of(), Math.max(old.table.columnCount(), revised.table.columnCount()));
    }
    List<BiPredicate<List<String>, List<String>>> tests =
        List.of(List::equals, TableDiff::areAlike, (one, other) -> true);
    return Hunk.pairsAround(
        Hunk.between(old.columns(), revised.columns(), tests), old.table.columnCount());
  }

  /** Returns whether half the cells of the shorter column have a text that the other has. */
  private static boolean areAlike(List<String> one, List<String> other) {
    Set<String> texts = new HashSet<>(other);
    long shared = one.stream().filter(it -> !it.isEmpty() && texts.contains(it)).count();
    return 2 * shared >= Math.min(one.size(), other.size());
  }

  private void compare(Row was, Row is) {
    replaceUpTo(was.first, is.first);
    for (int at = 0; at < was.cells.size(); at++) {
      Table.Cell old = was.cells.get(at);
      Table.Cell cell = is.cells.get(at);
      replaceUpTo(old.firstParagraph(), cell.firstParagraph());
      paired.accept(new Hunk(oldDone, old.endParagraph(), done, cell.endParagraph()));
      oldDone = old.endParagraph();
      done = cell.endParagraph();
    }
    replaceUpTo(was.end, is.end);
  }

  private void replaceUpTo(int oldParagraph, int paragraph) {
    if (oldParagraph > oldDone || paragraph > done) {
      replaced.accept(new Hunk(oldDone, oldParagraph, done, paragraph));
    }
    oldDone = oldParagraph;
    done = paragraph;
  }
}
