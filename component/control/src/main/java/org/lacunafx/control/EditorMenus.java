package org.lacunafx.control;

import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.lacunafx.control.menus.MenuBuilder;

/**
 * Menus for an editor, to put in an application's menu bar. Their items show their keys, and follow
 * what is enabled and what is on.
 */
public final class EditorMenus {
  private final MenuBuilder menus;

  /** Prepares to make menus for an editor. */
  public EditorMenus(RichTextEditor editor) {
    menus = new MenuBuilder(editor.commands, true);
  }

  /** Returns a new item that runs an action. */
  public MenuItem item(EditorAction action) {
    return menus.item(action);
  }

  /** Returns a new item that runs any command. */
  public MenuItem item(EditorCommand command) {
    return menus.item(command);
  }

  /** Returns a new menu for undo, the clipboard and finding. */
  public Menu edit() {
    return menus.edit();
  }

  /** Returns a new menu for links, pictures, notes, breaks, headers and contents. */
  public Menu insert() {
    return menus.insert();
  }

  /** Returns a new menu for the styles of characters and paragraphs. */
  public Menu format() {
    return menus.format();
  }

  /** Returns a new menu for tables. */
  public Menu table() {
    return menus.table();
  }

  /** Returns a new menu for tracked changes, comments and the {@link ReviewMode}. */
  public Menu review() {
    return menus.review();
  }
}
