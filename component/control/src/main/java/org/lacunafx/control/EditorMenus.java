package org.lacunafx.control;

import static org.lacunafx.control.EditorAction.ADD_COLUMN_LEFT;
import static org.lacunafx.control.EditorAction.ADD_COLUMN_RIGHT;
import static org.lacunafx.control.EditorAction.ADD_ROW_ABOVE;
import static org.lacunafx.control.EditorAction.ADD_ROW_BELOW;
import static org.lacunafx.control.EditorAction.ALIGN_CENTER;
import static org.lacunafx.control.EditorAction.ALIGN_END;
import static org.lacunafx.control.EditorAction.ALIGN_START;
import static org.lacunafx.control.EditorAction.BODY_TEXT;
import static org.lacunafx.control.EditorAction.BOLD;
import static org.lacunafx.control.EditorAction.BULLET_LIST;
import static org.lacunafx.control.EditorAction.CHECK_LIST;
import static org.lacunafx.control.EditorAction.CLEAR_FORMATTING;
import static org.lacunafx.control.EditorAction.CODE_BLOCK;
import static org.lacunafx.control.EditorAction.COPY;
import static org.lacunafx.control.EditorAction.CUT;
import static org.lacunafx.control.EditorAction.DELETE_COLUMN;
import static org.lacunafx.control.EditorAction.DELETE_ROW;
import static org.lacunafx.control.EditorAction.DELETE_TABLE;
import static org.lacunafx.control.EditorAction.EDIT_LINK;
import static org.lacunafx.control.EditorAction.EDIT_LIST_START;
import static org.lacunafx.control.EditorAction.EDIT_PICTURE;
import static org.lacunafx.control.EditorAction.FIND;
import static org.lacunafx.control.EditorAction.FIND_NEXT;
import static org.lacunafx.control.EditorAction.FIND_PREVIOUS;
import static org.lacunafx.control.EditorAction.HEADER_ROW;
import static org.lacunafx.control.EditorAction.HEADING_1;
import static org.lacunafx.control.EditorAction.HEADING_2;
import static org.lacunafx.control.EditorAction.HEADING_3;
import static org.lacunafx.control.EditorAction.HEADING_4;
import static org.lacunafx.control.EditorAction.HEADING_5;
import static org.lacunafx.control.EditorAction.HEADING_6;
import static org.lacunafx.control.EditorAction.INDENT;
import static org.lacunafx.control.EditorAction.INLINE_CODE;
import static org.lacunafx.control.EditorAction.INSERT_PICTURE;
import static org.lacunafx.control.EditorAction.INSERT_RULE;
import static org.lacunafx.control.EditorAction.INSERT_TABLE;
import static org.lacunafx.control.EditorAction.ITALIC;
import static org.lacunafx.control.EditorAction.JUSTIFY;
import static org.lacunafx.control.EditorAction.LEFT_TO_RIGHT;
import static org.lacunafx.control.EditorAction.MERGE_CELLS;
import static org.lacunafx.control.EditorAction.NUMBERED_LIST;
import static org.lacunafx.control.EditorAction.OPEN_LINK;
import static org.lacunafx.control.EditorAction.OUTDENT;
import static org.lacunafx.control.EditorAction.PASTE;
import static org.lacunafx.control.EditorAction.PASTE_PLAIN;
import static org.lacunafx.control.EditorAction.QUOTE;
import static org.lacunafx.control.EditorAction.REDO;
import static org.lacunafx.control.EditorAction.REMOVE_LINK;
import static org.lacunafx.control.EditorAction.REPLACE;
import static org.lacunafx.control.EditorAction.RIGHT_TO_LEFT;
import static org.lacunafx.control.EditorAction.SELECT_ALL;
import static org.lacunafx.control.EditorAction.SPLIT_CELLS;
import static org.lacunafx.control.EditorAction.STRIKETHROUGH;
import static org.lacunafx.control.EditorAction.SUBSCRIPT;
import static org.lacunafx.control.EditorAction.SUPERSCRIPT;
import static org.lacunafx.control.EditorAction.TOGGLE_TICK;
import static org.lacunafx.control.EditorAction.UNDERLINE;
import static org.lacunafx.control.EditorAction.UNDO;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/**
 * Menus for an editor, to put in an application's menu bar. Their items show their keys, and follow
 * what is enabled and what is on.
 */
public final class EditorMenus {
  private final RichTextEditor editor;
  private final boolean showKeys;
  final StyleMenus styles;

  /** Prepares to make menus for an editor. */
  public EditorMenus(RichTextEditor editor) {
    this(editor, true);
  }

  /** A menu button's keys would work all over its window, so the toolbar's items have none. */
  EditorMenus(RichTextEditor editor, boolean showKeys) {
    this.editor = editor;
    this.showKeys = showKeys;
    this.styles = new StyleMenus(editor);
  }

