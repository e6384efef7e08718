package org.lacunafx.control;

import static javafx.scene.AccessibleAttribute.BOUNDS_FOR_RANGE;
import static javafx.scene.AccessibleAttribute.CARET_OFFSET;
import static javafx.scene.AccessibleAttribute.LINE_END;
import static javafx.scene.AccessibleAttribute.LINE_FOR_OFFSET;
import static javafx.scene.AccessibleAttribute.LINE_START;
import static javafx.scene.AccessibleAttribute.OFFSET_AT_POINT;
import static javafx.scene.AccessibleAttribute.SELECTION_END;
import static javafx.scene.AccessibleAttribute.SELECTION_START;
import static javafx.scene.AccessibleAttribute.TEXT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TableBuilder;

/** Asks what JavaFX's WinTextRangeProvider and MacAccessible ask, in the way that they do. */
class AccessibilityTest extends EditorHarness {
  private Object ask(AccessibleAttribute attribute, Object... parameters) {
    return get(() -> editor.queryAccessibleAttribute(attribute, parameters));
  }

  private List<Bounds> bounds(int first, int last) {
    return List.of((Bounds[]) ask(BOUNDS_FOR_RANGE, first, last));
  }

  /** Steps from the first line until there is no next one, and cuts each from the text. */
  private List<String> readByLine() {
    return get(
        () -> {
          var text = (String) editor.queryAccessibleAttribute(TEXT);
          var lines = new ArrayList<String>();
          while (editor.queryAccessibleAttribute(LINE_START, lines.size()) instanceof Integer at) {
            assertEquals(lines.size(), editor.queryAccessibleAttribute(LINE_FOR_OFFSET, at));
            lines.add(
                text.substring(at, (int) editor.queryAccessibleAttribute(LINE_END, lines.size())));
          }
          assertEquals(text, String.join("", lines));
          return lines;
        });
  }

  @Test
  void isATextAreaWithASelection() {
    show("ab\ncd");
    fx(() -> editor.executeAccessibleAction(AccessibleAction.SET_TEXT_SELECTION, 1, 4));
    assertEquals(AccessibleRole.TEXT_AREA, editor.getAccessibleRole());
    assertEquals(
        List.of("ab\ncd", 1, 4, 4),
        Stream.of(TEXT, SELECTION_START, SELECTION_END, CARET_OFFSET).map(this::ask).toList());
  }

  @Test
  void linesAreThoseOnScreen() {
    show("word ".repeat(100) + "\none\u2028two");
    assertTrue(screen().size() > 4);
    assertEquals(
        screen().stream().map(String::strip).toList(),
        readByLine().stream().map(String::strip).toList());
    assertNull(ask(LINE_FOR_OFFSET, document().length() + 1));
    assertNull(ask(LINE_START, (Object) null));
    assertNull(ask(LINE_END, -1));
  }

  @Test
  void farFromTheCaretAParagraphIsOneLine() {
    show("one\u2028two\n".repeat(400));
    select(1600, 1600);
    var lines = readByLine();
    assertEquals(List.of("one\u2028two\n", "one\u2028"), lines.subList(99, 101));
    assertEquals(401 + 201, lines.size());
  }

  @Test
  void textIsReadOnceAndInTheDocumentsOrder() {
    show(RichDocument.of(new TableBuilder().row().cell("a\nb").cell("שלום c").build()));
    fx(() -> editor.setLineNumbers(true));
    assertEquals(List.of("a\n", "b\n", "שלום c"), readByLine());
    assertEquals(
        List.of(),
        get(
            () ->
                nodes(editor, Node.class).stream()
                    .filter(node -> node.getAccessibleRole() == AccessibleRole.TEXT)
                    .toList()),
        "painted pieces are in no order");
  }

  @Test
  void aRangeIncludesItsLastCharacterAndAlwaysHasAPlace() {
    show("ab\n\nc😀");
    assertEquals(at(1, 0).getX(), bounds(1, 1).get(0).getMinX(), 0.5);
    assertEquals(at(2, 0).getX(), bounds(1, 1).get(0).getMaxX(), 0.5);
    assertEquals(at(7, 0).getX(), bounds(5, 5).get(0).getMaxX(), 0.5);
    assertEquals(2, bounds(0, Integer.MAX_VALUE).size());
    for (int offset : List.of(0, 2, 3, 7)) {
      assertEquals(at(offset, 0).getY(), bounds(offset, offset - 1).get(0).getCenterY(), 0.5);
      assertEquals(at(offset, 0).getX(), bounds(offset, offset).get(0).getMinX(), 0.5);
    }
  }

  @Test
  void aPointNamesTheCharacterUnderIt() {
    show("ab");
    assertEquals(0, ask(OFFSET_AT_POINT, at(1, -2)));
    assertEquals(1, ask(OFFSET_AT_POINT, at(2, 100)));
  }

  @Test
  void offsetsStayInsideAPromptOrAnApplicationsOwnText() {
    fx(() -> editor.setPromptText("Say something"));
    assertEquals(List.of("Say something"), readByLine());
    assertEquals(1, bounds(0, 12).size());
    show(numberedLines(5));
    select(10, 20);
    fx(() -> editor.setAccessibleText("Notes"));
    assertEquals(List.of("Notes"), readByLine());
    assertEquals(0, ask(SELECTION_END));
  }
}
