package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;

class TableEditingTest extends EditorHarness {
  private void showGrid() {
    show(
        RichDocument.of(
            new TableBuilder().row().cell("a1\nx").cell("b1").row().cell("a2").cell("b2").build()));
  }

  private String caretParagraph() {
    var paragraph = document().paragraph(document().paragraphAt(editor.getCaretPosition()));
    return document().text(paragraph.start(), paragraph.end());
  }

  @Test
  void theSizePickerInsertsAndTabFillsIn() {
    clickOn(".menu-table");
    Region twoWide =
        (Region)
            nodes(lookup(".lacuna-size-picker").query(), GridPane.class)
                .get(0)
                .getChildren()
                .get(1);
    assertEquals(18, twoWide.getWidth());
    clickOn(twoWide);
    write("a").push(KeyCode.TAB).write("b").push(KeyCode.TAB).write("c");
    assertEquals("a\nb\nc\n\n", document().text());
    assertEquals(2, Table.at(document(), 0).orElseThrow().rowCount());
  }

  @Test
  void arrowsFollowTheScreenAndFindAWayOut() {
    showGrid();
    clickOn(at(6, 0)).push(KeyCode.DOWN);
    assertEquals("b2", caretParagraph());
    push(KeyCode.HOME).push(KeyCode.LEFT).push(KeyCode.UP);
    assertEquals("x", caretParagraph());
    push(KeyCode.UP).push(KeyCode.UP).write("top");
    push(EditorAction.MOVE_DOCUMENT_END).push(KeyCode.DOWN).write("end");
    assertEquals("top\na1\nx\nb1\na2\nb2\nend", document().text());
    assertTrue(
        document().paragraphStyle(0).cell().isEmpty()
            && document().paragraphStyle(6).cell().isEmpty());
  }

  @Test
  void aSelectionAcrossCellsIsARectangleThatDeleteClears() {
    showGrid();
    moveTo(at(6, 0)).press(MouseButton.PRIMARY).moveTo(at(12, 0)).release(MouseButton.PRIMARY);
    push(SHORTCUT, KeyCode.C).push(KeyCode.DELETE);
    assertEquals("a1\nx\n\na2\n", document().text());
    assertEquals("b1\nb2", get(() -> Clipboard.getSystemClipboard().getString()));
  }

  @Test
  void aClickFarDownAMergedCellGoesToItsText() {
    TableBuilder table =
        new TableBuilder()
            .row()
            .cell(
                Fragment.of("merged", ParagraphStyle.BODY, TextStyle.PLAIN),
                TableCell.PLAIN.withSpans(100, 1))
            .cell("first");
    IntStream.range(1, 100).forEach(row -> table.row().cell("row " + row));
    show(RichDocument.of(table.build()));
    int beside = document().text().indexOf("row 90");
    select(beside, beside);
    clickOn(at(beside, -60));
    assertEquals("merged", caretParagraph());
  }

  @Test
  void aColumnsEdgeCanBeDragged() {
    showGrid();
    double before = caret(5).getMinX();
    moveTo(at(5, -7)).press(MouseButton.PRIMARY).moveBy(-200, 0).release(MouseButton.PRIMARY);
    assertEquals(before - 200, caret(5).getMinX(), 2);
    assertEquals(caret(5).getMinX(), caret(11).getMinX());
  }

  @Test
  void aDraftShowsInItsCell() {
    showGrid();
    select(7, 7);
    fx(() -> editor.fireEvent(composed("ka", "")));
    assertEquals(List.of("a1", "b1", "ka"), screen().subList(0, 3));
  }

  @Test
  void onlyVisibleRowsBecomeNodes() {
    var table = new TableBuilder();
    IntStream.range(0, 2000).forEach(row -> table.row().cell("row " + row).cell("x"));
    show(RichDocument.of(table.build()));
    select(document().paragraphStart(2000), document().paragraphStart(2000));
    assertTrue(screen().contains("row 1000") && screen().size() < 50, screen().toString());
  }
}
