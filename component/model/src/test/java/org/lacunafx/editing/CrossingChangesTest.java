package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Command;
import org.lacunafx.document.Grids;
import org.lacunafx.document.Review;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TrackedChange;
import org.lacunafx.text.Selection;

/**
 * Authors add and delete rows and columns, and each is accepted or rejected, in any order. Every
 * cell names its row and its column, and must end up in both. Set {@code fuzz.rounds} for more.
 */
class CrossingChangesTest {
  private RichDocument document;
  private SplittableRandom random;

  /** The names of the rows and columns that there have been, in order. */
  private final List<Character> rows = new ArrayList<>();

  private final List<Character> columns = new ArrayList<>();
  private final Set<Character> deleted = new HashSet<>();
  private final Set<Character> absentAtEnd = new HashSet<>();
  private final Set<String> filled = new HashSet<>();
  private final Set<String> accepted = new HashSet<>();

  @Test
  void everyCellStaysInItsRowAndItsColumn() {
    for (int seed = 0; seed < Integer.getInteger("fuzz.rounds", 300); seed++) {
      new CrossingChangesTest().check(seed);
    }
  }

  private void check(int seed) {
    random = new SplittableRandom(seed);
    document = Notation.parse("|x\n{,,,/,,,/,,,/,,,}\ny").document();
    rows.addAll(List.of('a', 'b', 'c', 'd'));
    columns.addAll(List.of('0', '1', '2', '3'));
    fill();
    for (int turn = 0; turn < 3; turn++) {
      document.review().setAuthor("author " + turn).setTracking(true);
      Axis axis = random.nextBoolean() ? Axis.ROWS : Axis.COLUMNS;
      edit(axis, (char) ((axis == Axis.ROWS ? 'e' : '4') + turn));
    }
    String name = "seed " + seed + ", " + accepted + "\n" + Grids.print(document);
    decideOneByOne(document.review().setAuthor("reader"), name);
    Table table = Table.at(document, 1).orElseThrow();
    assertEquals(expected(), table.cells().stream().map(this::textOf).sorted().toList(), name);
    assertEquals(table.rowCount(), without(absentAtEnd, rows).size(), name);
    for (Table.Cell cell : table.cells()) {
      for (Table.Cell other : table.cells()) {
        if (!textOf(cell).isEmpty() && !textOf(other).isEmpty()) {
          assertEquals(
              cell.row() == other.row(), textOf(cell).charAt(0) == textOf(other).charAt(0), name);
          assertEquals(
              cell.column() == other.column(),
              textOf(cell).charAt(1) == textOf(other).charAt(1),
              name);
        }
      }
    }
  }

  private void edit(Axis axis, char fresh) {
    List<Character> lines = axis == Axis.ROWS ? rows : columns;
    List<Character> present = without(deleted, lines);
    int index = random.nextInt(present.size());
    Table table = Table.at(document, 1).orElseThrow();
    Table.Cell cell = axis == Axis.ROWS ? table.cellAt(index, 0) : table.cellAt(0, index);
    boolean adds = random.nextBoolean();
    boolean after = random.nextBoolean();
    boolean accepts = random.nextBoolean();
    Command command = adds ? Tables.add(axis, after) : Tables.delete(axis);
    Selection caret = Selection.at(document.paragraphStart(cell.firstParagraph()));
    document.transact(() -> command.apply(document, caret));
    if (adds) {
      lines.add(lines.indexOf(present.get(index)) + (after ? 1 : 0), fresh);
      fill();
    } else {
      deleted.add(present.get(index));
    }
    if (accepts) {
      accepted.add(document.review().author());
    }
    if (adds != accepts) {
      absentAtEnd.add(adds ? fresh : present.get(index));
    }
  }

  private void fill() {
    List<Table.Cell> cells = Table.at(document, 1).orElseThrow().cells();
    for (Table.Cell cell : cells) {
      String name =
          ""
              + without(deleted, rows).get(cell.row())
              + without(deleted, columns).get(cell.column());
      if (filled.add(name)) {
        int start = document.paragraphStart(cell.firstParagraph());
        document.replace(start, start, name);
      }
    }
  }

  private void decideOneByOne(Review review, String name) {
    for (int left = 99; review.hasChanges(); left--) {
      List<TrackedChange> one =
          List.of(review.changes().get(random.nextInt(review.changes().size())));
      boolean accept = accepted.contains(one.get(0).revision().author());
      assertTrue(left > 0 && (accept ? review.accept(one) : review.reject(one)), name);
    }
  }

  private List<String> expected() {
    return without(absentAtEnd, rows).stream()
        .flatMap(row -> without(absentAtEnd, columns).stream().map(column -> "" + row + column))
        .map(it -> filled.contains(it) ? it : "")
        .sorted()
        .toList();
  }

  private String textOf(Table.Cell cell) {
    return document.text(
        document.paragraphStart(cell.firstParagraph()),
        document.paragraphEnd(cell.endParagraph() - 1));
  }

  private static List<Character> without(Set<Character> gone, List<Character> lines) {
    return lines.stream().filter(it -> !gone.contains(it)).toList();
  }
}
