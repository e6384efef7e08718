package org.lacunafx.control.menus;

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
import static org.lacunafx.control.EditorAction.EDIT_ANCHOR;
import static org.lacunafx.control.EditorAction.EDIT_FOOTNOTE;
import static org.lacunafx.control.EditorAction.EDIT_LINK;
import static org.lacunafx.control.EditorAction.EDIT_LIST_START;
import static org.lacunafx.control.EditorAction.EDIT_PICTURE;
import static org.lacunafx.control.EditorAction.EDIT_SOURCE;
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
import static org.lacunafx.control.EditorAction.INSERT_FOOTNOTE;
import static org.lacunafx.control.EditorAction.INSERT_PICTURE;
import static org.lacunafx.control.EditorAction.INSERT_RULE;
import static org.lacunafx.control.EditorAction.INSERT_TABLE;
import static org.lacunafx.control.EditorAction.ITALIC;
import static org.lacunafx.control.EditorAction.JUSTIFY;
import static org.lacunafx.control.EditorAction.LEFT_TO_RIGHT;
import static org.lacunafx.control.EditorAction.MERGE_CELLS;
import static org.lacunafx.control.EditorAction.NESTED_QUOTE;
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
import static org.lacunafx.control.EditorAction.UNWRAP;
import static org.lacunafx.control.menus.MenuItems.groups;
import static org.lacunafx.control.menus.MenuItems.menu;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.Coverage;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.EditorCommand;
import org.lacunafx.control.EditorMenuEvent;
import org.lacunafx.control.ReviewMode;
import org.lacunafx.control.commands.Commands;
import org.lacunafx.control.commands.Reviewing;
import org.lacunafx.control.support.Faults;

/** Makes menu items that follow what is enabled and what is on, and the menus of them. */
public final class MenuBuilder {
  private final Commands commands;
  private final boolean showKeys;
  final StyleMenus styles;

  /** A menu button's keys would work all over its window, so the toolbar's items have none. */
  public MenuBuilder(Commands commands, boolean showKeys) {
    this.commands = commands;
    this.showKeys = showKeys;
    this.styles = new StyleMenus(commands);
  }

  /** Returns a new item that runs an action. */
  public MenuItem item(EditorCommand action) {
    Consumer<MenuItem> run =
        fired -> {
          if (MenuShortcuts.allow(fired, action, commands)) {
            commands.execute(action);
          }
        };
    MenuItem item;
    if (action == EditorAction.TRACK_CHANGES) {
      item =
          MenuItems.checked(
              action.label(),
              commands.state.reviewer.tracking,
              commands.state.reviewer::isTracking,
              run);
    } else if (Commands.isToggle(action)) {
      item =
          styles.choice(
              action.label(),
              commands.styleFor(action),
              style -> Commands.coverage(action, style) == Coverage.ALL,
              run);
    } else {
      item = new MenuItem(action.label());
      item.setMnemonicParsing(false);
      item.setOnAction(event -> run.accept(item));
    }
    item.disableProperty().bind(commands.enabledProperty(action).not());
    MenuItems.showWhile(styles.offers().of(action), item);
    if (action instanceof EditorAction own) {
      item.setId("lacuna-" + MenuItems.nameOf(own.name()));
    }
    if (showKeys) {
      MenuShortcuts.show(item, action, commands);
    }
    return item;
  }

  public Menu edit() {
    return menu(
        "menu.edit",
        groups(
            items(UNDO, REDO),
            items(CUT, COPY, PASTE, PASTE_PLAIN, SELECT_ALL),
            items(FIND, REPLACE, FIND_NEXT, FIND_PREVIOUS)));
  }