  /** Returns a new item that runs an action. */
  public MenuItem item(EditorAction action) {
    MenuItem item;
    if (Actions.isToggle(action)) {
      item =
          styles.choice(
              action.label(),
              style -> Actions.coverage(action, style),
              () -> editor.execute(action));
    } else {
      item = new MenuItem(action.label());
      item.setOnAction(event -> editor.execute(action));
    }
    item.disableProperty().bind(editor.enabledProperty(action).not());
    if (showKeys) {
      // A bare key such as Enter belongs to whatever has the focus.
      KeyInput.keyFor(action, editor)
          .filter(key -> key.getShortcut() == KeyCombination.ModifierValue.DOWN)
          .ifPresent(item::setAccelerator);
    }
    return item;
  }

  /** Returns a new menu for undo, the clipboard and finding. */
  public Menu edit() {
    return menu(
        "menu.edit",
        groups(
            items(UNDO, REDO),
            items(CUT, COPY, PASTE, PASTE_PLAIN, SELECT_ALL),
            items(FIND, REPLACE, FIND_NEXT, FIND_PREVIOUS)));
  }

  /** Returns a new menu for links, pictures and rules. */
  public Menu insert() {
    return menu(
        "menu.insert",
        groups(
            items(EDIT_LINK, REMOVE_LINK, OPEN_LINK),
            items(INSERT_PICTURE, EDIT_PICTURE),
            items(INSERT_RULE)));
  }

  /** Returns a new menu for the styles of characters and paragraphs. */
  public Menu format() {
    return menu(
        "menu.format",
        groups(
            items(BOLD, ITALIC, UNDERLINE),
            List.of(
                menu("menu.text", moreTextStyles()),
                fonts(),
                menu("menu.fontSize", styles.sizes()),
                menu("menu.color", styles.colors()),
                menu("menu.highlight", styles.highlights())),
            List.of(
                menu("menu.paragraphKind", paragraphKinds()),
                menu("menu.alignment", alignments()),
                menu("menu.spacing", styles.spacing()),
                menu(
                    "menu.lists",
                    groups(items(BULLET_LIST, NUMBERED_LIST, CHECK_LIST), listOptions()))),
            items(INDENT, OUTDENT),
            items(CLEAR_FORMATTING)));
  }

  /** Returns a new menu for tables. */
  public Menu table() {
    return menu("menu.table", tableItems());
  }

  ContextMenu contextMenu() {
    ContextMenu menu = new ContextMenu();
    menu.getStyleClass().add("lacuna-themed");
    menu.getItems()
        .addAll(
            groups(
                items(UNDO, REDO),
                items(CUT, COPY, PASTE, PASTE_PLAIN, SELECT_ALL),
                List.of(insert(), format(), table())));
    return menu;
  }

  List<MenuItem> moreTextStyles() {
    return items(STRIKETHROUGH, INLINE_CODE, SUPERSCRIPT, SUBSCRIPT);
  }

  List<MenuItem> paragraphKinds() {
    return groups(
        items(BODY_TEXT),
        items(HEADING_1, HEADING_2, HEADING_3, HEADING_4, HEADING_5, HEADING_6),
        items(QUOTE, CODE_BLOCK));
  }

  List<MenuItem> alignments() {
    return groups(
        items(ALIGN_START, ALIGN_CENTER, ALIGN_END, JUSTIFY), items(LEFT_TO_RIGHT, RIGHT_TO_LEFT));
  }

  List<MenuItem> listOptions() {
    return groups(styles.numberings(), items(EDIT_LIST_START, TOGGLE_TICK));
  }

  List<MenuItem> tableItems() {
    Menu shade = menu("menu.shade", styles.shades());
    shade.disableProperty().bind(editor.enabledProperty(HEADER_ROW).not());
    return groups(
        items(INSERT_TABLE),
        items(ADD_ROW_ABOVE, ADD_ROW_BELOW, ADD_COLUMN_LEFT, ADD_COLUMN_RIGHT),
        items(MERGE_CELLS, SPLIT_CELLS, HEADER_ROW),
        List.of(shade),
        items(DELETE_ROW, DELETE_COLUMN, DELETE_TABLE));
  }

  List<MenuItem> items(EditorAction... actions) {
    return Stream.of(actions).map(this::item).toList();
  }

  /** Listing the system's fonts is slow, so it waits until someone looks. */
  private Menu fonts() {
    Menu menu = menu("menu.font", List.of(styles.defaultFont()));
    menu.setOnShowing(event -> styles.addFonts(menu.getItems()));
    return menu;
  }

  static Menu menu(String name, List<MenuItem> items) {
    return new Menu(Messages.get(name), null, items.toArray(MenuItem[]::new));
  }

  @SafeVarargs
  static List<MenuItem> groups(List<MenuItem>... groups) {
    List<MenuItem> all = new ArrayList<>();
    for (List<MenuItem> group : groups) {
      if (!all.isEmpty()) {
        all.add(new SeparatorMenuItem());
      }
      all.addAll(group);
    }
    return all;
  }
}
