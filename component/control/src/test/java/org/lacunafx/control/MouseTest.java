package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.ImageView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import org.lacunafx.control.support.OperatingSystem;
import org.lacunafx.document.Picture;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Selection;

class MouseTest extends EditorHarness {
  private void dragBetween(Point2D from, Point2D to) {
    moveTo(from).press(MouseButton.PRIMARY).moveTo(to).release(MouseButton.PRIMARY);
  }

  /** JavaFX 26's headless robot leaves held keys out of mouse events, so this puts them back. */
  private void holding(KeyCode key, Runnable gesture) {
    EventHandler<MouseEvent> restore =
        event -> {
          if (!event.isShiftDown() && !event.isShortcutDown() && !event.isAltDown()) {
            event.consume();
            Event.fireEvent(event.getTarget(), withKey(event, key));
          }
        };
    fx(() -> root.getScene().addEventFilter(MouseEvent.ANY, restore));
    press(key);
    gesture.run();
    release(key);
    fx(() -> root.getScene().removeEventFilter(MouseEvent.ANY, restore));
  }

  private static MouseEvent withKey(MouseEvent event, KeyCode key) {
    boolean mac = OperatingSystem.CURRENT == OperatingSystem.MAC;
    return new MouseEvent(
        event.getEventType(),
        event.getSceneX(),
        event.getSceneY(),
        event.getScreenX(),
        event.getScreenY(),
        event.getButton(),
        event.getClickCount(),
        key == KeyCode.SHIFT,
        key == SHORTCUT && !mac,
        key == KeyCode.ALT,
        key == SHORTCUT && mac,
        event.isPrimaryButtonDown(),
        false,
        false,
        false,
        false,
        event.isStillSincePress(),
        null);
  }

  @Test
  void clicksSelectCharactersWordsAndParagraphs() {
    show("one two six\nten");
    dragBetween(at(1, 0), at(14, 0));
    assertEquals(new Selection(1, 14), editor.getSelection());
    doubleClickOn(at(5, 2));
    assertEquals(new Selection(4, 7), editor.getSelection());
    holding(KeyCode.SHIFT, () -> clickOn(at(13, 0)));
    assertEquals(new Selection(4, 13), editor.getSelection());
    fx(() -> MonkeyTest.mouse(editor, MouseEvent.MOUSE_PRESSED, 30, 15, 3));
    assertEquals(new Selection(0, 11), editor.getSelection());
  }

  @Test
  void draggingMovesOrCopiesText() {
    show("one two six");
    select(0, 4);
    dragBetween(at(1, 2), at(8, 0));
    assertEquals("two one six", document().text());
    holding(
        OperatingSystem.CURRENT == OperatingSystem.MAC ? KeyCode.ALT : SHORTCUT,
        () -> dragBetween(at(5, 2), at(0, 0)));
    assertEquals("one two one six", document().text());
  }

  @Test
  void draggingPastTheEdgeScrolls() {
    show(numberedLines(60));
    moveTo(at(0, 0)).press(MouseButton.PRIMARY);
    // Not by the robot, since JavaFX 26's sends nothing from outside the window.
    fx(() -> MonkeyTest.mouse(editor, MouseEvent.MOUSE_DRAGGED, 500, editor.getHeight() + 200, 1));
    await(document().length(), editor::getCaretPosition);
    release(MouseButton.PRIMARY);
  }

  @Test
  void aClickTicksABoxAndAShortcutClickReportsALink() {
    show("task");
    select(0, 4);
    run(EditorAction.CHECK_LIST);
    var urls = new ArrayList<String>();
    fx(
        () -> {
          editor.restyleSelection(style -> style.withLink("https://example.org"));
          editor.setOnLinkActivated(event -> urls.add(event.getUrl()));
        });
    clickOn(at(0, -13));
    assertTrue(document().paragraphStyle(0).listItem().orElseThrow().checked());
    clickOn(at(1, 2));
    assertEquals(List.of(), urls);
    holding(SHORTCUT, () -> clickOn(at(2, 2)));
    assertEquals(List.of("https://example.org"), urls);
  }

  @Test
  void aPictureIsResizedByItsHandle() {
    fx(
        () -> {
          editor.replaceSelection(picture(100, 50));
          editor.replaceSelection(picture(100, 50));
        });
    List<ImageView> pictures = get(() -> nodes(editor, ImageView.class));
    assertEquals(2, pictures.size(), "two equal pictures are two nodes");
    Bounds first = pictures.get(0).localToScreen(pictures.get(0).getLayoutBounds());
    clickOn(first.getCenterX(), first.getCenterY());
    dragBetween(
        new Point2D(first.getMaxX(), first.getMaxY()),
        new Point2D(first.getMaxX() + 100, first.getMaxY() + 50));
    var resized = (Picture) document().embedAt(0).orElseThrow();
    assertEquals(List.of(200, 100), List.of(resized.width(), resized.height()));
  }

  @Test
  void theToolbarMirrorsTheSelectionAndLeavesTheFocus() {
    show("one two");
    select(0, 3);
    ToggleButton bold = lookup(".bold").query();
    clickOn(bold);
    assertTrue(bold.isSelected() && editor.isFocused() && document().styleAt(0).bold());
    select(0, 7);
    assertEquals(Coverage.MIXED, editor.getSelectionStyle().text(TextStyle::bold));
    assertTrue(
        !bold.isSelected()
            && bold.getPseudoClassStates().contains(PseudoClass.getPseudoClass("mixed")));
    clickOn(".paragraph-kind").clickOn("Heading 2");
    assertEquals("Heading 2", lookup(".paragraph-kind").<MenuButton>query().getText());
    assertTrue(editor.isFocused());
    for (ButtonBase tool : lookup(".tool").<ButtonBase>queryAll()) {
      assertFalse(tool.getAccessibleText().isBlank() || tool.getTooltip().getText().isBlank());
    }
    Stream.of(EditorAction.values()).forEach(action -> assertFalse(action.label().isBlank()));
  }

  @Test
  void theContextMenuActsOnTheSelection() {
    show("one two");
    select(0, 3);
    Point2D point = at(1, 2);
    fx(
        () ->
            editor.fireEvent(
                new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    0,
                    0,
                    point.getX(),
                    point.getY(),
                    false,
                    null)));
    clickOn("Cut");
    assertEquals(" two", document().text());
  }

  @Test
  void theLinkDialogCompletesAnAddress() {
    show("site");
    select(0, 4);
    run(EditorAction.EDIT_LINK);
    DialogPane dialog = lookup(".dialog-pane").query();
    fx(
        () -> {
          nodes(dialog, TextField.class).get(0).setText("example.org");
          ((Button) dialog.lookupButton(ButtonType.OK)).fire();
        });
    await(Optional.of("https://example.org"), () -> document().styleAt(3).link());
  }
}