  public Menu insert() {
    return menu(
        "menu.insert",
        groups(
            items(EDIT_LINK, REMOVE_LINK, OPEN_LINK, EDIT_ANCHOR, EditorAction.EDIT_BOOKMARK),
            items(INSERT_PICTURE, EDIT_PICTURE),
            items(INSERT_FOOTNOTE, EditorAction.INSERT_ENDNOTE, EDIT_FOOTNOTE),
            items(
                EditorAction.INSERT_PAGE_BREAK,
                EditorAction.INSERT_COLUMN_BREAK,
                EditorAction.INSERT_SECTION_BREAK),
            items(
                EditorAction.EDIT_HEADER,
                EditorAction.EDIT_FOOTER,
                EditorAction.INSERT_PAGE_NUMBER,
                EditorAction.INSERT_PAGE_COUNT),
            items(EditorAction.INSERT_CONTENTS, EditorAction.REFRESH_CONTENTS),
            items(INSERT_RULE, EDIT_SOURCE, EditorAction.CHOOSE_VALUE)));
  }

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
                namedStyles(),
                menu("menu.alignment", alignments()),
                menu("menu.spacing", styles.spacing()),
                menu(
                    "menu.lists",
                    groups(items(BULLET_LIST, NUMBERED_LIST, CHECK_LIST), listOptions()))),
            items(INDENT, OUTDENT),
            items(
                EditorAction.EDIT_PARAGRAPH,
                EditorAction.EDIT_TAB_STOPS,
                EditorAction.EDIT_BORDERS,
                EditorAction.EDIT_PAGE),
            items(CLEAR_FORMATTING)));
  }

  public Menu table() {
    return menu("menu.table", tableItems());
  }

  public Menu review() {
    return menu(
        "menu.review",
        groups(
            items(EditorAction.TRACK_CHANGES),
            items(
                EditorAction.ACCEPT_CHANGE,
                EditorAction.REJECT_CHANGE,
                EditorAction.NEXT_CHANGE,
                EditorAction.PREVIOUS_CHANGE),
            items(EditorAction.ACCEPT_ALL_CHANGES, EditorAction.REJECT_ALL_CHANGES),
            items(
                EditorAction.ADD_COMMENT, EditorAction.NEXT_COMMENT, EditorAction.PREVIOUS_COMMENT),
            Stream.of(ReviewMode.values()).map(this::modeItem).toList()));
  }

  /** Returns a menu for one showing, which the application has had its say in. */
  public ContextMenu contextMenu(int offset) {
    ContextMenu menu = new ContextMenu();
    menu.getStyleClass().add("lacuna-themed");
    menu.getItems()
        .addAll(
            groups(
                reviewAtSelection(),
                items(UNDO, REDO),
                items(CUT, COPY, PASTE, PASTE_PLAIN, SELECT_ALL),
                List.of(insert(), format(), table())));
    Faults.guard(
        () -> commands.state.control.fireEvent(new EditorMenuEvent(menu.getItems(), offset)));
    MenuItems.tidy(menu.getItems());
    return menu;
  }

  List<MenuItem> moreTextStyles() {
    return items(STRIKETHROUGH, INLINE_CODE, SUPERSCRIPT, SUBSCRIPT);
  }

  List<MenuItem> paragraphKinds() {
    return groups(
        items(BODY_TEXT),
        items(HEADING_1, HEADING_2, HEADING_3, HEADING_4, HEADING_5, HEADING_6),
        items(QUOTE, CODE_BLOCK),
        items(NESTED_QUOTE, UNWRAP),
        items(EditorAction.UPDATE_STYLE, EditorAction.NEW_STYLE));
  }

  List<MenuItem> alignments() {
    return groups(
        items(ALIGN_START, ALIGN_CENTER, ALIGN_END, JUSTIFY), items(LEFT_TO_RIGHT, RIGHT_TO_LEFT));
  }

  List<MenuItem> listOptions() {
    return groups(
        styles.numberings(),
        styles.outlines(),
        items(
            EditorAction.RESTART_NUMBERING,
            EditorAction.CONTINUE_NUMBERING,
            EDIT_LIST_START,
            TOGGLE_TICK));
  }

  List<MenuItem> tableItems() {
    Menu shade = menu("menu.shade", styles.shades());
    shade.disableProperty().bind(commands.enabledProperty(HEADER_ROW).not());
    return groups(
        items(INSERT_TABLE),
        items(ADD_ROW_ABOVE, ADD_ROW_BELOW, ADD_COLUMN_LEFT, ADD_COLUMN_RIGHT),
        items(MERGE_CELLS, SPLIT_CELLS, HEADER_ROW),
        List.of(shade, item(EditorAction.EDIT_CELL_BORDERS), item(EditorAction.EDIT_TABLE)),
        items(DELETE_ROW, DELETE_COLUMN, DELETE_TABLE));
  }

  List<MenuItem> items(EditorAction... actions) {
    return Stream.of(actions).map(this::item).toList();
  }

  /** An editor with no review under way offers none of this. */
  private List<MenuItem> reviewAtSelection() {
    if (new Reviewing(commands.state).isAtChange()) {
      return items(
          EditorAction.ACCEPT_CHANGE, EditorAction.REJECT_CHANGE, EditorAction.ADD_COMMENT);
    }
    return commands.state.reviewer.isTracking() ? items(EditorAction.ADD_COMMENT) : List.of();
  }

  private MenuItem modeItem(ReviewMode mode) {
    ObjectProperty<@Nullable ReviewMode> shown = commands.state.options.reviewMode;
    MenuItem item =
        MenuItems.checked(
            mode.label(),
            shown,
            () -> shown.get() == mode,
            fired -> {
              if (!shown.isBound()) {
                shown.set(mode);
              }
            });
    item.setId("lacuna-review-" + MenuItems.nameOf(mode.name()));
    return item;
  }

  private Menu namedStyles() {
    Menu menu = menu("menu.paragraphKind", paragraphKinds());
    menu.setOnShowing(event -> new NamedStyleItems(styles).refill(menu.getItems()));
    return menu;
  }

  /** Listing the system's fonts is slow, so it waits until someone looks. */
  private Menu fonts() {
    Menu menu = menu("menu.font", List.of(styles.defaultFont()));
    menu.setOnShowing(event -> styles.addFonts(menu.getItems()));
    return menu;
  }
}
