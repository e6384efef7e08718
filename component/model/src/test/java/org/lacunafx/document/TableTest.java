package org.lacunafx.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.text.Fragment;

class TableTest {
  private static Fragment<ParagraphStyle, TextStyle> text(String text) {
    return Fragment.of(text, ParagraphStyle.BODY, TextStyle.PLAIN);
  }

  private static Fragment<ParagraphStyle, TextStyle> merged() {
    return new TableBuilder()
        .row()
        .cell(text("a"), TableCell.PLAIN.withSpans(2, 1))
        .cell("b")
        .cell("c")
        .row()
        .cell(text("d\ne"), TableCell.PLAIN.withSpans(1, 2))
        .row()
        .cell(text("f"), TableCell.PLAIN.withSpans(9, 1))
        .build();
  }

  @Test
  void theBuilderFillsAndTrims() {
    assertEquals("{a,b,c/^,d\ne,^/f,,}", Grids.print(RichDocument.of(merged())));
    var covered =
        new TableBuilder()
            .row()
            .cell(text("a"), TableCell.PLAIN.withSpans(2, 1))
            .row()
            .row()
            .cell("b");
    assertEquals("{a/b}", Grids.print(RichDocument.of(covered.build())));
  }

  @Test
  void tooManyCellsAreRefused() {
    var builder =
        new TableBuilder().row().cell(text(""), TableCell.PLAIN.withSpans(1, 600_000)).row();
    var error = assertThrows(IllegalArgumentException.class, () -> builder.cell(""));
    assertTrue(error.getMessage().contains("1,000,000"));
  }

  @Test
  void tiedRowsAreReadTogether() {
    var document = RichDocument.of(merged());
    assertEquals(2, Table.rowsAt(document, 4).orElseThrow().rowCount());
    assertEquals(5, Table.rowsAt(document, 6).orElseThrow().firstParagraph());
  }

  @Test
  void aRowIsFoundWhileATransactionHasLeftItShort() {
    var document =
        RichDocument.of(
            new TableBuilder().row().cell("a").cell("b").row().cell("c").cell("d").build());
    document.transact(
        () -> {
          document.splice(5, 7, Fragment.of("", document.paragraphStyle(2), TextStyle.PLAIN));
          assertEquals(2, Table.rowsAt(document, 2).orElseThrow().cellOf(2).firstParagraph());
        });
    assertEquals("{a,b/c,}", Grids.print(document));
  }

  @Test
  void aTableTakesParagraphsOfItsOwnAndTextStaysInItsCell() {
    var document = RichDocument.of("xy");
    document.replace(1, 1, new TableBuilder().cell("a").cell("b").build());
    assertEquals("x\n{a,b}\ny", Grids.print(document));
    document.replace(2, 2, "1\n2");
    document.replace(8, 8, new TableBuilder().cell("3").cell("4").build());
    assertEquals("x\n{1\n2a,b3\n4}\ny", Grids.print(document));
    document.replace(2, 4, "");
    assertEquals("x\n{2a,b3\n4}\ny", Grids.print(document));
    document.replace(2, document.length(), "z\nz");
    assertEquals("x\nz\nz", Grids.print(document));
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void noEditLeavesABrokenGrid(long seed) {
    var random = new Random(seed);
    var document = RichDocument.of(merged());
    var start = document.snapshot();
    for (int step = 0; step < 500; step++) {
      int from = random.nextInt(document.length() + 1);
      int to = Math.min(document.length(), from + random.nextInt(12));
      int at = document.paragraphAt(from);
      var part =
          TableCell.PLAIN
              .withOpens(TableCell.Opens.values()[random.nextInt(4)])
              .withSpans(1 + random.nextInt(3), 1 + random.nextInt(3));
      switch (random.nextInt(6)) {
        case 0 -> document.replace(from, to, merged());
        case 1 -> document.splice(from, to, merged().slice(random.nextInt(6), 9));
        case 2 ->
            document.restyleParagraphs(
                at, at + 1, it -> it.withCell(random.nextBoolean() ? part : null));
        default -> document.replace(from, to, "x\ny".substring(random.nextInt(4)));
      }
      Grids.print(document); // It asserts that each place has exactly one cell.
    }
    while (document.history().canUndo()) {
      document.history().undo();
    }
    assertEquals(start, document.snapshot());
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void repairingTheRowsNearAnEditLeavesNothingForTheWholeTable(long seed) {
    var random = new Random(seed);
    for (int round = 0; round < 150; round++) {
      var document = RichDocument.of(tall(3, 100));
      document.replace(document.length(), document.length(), tall(2 + round % 2, 200));
      for (int step = 0; step < 3; step++) {
        int from = random.nextInt(document.length() + 1);
        int to = Math.min(document.length(), from + random.nextInt(10));
        int at = document.paragraphAt(from);
        var part =
            TableCell.PLAIN
                .withOpens(TableCell.Opens.values()[random.nextInt(4)])
                .withSpans(1 + random.nextInt(5), 1 + random.nextInt(2));
        switch (random.nextInt(4)) {
          case 0 -> document.splice(from, to, merged().slice(random.nextInt(6), 9));
          case 1 -> document.restyleParagraphs(at, at + 1, it -> it.withCell(part));
          case 2 -> document.splice(from, to, document.slice(from, from));
          default -> document.replace(from, to, "");
        }
        assertEquals(
            RichDocument.of(document.snapshot()).snapshot(), document.snapshot(), "round " + round);
      }
    }
  }

  @Test
  void rowsAroundAreThoseAskedForAndOneMoreOnEachSide() {
    var document = RichDocument.of(tall(3, 100));
    Table rows = Table.rowsAround(document, 16, 0, 16, 19).orElseThrow();
    assertEquals(
        List.of(12, 24, 4), List.of(rows.firstParagraph(), rows.endParagraph(), rows.rowCount()));
  }

  private static Fragment<ParagraphStyle, TextStyle> tall(int columns, double width) {
    var table = new TableBuilder();
    for (int cell = 0; cell < 10 * columns; cell++) {
      (cell % columns == 0 ? table.row() : table)
          .nestingCell(text("x"), Container.cell(TableCell.PLAIN).with(Setting.TABLE_WIDTH, width));
    }
    return table.build();
  }
}
