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
import javafx.scene.AccessibleAction;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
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
    write("one two");
    push(EditorAction.SELECT_WORD_LEFT).push(SHORTCUT, KeyCode.B);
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
    push(EditorAction.MOVE_DOCUMENT_END);
    assertTrue(screen().contains("line 999"));
    push(EditorAction.SELECT_DOCUMENT_START);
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

  /** As recorded on X11, but for the last, which is Shift+2 on an American keyboard on Windows. */
  @Test
  void aFrenchKeyboardReachesTheShortcutsOnDigits() {
    show("a");
    pressWithShortcutAndShift("1", KeyCode.AMPERSAND);
    pressWithShortcutAndShift(".", KeyCode.SEMICOLON);
    pressWithShortcutAndShift("2", KeyCode.DIGIT2);
    assertEquals(1, document().paragraphStyle(0).heading());
    assertEquals(Coverage.ALL, editor.getSelectionStyle().text(TextStyle::superscript));
    pressWithShortcutAndShift("7", KeyCode.UNDEFINED);
    assertTrue(document().paragraphStyle(0).listItem().isPresent());
  }

  private void pressWithShortcutAndShift(String text, KeyCode code) {
    boolean mac = OperatingSystem.CURRENT == OperatingSystem.MAC;
    fx(
        () ->
            editor.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", text, code, true, !mac, false, mac)));
  }

  @Test
  void theNumberPadsArrowsMoveToo() {
    show("ab\ncd");
    push(KeyCode.KP_DOWN).push(KeyCode.SHIFT, KeyCode.KP_RIGHT);
    assertEquals(new Selection(3, 4), editor.getSelection());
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
                    typed("@", OperatingSystem.CURRENT != OperatingSystem.MAC, true),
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
}
