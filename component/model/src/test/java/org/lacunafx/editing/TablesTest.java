package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lacunafx.editing.Notation.check;
import static org.lacunafx.editing.Notation.checkCommand;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Command;
import org.lacunafx.document.Grids;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Selection;

class TablesTest {
  @Test
  void insertsAndDeletesATable() {
    checkCommand(Tables.insert(2, 2), "a|b", "a\n{|,/,}\nb");
    checkCommand(Tables.insert(1, 1), "|", "{|}\n");
    checkCommand(Tables::deleteTable, "a\n{b,c|}\nd", "a\n|d");
    checkCommand(Tables::deleteTable, "{b,c|}", "|");
  }

  @Test
  void addsAndDeletesRowsAndColumns() {
    checkCommand(Tables.add(Axis.ROWS, false), "{a,b|/c,d}", "{,|/a,b/c,d}");
    checkCommand(Tables.add(Axis.COLUMNS, true), "{a|,b/c,d}\n", "{a,|,b/c,,d}\n");
    checkCommand(Tables.delete(Axis.ROWS), "{a|,b/c,d}", "{|c,d}");
    checkCommand(Tables.delete(Axis.COLUMNS), "{a|,b/c,d}", "{|b/d}");
    checkCommand(Tables.delete(Axis.COLUMNS), "{a|/c}\nz", "|z");
  }

  @Test
  void mergesAndSplits() {
    checkCommand(Tables::merge, "{[a,b/c],d}", "{|a\nc,b/^,d}");
    checkCommand(Tables::merge, "{[a,b/c,d]/e,f}", "{|a\nb\nc\nd,^/e,f}");
    check(merged(Tables::split), "{[a,b/c],d}", "{|a\nc,b/,d}");
    check(
        merged((document, at) -> Tables.delete(Axis.ROWS).apply(document, Selection.at(4))),
        "{[a,b/c],d}",
        "{a\nc,|d}");
    check(
        merged((document, at) -> Tables.add(Axis.ROWS, true).apply(document, Selection.at(4))),
        "{[a,b/c],d}",
        "{a\nc,b/^,|/^,d}");
  }

  private static Consumer<EditSession> merged(Command then) {
    return session -> {
      session.run(Tables::merge);
      session.run(then);
    };
  }

  @Test
  void tabGoesFromCellToCellAndAddsARow() {
    checkCommand(Typing::tab, "{a|,b}", "{a,[b]}");
    checkCommand(Typing::backTab, "{a,b/c|,d}", "{a,[b]/c,d}");
    checkCommand(Typing::tab, "{a,b|}\nz", "{a,b/|,}\nz");
  }

  @Test
  void deletingClearsCellsAndNeverJoinsThem() {
    checkCommand(Deleting::backward, "{a,|b}", "{a,|b}");
    checkCommand(Deleting::forward, "{a|,b}", "{a|,b}");
    checkCommand(Deleting::backward, "{a,b}\n|c", "{a,b|}\nc");
    checkCommand(Deleting::backward, "{a,b[b/c,d]d}", "{a,|/c,}");
    checkCommand(Deleting::backward, "x[y\n{a,b]b/c,d}", "x|\n{,b/c,d}");
    checkCommand(Deleting::backward, "x[y\n{a,b}\ny]z", "x|z");
    checkCommand(Deleting::backward, "{[a,b}\nz]", "|");
    checkCommand(Deleting::backward, "[z\n{a,b]}", "|");
  }

  @Test
  void aTableGoesOnlyWhenAllOfItsRowsAreDeleted() {
    checkCommand(Deleting::backward, "x[y\n{a/b]/c/d/e}", "x|\n{//c/d/e}");
    checkCommand(Deleting::backward, "{a/b/c/[d/e}\nx]y", "{a/b/c/|/}\ny");
    checkCommand(Deleting::backward, "x[y\n{a/b/c/d]/e}", "x|\n{////e}");
    checkCommand(Deleting::backward, "x[y\n{a/b/c/d/e]}\nz", "x|\nz");
  }

  @Test
  void enterStaysInTheCellOrMakesRoomBeforeTheTable() {
    check(EditSession::enter, "{a|b,c}", "{a\n|b,c}");
    check(EditSession::enter, "{|a,b}", "|\n{a,b}");
  }

  @Test
  void pastingFillsCellsAndGrowsTheTable() {
    checkCommand(
        Transfers.pasteText("1\t2\r\n3\t4\r\n", TextStyle.PLAIN), "{a,b|}\n", "{a,1,2/,3,|4}\n");
    var source = Notation.parse("{a,[b/c,d]}");
    var column = Transfers.copy(source.document(), source.selection());
    checkCommand(Transfers.paste(column), "{|1,2/3,4}", "{b,2/|d,4}");
    checkCommand(Transfers.paste(column), "x|", "x\n{b/d}\n|");
  }

