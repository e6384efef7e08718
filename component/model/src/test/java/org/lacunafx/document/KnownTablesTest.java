package org.lacunafx.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.text.Fragment;

class KnownTablesTest {
  @Test
  void typingInATableDoesNotReadItAgain() {
    var document = RichDocument.of(withMergedColumn());
    Table table = Table.at(document, 0).orElseThrow();
    document.replace(1, 1, "x");
    document.restyleParagraphs(0, 5, it -> it.withHeading(1));
    assertSame(table, Table.at(document, 1).orElseThrow());
  }

  @Test
  void paragraphsAndTablesInACellOnlyShiftTheCellsAfterIt() {
    var document = RichDocument.of(withMergedColumn());
    Table before = Table.rowsAt(document, 0).orElseThrow();
    int at = document.paragraphEnd(10);
    document.replace(at, at, "\n");
    document.paste(at, at, new TableBuilder().cell("a").cell("b").build());
    Table after = Table.rowsAt(document, 0).orElseThrow();
    assertSame(before.cellOf(9), after.cellOf(9));
    assertEquals(Table.at(document.snapshot(), 0).orElseThrow().cells(), after.cells());
    assertEquals(KnownTables.LONG + 1, before.endParagraph());
    assertEquals(document.paragraphCount(), after.endParagraph());
  }

  @Test
  void readingAShortTableDoesNotForgetALongOne() {
    var document = RichDocument.of("\n\n");
    document.replace(2, 2, new TableBuilder().cell("a").cell("b").build());
    document.replace(0, 0, withMergedColumn());
    Table tied = Table.rowsAt(document, 0).orElseThrow();
    int cell = document.paragraphAt(document.text().indexOf("a\nb"));
    assertEquals(1, Table.rowsAt(document, cell).orElseThrow().rowCount());
    assertSame(tied, Table.rowsAt(document, 0).orElseThrow());
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void whatIsKnownAgreesWithReadingAfresh(long seed) {
    var random = new Random(seed);
    for (int round = 0; round < 15; round++) {
      var document = RichDocument.of("above\n\nbelow");
      document.replace(6, 6, withMergedColumn());
      document.paste(40, 40, withMergedColumn());
      for (int step = 0; step < 25; step++) {
        edit(document, random);
        var copy = document.snapshot();
        assertEquals(RichDocument.of(copy).snapshot(), copy, "nothing is left to repair");
        for (int level = 0; level < 2; level++) {
          int at = random.nextInt(copy.paragraphCount());
          assertAlike(Table.at(copy, at, level), Table.at(document, at, level));
          assertAlike(Table.rowsAt(copy, at, level), Table.rowsAt(document, at, level));
          assertAlike(
              Table.rowsAround(copy, at, level, at, at),
              Table.rowsAround(document, at, level, at, at));
        }
      }
    }
  }

  private static void assertAlike(Optional<Table> expected, Optional<Table> actual) {
    assertEquals(expected.map(Table::cells), actual.map(Table::cells));
  }

  private static void edit(RichDocument document, Random random) {
    int from = random.nextInt(random.nextInt(4) == 0 ? 8 : document.length() + 1);
    int to = Math.min(document.length(), from + random.nextInt(4));
    int at = document.paragraphAt(from);
    int end = Math.min(document.paragraphCount(), at + 1 + random.nextInt(3));
    switch (random.nextInt(9)) {
      case 0 -> document.history().undo();
      case 1 -> document.replace(from, to, "");
      case 2 -> document.paste(from, from, new TableBuilder().cell("a").cell("b").build());
      case 3 -> document.restyleParagraphs(at, end, it -> it.withQuote(!it.quote()));
      case 4 -> document.restyleParagraphs(at, end, it -> it.withCell(TableCell.CONTINUED));
      default -> document.replace(from, from, "\n".repeat(1 + random.nextInt(2)));
    }
  }

  private static Fragment<ParagraphStyle, TextStyle> withMergedColumn() {
    var table = new TableBuilder();
    table.cell(
        Fragment.of("all", ParagraphStyle.BODY, TextStyle.PLAIN),
        TableCell.PLAIN.withSpans(KnownTables.LONG, 1));
    for (int row = 0; row < KnownTables.LONG; row++) {
      (row == 0 ? table : table.row()).cell("row " + row);
    }
    return table.build();
  }
}
