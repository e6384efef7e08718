package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MenuShortcutsTest extends EditorHarness {
  private MenuItem paste;
  private CheckMenuItem bold;
  private Menu menu;

  @BeforeEach
  void addMenus() {
    show("ab");
    select(0, 1);
    fx(
        () -> {
          var menus = new EditorMenus(editor);
          paste = menus.item(EditorAction.PASTE_PLAIN);
          bold = (CheckMenuItem) menus.item(EditorAction.BOLD);
          menu = new Menu("Menu", null, paste, bold, menus.item(EditorAction.ZOOM_IN));
          root.setTop(new MenuBar(menu));
          Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "x"));
        });
  }

  /** What macOS's own menu bar does to an item, whether it was clicked or its key was pressed. */
  private void fireNatively(MenuItem item) {
    fx(
        () -> {
          if (item instanceof CheckMenuItem check) {
            check.setSelected(!check.isSelected());
          }
          item.fire();
        });
  }

  private void pushShortcutsIn(Node field) {
    fx(field::requestFocus);
    push(SHORTCUT, KeyCode.SHIFT, KeyCode.V).push(SHORTCUT, KeyCode.B);
  }

  @Test
  void noShortcutReachesTheDocumentFromAnotherField() {
    pushShortcutsIn(other);
    var combo = get(() -> new ComboBox<String>());
    fx(() -> root.setRight(combo));
    pushShortcutsIn(combo);
    run(EditorAction.FIND);
    pushShortcutsIn(root.getScene().getFocusOwner());
    assertFalse(editor.isModified() || bold.isSelected());
    push(SHORTCUT, KeyCode.EQUALS);
    assertEquals(1.1, editor.getZoom(), "the find field may zoom");
    clickOn("Menu").clickOn(EditorAction.PASTE_PLAIN.label());
    assertEquals("xb", document().text());
  }

  @Test
  void shortcutsWorkFromAButtonAndCanBeChanged() {
    var button = get(Button::new);
    fx(() -> root.setRight(button));
    pushShortcutsIn(button);
    fx(() -> paste.setAccelerator(KeyCombination.valueOf("F5")));
    fx(editor::requestFocus);
    push(KeyCode.F5);
    assertEquals("xxb", document().text());
    assertTrue(document().styleAt(1).bold());
  }

  /** JDK-8087863, in JavaFX 21 to 23. */
  @Test
  void aKeyThatMacOsAlsoGivesToTheMenuActsOnce() {
    push(SHORTCUT, KeyCode.B);
    fireNatively(bold);
    assertTrue(document().styleAt(0).bold() && bold.isSelected());
    push(SHORTCUT, KeyCode.SHIFT, KeyCode.V);
    fireNatively(paste);
    assertEquals("xb", document().text());
    fireNatively(paste);
    assertEquals("xxb", document().text());
  }

  /** From JavaFX 24, nothing follows the key until the user opens the menu. */
  @Test
  void anItemChosenRightAfterItsKeyActsAgain() {
    push(SHORTCUT, KeyCode.SHIFT, KeyCode.V);
    fx(menu::show);
    fx(menu::hide);
    fireNatively(paste);
    assertEquals("xxb", document().text());
  }

  /** macOS keeps a window's menus while one of its dialogs has the focus. */
  @Test
  void aKeyInADialogLeavesTheDocumentAlone() {
    var dialog = get(Stage::new);
    interact(
        () -> {
          dialog.initOwner(root.getScene().getWindow());
          dialog.setScene(new Scene(new Button("OK")));
          dialog.show();
        });
    interact(dialog::requestFocus).push(SHORTCUT, KeyCode.B);
    fireNatively(bold);
    fx(dialog::close);
    assertFalse(editor.isModified());
  }
}
