package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Selection;
import org.testfx.util.WaitForAsyncUtils;

class CaretsTest extends EditorHarness {
  private void assertCarets(Integer... offsets) {
    assertEquals(Stream.of(offsets).map(Selection::at).toList(), get(editor::getSelections));
  }

  private void mouse(int from, int to, KeyCode... held) {
    Bounds start = caret(from);
    Bounds end = caret(to);
    fx(
        () -> {
          MonkeyTest.mouse(
              editor, MouseEvent.MOUSE_PRESSED, start.getMinX(), start.getCenterY(), 1, held);
          MonkeyTest.mouse(
              editor, MouseEvent.MOUSE_DRAGGED, end.getMinX(), end.getCenterY(), 1, held);
          MonkeyTest.mouse(
              editor, MouseEvent.MOUSE_RELEASED, end.getMinX(), end.getCenterY(), 1, held);
        });
  }

  @Test
  void caretsBlinkTogetherAndShowAtOnceWhenTheyMove() {
    show("one two");
    fx(() -> editor.addCaret(4));
    Callable<List<Double>> opacities =
        () -> editor.lookupAll(".caret").stream().map(Node::getOpacity).toList();
    await(List.of(0.0, 0.0), opacities);
    await(List.of(1.0, 1.0), opacities);
    await(List.of(0.0, 0.0), opacities);
    assertEquals(
        List.of(1.0, 1.0),
        get(
            () -> {
              editor.execute(EditorAction.MOVE_RIGHT);
              root.layout();
              return opacities.call();
            }));
  }

  @Test
  void typingAtSeveralCaretsIsOneStepThatRestoresThem() {
    show("one two");
    fx(() -> editor.addCaret(4));
    write("xy");
    assertEquals("xyone xytwo", document().text());
    push(KeyCode.ESCAPE);
    assertCarets(8);
    run(EditorAction.UNDO);
    assertEquals("one two", document().text());
    assertCarets(0, 4);
    assertEquals(Selection.at(4), editor.getSelection());
    assertEquals(2, get(() -> editor.lookupAll(".caret").stream().filter(Node::isVisible).count()));
    assertThrows(RuntimeException.class, () -> fx(() -> editor.addCaret(8)));
    WaitForAsyncUtils.clearExceptions();
    assertCarets(0, 4);
  }

  @Test
  void keysAddCaretsThatKeepTheirColumnsAndMerge() {
    show("1234\n1\n1234\n1234");
    select(3, 3);
    push(EditorAction.ADD_CARET_BELOW);
    push(EditorAction.ADD_CARET_BELOW);
    assertCarets(3, 6, 10);
    run(EditorAction.MOVE_DOWN);
    assertCarets(6, 10, 15);
    run(EditorAction.MOVE_LINE_START, EditorAction.SELECT_RIGHT, EditorAction.BOLD);
    assertEquals(
        List.of(5, 7, 12),
        IntStream.range(0, 16).filter(at -> document().styleAt(at).bold()).boxed().toList());
    run(EditorAction.MOVE_UP, EditorAction.MOVE_UP, EditorAction.MOVE_UP);
    assertCarets(0);
  }

  @Test
  void eachCaretMovesInTheDirectionOfItsParagraph() {
    show("abc\nשלום");
    fx(() -> editor.selectRanges(List.of(Selection.at(1), Selection.at(6))));
    run(EditorAction.MOVE_RIGHT);
    assertCarets(2, 5);
  }

  @Test
  void theMouseAddsAndRemovesCaretsAndSelectsARectangle() {
    show("1234\n1\n1234");
    mouse(2, 2, KeyCode.ALT);
    mouse(9, 9, SHORTCUT);
    assertCarets(0, 2, 9);
    mouse(2, 2, KeyCode.ALT);
    assertCarets(0, 9);
    mouse(2, 11, KeyCode.ALT);
    assertEquals(
        List.of(new Selection(2, 4), Selection.at(6), new Selection(9, 11)),
        editor.getSelections());
    run(EditorAction.CUT);
    assertEquals("12\n1\n12", document().text());
    assertEquals(
        List.of("34", "", "34"),
        get(() -> Clipboard.getSystemClipboard().getString().lines().toList()));
    mouse(1, 1);
    assertCarets(1);
  }

  @Test
  void asManyPartsAsCaretsArePastedOneToEach() {
    show("a b\nc");
    fx(
        () -> {
          document().restyle(0, 1, it -> it.withBold(true));
          editor.selectRanges(List.of(new Selection(0, 1), new Selection(2, 5)));
        });
    run(EditorAction.COPY, EditorAction.MOVE_RIGHT, EditorAction.PASTE);
    assertEquals("aa b\ncb\nc", document().text());
    assertTrue(document().styleAt(1).bold());
    for (var pasted : Map.of("1\r\n2\r\n", "1-2", "x", "x-x").entrySet()) {
      show("-");
      fx(
          () -> {
            editor.addCaret(1);
            Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, pasted.getKey()));
          });
      run(EditorAction.PASTE);
      assertEquals(pasted.getValue(), document().text());
    }
  }

  @Test
  void anInputMethodComposesAtOneCaretAndCommitsAtAll() {
    show("a b");
    fx(
        () -> {
          editor.addCaret(2);
          editor.fireEvent(composed("にほん", ""));
        });
    assertEquals("a b", document().text());
    fx(() -> editor.fireEvent(composed("", "日本")));
    assertEquals("日本a 日本b", document().text());
  }

  @Test
  void twoCaretsInARowDeleteOneRow() {
    show(RichDocument.of(html("<table><tr><td>a<td>b<tr><td>c<td>d</table>")));
    fx(() -> editor.addCaret(2));
    run(EditorAction.DELETE_ROW);
    assertEquals("c\nd", document().text().strip());
  }

  @Test
  void tenThousandCaretsTypeMoveAndUndo() {
    show(numberedLines(10_000));
    var starts =
        IntStream.range(0, 10_000)
            .mapToObj(it -> Selection.at(document().paragraphStart(it)))
            .toList();
    fx(() -> editor.selectRanges(starts));
    fx(() -> editor.fireEvent(typed("x", false, false)));
    run(EditorAction.MOVE_LINE_END, EditorAction.NEW_PARAGRAPH);
    assertEquals(
        numberedLines(10_000).replace("line", "xline").replace("\n", "\n\n") + "\n",
        document().text());
    assertTrue(get(() -> editor.lookupAll(".caret").size()) < 50);
    run(EditorAction.UNDO, EditorAction.UNDO);
    assertEquals(starts, editor.getSelections());
  }
}
