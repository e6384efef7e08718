package org.lacunafx.control;

import static javafx.scene.input.InputMethodHighlight.SELECTED_CONVERTED;
import static javafx.scene.input.InputMethodHighlight.UNSELECTED_CONVERTED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.javafx.scene.SceneHelper;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputMethodTest extends EditorHarness {
  /** Follows JavaFX 21's rule: it decides only as the focus moves, and only in a showing window. */
  private static AtomicBoolean switchOf(Scene scene) {
    var on = new AtomicBoolean();
    scene
        .focusOwnerProperty()
        .addListener(
            (property, old, node) ->
                on.set(
                    SceneHelper.getPeer(scene) != null
                        && node.getInputMethodRequests() != null
                        && node.getOnInputMethodTextChanged() != null));
    return on;
  }

  private Color colorBehind(String text) {
    var word = paintedText(text);
    return get(
        () -> {
          Point2D corner = word.localToScene(word.getLayoutBounds().getCenterX(), 0);
          double top = word.localToScene(word.getLayoutBounds()).getMinY();
          return root.snapshot(null, null)
              .getPixelReader()
              .getColor((int) corner.getX(), (int) top + 1);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"before showing", "with a skin", "shown again", "in a new scene"})
  void isOnHoweverEarlyTheEditorIsFocused(String when) {
    var early = get(RichTextEditor::new);
    var scene = get(() -> new Scene(early));
    var stage = get(Stage::new);
    var on = switchOf(scene);
    var focus = new ArrayList<Boolean>();
    fx(
        () -> {
          early.focusedProperty().addListener((property, old, focused) -> focus.add(focused));
          early.requestFocus();
          switch (when) {
            case "with a skin" -> early.applyCss();
            case "in a new scene" -> stage.show();
            case "shown again" -> {
              stage.setScene(scene);
              stage.show();
              stage.hide();
              on.set(false);
            }
            default -> {}
          }
          stage.setScene(scene);
          stage.show();
        });
    await(true, () -> on.get() && scene.getFocusOwner() == early);
    assertFalse(when.equals("before showing") && focus.contains(false), "the focus flickered");
    fx(stage::close);
  }

  @Test
  void isOnForAnEditorThatIsFocusedAsItIsAdded() {
    var on = switchOf(root.getScene());
    interact(
        () -> {
          var added = new RichTextEditor();
          root.setRight(added);
          added.requestFocus();
          assertTrue(on.get());
        });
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
    assertEquals("a日本b", String.join("", screen()));
    run(EditorAction.UNDO);
    assertEquals("ab", document().text());
  }

  @Test
  void theCurrentClauseStandsOut() {
    var clauses =
        List.of(
            new InputMethodTextRun("one", UNSELECTED_CONVERTED),
            new InputMethodTextRun("nose", SELECTED_CONVERTED),
            new InputMethodTextRun("run", UNSELECTED_CONVERTED));
    show("a\nb");
    select(3, 3);
    fx(
        () ->
            editor.fireEvent(
                new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, clauses, "", 10)));
    assertEquals(List.of("a", "b", "one", "nose", "run"), screen());
    assertEquals(colorBehind("one"), colorBehind("run"));
    assertNotEquals(colorBehind("one"), colorBehind("nose"));
  }

  /** macOS passes arrows and shortcuts to the window, as well as to the input method. */
  @Test
  void keysPressedDuringADraftBelongToIt() {
    show("ab");
    select(1, 1);
    fx(() -> editor.fireEvent(composed("ni", "")));
    type(KeyCode.LEFT, KeyCode.BACK_SPACE, KeyCode.ENTER, KeyCode.TAB, KeyCode.DOWN, KeyCode.SPACE);
    push(SHORTCUT, KeyCode.A);
    assertEquals(List.of("a", "ni", "b"), screen());
    assertTrue(editor.isFocused() && editor.getSelection().isEmpty());
    fx(() -> editor.fireEvent(composed("", "に")));
    push(KeyCode.ENTER);
    assertEquals("aに\nb", document().text());
  }

  @Test
  void aDraftThatCannotBeFinishedLetsGoOfTheKeys() {
    show("ab");
    fx(() -> editor.fireEvent(composed("ni", "")));
    fx(other::requestFocus);
    assertEquals(List.of("ab"), screen());
    fx(editor::requestFocus);
    fx(() -> editor.fireEvent(composed("ni", "")));
    fx(() -> editor.setEditable(false));
    push(KeyCode.RIGHT);
    assertEquals(1, editor.getCaretPosition());
  }

  /** As recorded from ibus-hangul, on JavaFX 21 and 26. */
  @Test
  void koreanIsCommittedASyllableAtATime() {
    for (String step : "ㅎ/ 하/ 한/ / /한 ㄱ/ 그/ 글/ 그/ / /그".split(" ", -1)) {
      fx(() -> editor.fireEvent(composed(step.split("/", -1)[0], step.split("/", -1)[1])));
    }
    push(KeyCode.ENTER);
    assertEquals("한그\n", document().text());
  }

  @Test
  void whatIsComposedInTheFindFieldStaysThere() {
    run(EditorAction.FIND);
    fx(() -> root.getScene().getFocusOwner().fireEvent(composed("", "é")));
    assertEquals("", document().text());
  }
}