  @Test
  void aListDoesNotCountOnFromItemsThatArePastedIntoNewCells() {
    var session = Notation.parse("{[a,b/c,d]}\n");
    session.run(Lists.mark(ListMarker.DECIMAL));
    RichDocument document = session.document();
    var row = Transfers.copy(document, new Selection(0, 3));
    session.select(Selection.at(2));
    session.run(Transfers.paste(row));
    assertEquals("{a,a,b/c,d,}\n", Grids.print(document));
    assertEquals(1, new ListNumbers(document).numberOf(3));
  }

  @Test
  void positionsStayInTheirCells() {
    var session = Notation.parse("{a|,bc/d,e}");
    var position = session.document().track(3);
    session.run(Tables.add(Axis.COLUMNS, false));
    session.run(Tables.add(Axis.ROWS, false));
    assertEquals('c', session.document().charAt(position.offset()));
  }

  @Test
  void newAndOverwrittenCellsAreAlignedAsTheirColumn() {
    var session = Notation.parse("{a,b|}\nz");
    session.run(Formatting.restyleParagraphs(it -> it.withAlignment(Alignment.END)));
    session.run(Typing::tab);
    session.run(Transfers.pasteText("1\t2\n3\t4", TextStyle.PLAIN));
    assertEquals(
        List.of(1, 3, 5),
        IntStream.range(0, 7)
            .filter(it -> session.document().paragraphStyle(it).alignment() == Alignment.END)
            .boxed()
            .toList());
  }

  @Test
  void theHeaderOfALongTableIsToggledFromItsFootAndNoOtherTableIs() {
    var session = Notation.parse("{x,y}\n{" + "a,b/".repeat(2000) + "c|,d}\n{z,w}");
    RichDocument document = session.document();
    Supplier<List<Integer>> headers =
        () ->
            IntStream.range(0, document.paragraphCount())
                .filter(at -> document.paragraphStyle(at).cell().orElseThrow().header())
                .boxed()
                .toList();
    UnaryOperator<ParagraphStyle> asHeader =
        it -> it.withCell(it.cell().orElseThrow().withHeader(true));
    session.run(Tables::toggleHeaderRow);
    assertEquals(List.of(2, 3), headers.get());
    List.of(0, 3000, 4004).forEach(at -> document.restyleParagraphs(at, at + 2, asHeader));
    session.run(Tables::toggleHeaderRow);
    assertEquals(List.of(0, 1, 4004, 4005), headers.get());
  }

  @Test
  void formatsCells() {
    var session = Notation.parse("{a,b/c|,d}");
    session.run(Tables::toggleHeaderRow);
    session.run(Tables.shade(Rgb.of(0xFF0000)));
    session.run(Tables.resizeColumns(3, 0, List.of(1.0, 3.0)));
    Table table = Table.rowsAt(session.document(), 3).orElseThrow();
    assertEquals(List.of(1.0, 3.0), table.columnWidths());
    assertEquals(Optional.of(Rgb.of(0xFF0000)), table.cellAt(0, 0).format().shade());
    assertFalse(table.cellAt(0, 0).format().header());
    assertTrue(session.document().paragraphStyle(1).cell().orElseThrow().header());
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void rearrangingLosesNoTextAndLeavesNoHole(long seed) {
    var random = new Random(seed);
    var session = Notation.parse("|x\n{a,b,c/d,e,f/g,h,i}\ny");
    var document = session.document();
    List<Command> commands =
        List.of(
            Tables::merge,
            Tables::split,
            Tables::split,
            Tables.add(Axis.ROWS, true),
            Tables.add(Axis.ROWS, false),
            Tables.add(Axis.COLUMNS, true),
            Tables.add(Axis.COLUMNS, false),
            Tables::toggleHeaderRow);
    for (int step = 0; step < 40; step++) {
      int anchor = random.nextInt(document.length() + 1);
      session.select(
          new Selection(anchor, Math.min(document.length(), anchor + random.nextInt(4))));
      session.run(commands.get(random.nextInt(commands.size())));
      assertEquals(11, Notation.print(session).chars().filter(Character::isLetter).count());
    }
  }

  @Test
  void rowsComeAndGoInTheMiddleOfALongTable() {
    var session = Notation.parse("|x\n{a,b/c,d/e,f/g,h/i,j/k,l/m,n}\ny");
    var document = session.document();
    session.select(Selection.at(document.text().indexOf('g')));
    session.run(Tables.add(Axis.ROWS, true));
    session.type("z");
    session.select(Selection.at(document.text().indexOf('e')));
    session.run(Tables.delete(Axis.ROWS));
    assertEquals("x\n{a,b/c,d/g,h/z,/i,j/k,l/m,n}\ny", Grids.print(document));
    session.run(Transfers.pasteText("1\t2\n3\t4\n5\t6\n7\t8", TextStyle.PLAIN));
    assertEquals("x\n{a,b/c,d/1,2/3,4/5,6/7,8/m,n}\ny", Grids.print(document));
    session.run(Tables.add(Axis.COLUMNS, true));
    assertEquals("x\n{a,b,/c,d,/1,2,/3,4,/5,6,/7,8,/m,n,}\ny", Grids.print(document));
  }
}
