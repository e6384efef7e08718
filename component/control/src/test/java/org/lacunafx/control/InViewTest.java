package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.lacunafx.control.support.OperatingSystem;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Run;
import org.lacunafx.text.Selection;

/** The caret stays in view, and keys stay in the editor. */
class InViewTest extends EditorHarness {
  private boolean caretShows() {
    return get(
        () ->
            editor
                .caretBounds(editor.getCaretPosition())
                .filter(it -> it.getMinY() >= 0 && it.getMaxY() <= editor.getHeight())
                .isPresent());
  }

  @Test
  void afterUndoOfAStyleThatWasScrolledAway() {
    show(numberedLines(500));
    select(0, 4);
    run(EditorAction.BOLD);
    fx(() -> editor.lookup(".page").fireEvent(scroll(0, -3000, false, false)));
    assertFalse(caretShows());
    run(EditorAction.UNDO);
    assertTrue(caretShows());
  }

  @Test
  void afterZoomingAndOpeningTheFindBar() {
    show(numberedLines(500));
    IntStream.range(0, 40).forEach(i -> run(EditorAction.MOVE_DOWN));
    run(EditorAction.ZOOM_IN, EditorAction.ZOOM_IN);
    assertTrue(caretShows());
    run(EditorAction.REPLACE);
    assertTrue(caretShows());
  }

  @Test
  void aKeyThatTypesGoesNoFurther() {
    var heard = new ArrayList<KeyCode>();
    fx(
        () -> {
          root.addEventHandler(KeyEvent.KEY_PRESSED, event -> heard.add(event.getCode()));
          root.getScene()
              .getAccelerators()
              .put(KeyCombination.valueOf("N"), () -> heard.add(KeyCode.N));
        });
    type(KeyCode.N, KeyCode.SPACE, KeyCode.SLASH, KeyCode.F5, KeyCode.ESCAPE);
    assertEquals("n /", document().text());
    assertEquals(List.of(KeyCode.F5, KeyCode.ESCAPE), heard);
    fx(() -> editor.setEditable(false));
    type(KeyCode.SPACE);
    assertTrue(heard.contains(KeyCode.SPACE));
  }

  @Test
  void theMenuKeyAndShiftF10AskForTheContextMenu() {
    assumeTrue(OperatingSystem.CURRENT != OperatingSystem.WINDOWS, "Windows asks by itself");
    var asked = new ArrayList<Boolean>();
    fx(
        () -> {
          editor.setOnContextMenuRequested(event -> asked.add(event.isKeyboardTrigger()));
          editor.fireEvent(
              new KeyEvent(
                  KeyEvent.KEY_PRESSED, "", "", KeyCode.CONTEXT_MENU, false, false, false, false));
          editor.setOnContextMenuRequested(null);
          editor.fireEvent(
              new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.F10, true, false, false, false));
        });
    assertEquals(List.of(true), asked);
    var menus =
        get(() -> Window.getWindows().stream().filter(ContextMenu.class::isInstance).toList());
    assertEquals(1, menus.size());
    fx(menus.get(0)::hide);
  }

  @Test
  void escapeCancelsADrag() {
    show("one two three");
    select(0, 3);
    Bounds from = caret(1);
    fx(
        () -> {
          MonkeyTest.mouse(
              editor, MouseEvent.MOUSE_PRESSED, from.getMinX() + 2, from.getCenterY(), 1);
          MonkeyTest.mouse(editor, MouseEvent.MOUSE_DRAGGED, 400, from.getCenterY(), 1);
          editor.fireEvent(
              new KeyEvent(
                  KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false));
          MonkeyTest.mouse(editor, MouseEvent.MOUSE_RELEASED, 400, from.getCenterY(), 1);
        });
    assertEquals("one two three", document().text());
    assertEquals(new Selection(0, 3), editor.getSelection());
  }

  @Test
  void rightLeavesInlineCodeBeforeItLeavesTheParagraph() {
    show(RichDocument.of(html("<p><code>a</code><p>b")));
    select(1, 1);
    run(EditorAction.MOVE_RIGHT);
    write("x");
    assertEquals(List.of(new Run<>(1, 2, TextStyle.PLAIN)), document().runs(1, 2));
    run(EditorAction.MOVE_RIGHT);
    assertEquals(3, editor.getCaretPosition());
  }
}
