package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.control.keys.KeyTable;
import org.lacunafx.control.support.OperatingSystem;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.text.Selection;

class KeyboardTest extends EditorHarness {
  @Test
  void typesSelectsStylesUndoesSavesAndReopens(@TempDir Path folder) throws IOException {
    write("one two").push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.LEFT).push(SHORTCUT, KeyCode.B);
    assertEquals(new Selection(7, 4), editor.getSelection());
    assertTrue(paintedText("two").getFont().getStyle().contains("Bold"));
    push(KeyCode.END).push(SHORTCUT, KeyCode.I).write("!").push(KeyCode.ENTER).write("x");
    assertEquals(TextStyle.PLAIN.withBold(true).withItalic(true), document().styleAt(9));
    push(SHORTCUT, KeyCode.Z).push(SHORTCUT, KeyCode.Z);
    assertTrue(editor.isCanRedo() && editor.isCanUndo() && editor.isModified());
    var saved = document().snapshot();
    DocumentFormats.write(document(), folder.resolve("a.lacuna"));
    show(DocumentFormats.read(folder.resolve("a.lacuna")));
    assertEquals(saved, document().snapshot());
    assertEquals(List.of("one ", "two", "!"), screen());
    assertFalse(editor.isCanUndo() || editor.isModified());
  }

  @Test
  void arrowsKeepTheirColumnAndHomeAndEndKeepToTheWrappedLine() {
    show("0123456789\n01\n0123456789\n" + "word ".repeat(200));
    select(8, 8);
    push(KeyCode.DOWN);
    assertEquals(13, editor.getCaretPosition());
    push(KeyCode.DOWN);
    assertEquals(22, editor.getCaretPosition());
    push(KeyCode.DOWN).push(KeyCode.END);
    int wrap = editor.getCaretPosition();
    assertTrue(wrap > 60 && wrap < 400, "the line wraps at " + wrap);
    push(KeyCode.HOME);
    assertEquals(25, editor.getCaretPosition());
    push(KeyCode.DOWN);
    assertEquals(wrap, editor.getCaretPosition());
  }

  @Test
  void noMoveOrClickSplitsAGrapheme() {
    show("a👨\u200D👩\u200D👧e\u0301🇩🇪");
    var stops = new TreeSet<Integer>();
    for (int i = 0; i < 5; i++) {
      stops.add(editor.getCaretPosition());
      push(KeyCode.RIGHT);
    }
    assertEquals(Set.of(0, 1, 9, 11, 15), stops);
    assertEquals(
        stops,
        get(
            () ->
                IntStream.range(0, 200)
                    .mapToObj(x -> editor.offsetAt(x, 15))
                    .collect(Collectors.toSet())));
  }

  @Test
  void pagesMoveTheViewAndTheCaretTogether() {
    show(numberedLines(1000));
    double y = caret(0).getMinY();
    push(KeyCode.PAGE_DOWN).push(KeyCode.PAGE_DOWN);
    assertTrue(document().paragraphAt(editor.getCaretPosition()) > 20);
    assertEquals(y, caret(editor.getCaretPosition()).getMinY(), 30);
    push(KeyCode.CONTROL, KeyCode.END);
    assertTrue(screen().contains("line 999"));
    push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.HOME);
    assertEquals("line 0", screen().get(0));
  }

  @Test
  void keysCanBeRebound() {
    show("ab");
    fx(() -> editor.getKeyMap().put(KeyCombination.valueOf("F2"), EditorAction.SELECT_ALL));
    assertFalse(editor.enabledProperty(EditorAction.COPY).get());
    push(KeyCode.F2);
    assertTrue(editor.enabledProperty(EditorAction.COPY).get());
  }

  @Test
  void thereIsAWayOut() {
    push(KeyCode.TAB);
    assertEquals("\t", document().text());
    push(KeyCode.CONTROL, KeyCode.TAB);
    assertTrue(other.isFocused());
  }

  @Test
  void altGrAndOptionTypeAndShortcutsDoNot() {
    assertTrue(OperatingSystem.WINDOWS.isTyping(typed("@", true, true)));
    assertTrue(OperatingSystem.MAC.isTyping(typed("€", false, true)));
    assertFalse(OperatingSystem.WINDOWS.isTyping(typed("f", false, true)));
    fx(
        () ->
            Stream.of(
                    typed("@", true, true),
                    typed("b", true, false),
                    typed("\uD83D", false, false),
                    typed("\uDE00", false, false))
                .forEach(editor::fireEvent));
    assertEquals("@😀", document().text());
    for (OperatingSystem system : OperatingSystem.values()) {
      for (KeyCombination key : KeyTable.forSystem(system).keySet()) {
        KeyCode code = assertInstanceOf(KeyCodeCombination.class, key).getCode();
        assertTrue(
            key.getAlt() == KeyCombination.ModifierValue.UP
                || code.isArrowKey()
                || Set.of(KeyCode.ENTER, KeyCode.DELETE, KeyCode.BACK_SPACE).contains(code),
            key.getName());
      }
    }
  }

  @Test
  void aDraftShowsButOnlyWhatIsCommittedIsTyped() {
    show("ab");
    select(1, 1);
    Point2D before = get(() -> editor.getInputMethodRequests().getTextLocation(0));
    assertEquals(at(1, 0).getX(), before.getX(), 1);
    fx(() -> editor.fireEvent(composed("nihon", "")));
    assertEquals(List.of("a", "nihon", "b"), screen());
    assertFalse(editor.isModified());
    assertTrue(
        get(() -> editor.getInputMethodRequests().getTextLocation(0)).getX() > before.getX());
    fx(() -> editor.fireEvent(composed("", "日本")));
    assertEquals(List.of("a日本b"), screen());
    run(EditorAction.UNDO);
    assertEquals("ab", document().text());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readOnlyModeAndFiltersHoldAgainstEveryWayIn(boolean readOnly) {
    show("ab");
    fx(
        () -> {
          editor.setEditable(!readOnly);
          document().setFilter(readOnly ? null : (edit, text) -> Optional.empty());
          Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "x"));
        });
    select(0, 1);
    write("x").clickOn(".bold");
    fx(() -> editor.fireEvent(composed("", "日本")));
    run(
        Stream.of(EditorAction.values())
            .filter(MonkeyTest::needsNoDialog)
            .toArray(EditorAction[]::new));
    fx(() -> editor.executeAccessibleAction(AccessibleAction.SET_TEXT, "x"));
    assertEquals(RichDocument.of("ab").snapshot(), document().snapshot());
    assertFalse(editor.isCanUndo());
  }

  @Test
  void answersAssistiveTechnology() {
    show("ab\ncd");
    fx(() -> editor.executeAccessibleAction(AccessibleAction.SET_TEXT_SELECTION, 1, 4));
    assertEquals(AccessibleRole.TEXT_AREA, editor.getAccessibleRole());
    assertEquals(
        List.of("ab\ncd", 1, 4, 1, 3, 3, 2, 1),
        get(
            () ->
                List.of(
                    editor.queryAccessibleAttribute(AccessibleAttribute.TEXT),
                    editor.queryAccessibleAttribute(AccessibleAttribute.SELECTION_START),
                    editor.queryAccessibleAttribute(AccessibleAttribute.CARET_OFFSET),
                    editor.queryAccessibleAttribute(AccessibleAttribute.LINE_FOR_OFFSET, 4),
                    editor.queryAccessibleAttribute(AccessibleAttribute.LINE_START, 1),
                    editor.queryAccessibleAttribute(AccessibleAttribute.LINE_END, 0),
                    ((Bounds[])
                            editor.queryAccessibleAttribute(
                                AccessibleAttribute.BOUNDS_FOR_RANGE, 1, 4))
                        .length,
                    editor.queryAccessibleAttribute(
                        AccessibleAttribute.OFFSET_AT_POINT,
                        editor.localToScreen(editor.caretBounds(1).orElseThrow().getMinX(), 15)))));
  }
}
