package org.lacunafx.control.keys;

import static org.lacunafx.control.EditorAction.ALIGN_CENTER;
import static org.lacunafx.control.EditorAction.ALIGN_END;
import static org.lacunafx.control.EditorAction.ALIGN_START;
import static org.lacunafx.control.EditorAction.BACK_TAB;
import static org.lacunafx.control.EditorAction.BODY_TEXT;
import static org.lacunafx.control.EditorAction.BOLD;
import static org.lacunafx.control.EditorAction.BULLET_LIST;
import static org.lacunafx.control.EditorAction.CHECK_LIST;
import static org.lacunafx.control.EditorAction.CLEAR_FORMATTING;
import static org.lacunafx.control.EditorAction.CODE_BLOCK;
import static org.lacunafx.control.EditorAction.COPY;
import static org.lacunafx.control.EditorAction.CUT;
import static org.lacunafx.control.EditorAction.DELETE_BACKWARD;
import static org.lacunafx.control.EditorAction.DELETE_FORWARD;
import static org.lacunafx.control.EditorAction.DELETE_TO_LINE_START;
import static org.lacunafx.control.EditorAction.DELETE_WORD_BACKWARD;
import static org.lacunafx.control.EditorAction.DELETE_WORD_FORWARD;
import static org.lacunafx.control.EditorAction.EDIT_LINK;
import static org.lacunafx.control.EditorAction.FIND;
import static org.lacunafx.control.EditorAction.FIND_NEXT;
import static org.lacunafx.control.EditorAction.FIND_PREVIOUS;
import static org.lacunafx.control.EditorAction.FOCUS_NEXT;
import static org.lacunafx.control.EditorAction.FOCUS_PREVIOUS;
import static org.lacunafx.control.EditorAction.INDENT;
import static org.lacunafx.control.EditorAction.INLINE_CODE;
import static org.lacunafx.control.EditorAction.INSERT_FOOTNOTE;
import static org.lacunafx.control.EditorAction.ITALIC;
import static org.lacunafx.control.EditorAction.JUSTIFY;
import static org.lacunafx.control.EditorAction.LINE_BREAK;
import static org.lacunafx.control.EditorAction.NEW_PARAGRAPH;
import static org.lacunafx.control.EditorAction.NUMBERED_LIST;
import static org.lacunafx.control.EditorAction.OPEN_LINK;
import static org.lacunafx.control.EditorAction.OUTDENT;
import static org.lacunafx.control.EditorAction.PASTE;
import static org.lacunafx.control.EditorAction.PASTE_PLAIN;
import static org.lacunafx.control.EditorAction.QUOTE;
import static org.lacunafx.control.EditorAction.REDO;
import static org.lacunafx.control.EditorAction.REPLACE;
import static org.lacunafx.control.EditorAction.SELECT_ALL;
import static org.lacunafx.control.EditorAction.SHOW_CONTEXT_MENU;
import static org.lacunafx.control.EditorAction.STRIKETHROUGH;
import static org.lacunafx.control.EditorAction.SUBSCRIPT;
import static org.lacunafx.control.EditorAction.SUPERSCRIPT;
import static org.lacunafx.control.EditorAction.TAB;
import static org.lacunafx.control.EditorAction.TOGGLE_TICK;
import static org.lacunafx.control.EditorAction.UNDERLINE;
import static org.lacunafx.control.EditorAction.UNDO;
import static org.lacunafx.control.EditorAction.ZOOM_IN;
import static org.lacunafx.control.EditorAction.ZOOM_OUT;
import static org.lacunafx.control.EditorAction.ZOOM_RESET;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCombination;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.support.OperatingSystem;

/**
 * Each platform's standard keys. No character is with Ctrl+Alt, which is how AltGr arrives on
 * Windows, or with Option, which types on macOS. An action's first key is the one that menus show.
 */
public final class KeyTable {
  private final Map<KeyCombination, EditorAction> keys = new LinkedHashMap<>();
  private final boolean mac;
  private final boolean windows;

  private KeyTable(OperatingSystem system) {
    this.mac = system == OperatingSystem.MAC;
    this.windows = system == OperatingSystem.WINDOWS;
  }

  public static Map<KeyCombination, EditorAction> forSystem(OperatingSystem system) {
    KeyTable table = new KeyTable(system);
    table.moves();
    table.editing();
    table.formatting();
    table.view();
    return table.keys;
  }

  private void moves() {
    move("LEFT", "Left", "Left, Ctrl+B");
    move("RIGHT", "Right", "Right, Ctrl+F");
    move("UP", "Up", "Up, Ctrl+P");
    move("DOWN", "Down", "Down, Ctrl+N");
    move("WORD_LEFT", "Ctrl+Left", "Alt+Left");
    move("WORD_RIGHT", "Ctrl+Right", "Alt+Right");
    move("LINE_START", "Home", "Meta+Left, Home, Ctrl+A");
    move("LINE_END", "End", "Meta+Right, End, Ctrl+E");
    move("PARAGRAPH_UP", "Ctrl+Up", "Alt+Up");
    move("PARAGRAPH_DOWN", "Ctrl+Down", "Alt+Down");
    move("PAGE_UP", "Page Up", "Page Up");
    move("PAGE_DOWN", "Page Down", "Page Down");
    move("DOCUMENT_START", "Ctrl+Home", "Meta+Up, Meta+Home");
    move("DOCUMENT_END", "Ctrl+End", "Meta+Down, Meta+End");
    bind(SELECT_ALL, "Shortcut+A");
    bind(EditorAction.ADD_CARET_ABOVE, "Ctrl+Alt+Up, Shift+Alt+Up", "Meta+Alt+Up");
    bind(EditorAction.ADD_CARET_BELOW, "Ctrl+Alt+Down, Shift+Alt+Down", "Meta+Alt+Down");
    bind(EditorAction.SINGLE_CARET, "Esc");
  }

  private void editing() {
    bind(NEW_PARAGRAPH, "Enter");
    bind(LINE_BREAK, "Shift+Enter");
    bind(TAB, "Tab");
    bind(BACK_TAB, "Shift+Tab");
    bind(DELETE_BACKWARD, "Backspace, Shift+Backspace", "Backspace, Shift+Backspace, Ctrl+H");
    bind(DELETE_FORWARD, "Delete", "Delete, Ctrl+D");
    bind(DELETE_WORD_BACKWARD, "Ctrl+Backspace", "Alt+Backspace");
    bind(DELETE_WORD_FORWARD, "Ctrl+Delete", "Alt+Delete");
    bind(DELETE_TO_LINE_START, "Ctrl+Shift+Backspace", "Meta+Backspace");
    bind(UNDO, "Shortcut+Z");
    bind(REDO, "Shortcut+Y, Shortcut+Shift+Z", "Shortcut+Shift+Z, Shortcut+Y");
    bind(CUT, "Shortcut+X, Shift+Delete", "Shortcut+X");
    bind(COPY, "Shortcut+C, Ctrl+Insert", "Shortcut+C");
    bind(PASTE, "Shortcut+V, Shift+Insert", "Shortcut+V");
    bind(PASTE_PLAIN, "Shortcut+Shift+V");
  }

  private void formatting() {
    bind(BOLD, "Shortcut+B");
    bind(ITALIC, "Shortcut+I");
    bind(UNDERLINE, "Shortcut+U");
    bind(STRIKETHROUGH, "Shortcut+Shift+X");
    bind(INLINE_CODE, "Shortcut+Shift+C");
    bind(SUPERSCRIPT, "Shortcut+Period");
    bind(SUBSCRIPT, "Shortcut+Comma", "Shortcut+Shift+Comma");
    bind(CLEAR_FORMATTING, "Shortcut+Back Slash");
    bind(BODY_TEXT, "Shortcut+Shift+0");
    for (int level = 1; level <= 6; level++) {
      bind(EditorAction.valueOf("HEADING_" + level), "Shortcut+" + level);
    }
    bind(QUOTE, "Shortcut+Shift+B");
    bind(CODE_BLOCK, "Shortcut+Shift+K");
    bind(ALIGN_START, "Shortcut+L");
    bind(ALIGN_CENTER, "Shortcut+E");
    bind(ALIGN_END, "Shortcut+R");
    bind(JUSTIFY, "Shortcut+J");
    bind(INDENT, "Shortcut+Close Bracket");
    bind(OUTDENT, "Shortcut+Open Bracket");
    bind(NUMBERED_LIST, "Shortcut+Shift+7");
    bind(BULLET_LIST, "Shortcut+Shift+8");
    bind(CHECK_LIST, "Shortcut+Shift+9");
    bind(TOGGLE_TICK, "Shortcut+Enter");
    bind(EditorAction.CHOOSE_VALUE, "Alt+Down", "Ctrl+Alt+Down");
    bind(EDIT_LINK, "Shortcut+K");
    bind(INSERT_FOOTNOTE, "Shortcut+Shift+F");
    bind(OPEN_LINK, "Alt+Enter");
  }

  private void view() {
    bind(FIND, "Shortcut+F");
    bind(REPLACE, "Shortcut+H", "Shortcut+Shift+H");
    bind(FIND_NEXT, "F3, Shortcut+G", "Shortcut+G");
    bind(FIND_PREVIOUS, "Shift+F3, Shortcut+Shift+G", "Shortcut+Shift+G");
    bind(ZOOM_IN, "Shortcut+Equals, Shortcut+Shift+Equals, Shortcut+Plus, Shortcut+Add");
    bind(ZOOM_OUT, "Shortcut+Minus, Shortcut+Subtract");
    bind(ZOOM_RESET, "Shortcut+0");
    bind(FOCUS_NEXT, "Ctrl+Tab");
    bind(FOCUS_PREVIOUS, "Ctrl+Shift+Tab");
    if (!windows) { // Windows turns these into a request for the menu itself.
      bind(SHOW_CONTEXT_MENU, "Context Menu, Shift+F10");
    }
  }

  /** Binds a move, and the same keys with Shift to the move that selects. */
  private void move(String name, String elsewhere, String onMac) {
    for (String key : (mac ? onMac : elsewhere).split(", ", -1)) {
      // X11 has other names for the arrows on the number pad.
      for (String either :
          List.of(key, key.replaceAll("(?<!Page )(Left|Right|Up|Down)", "Numpad $1"))) {
        bind(EditorAction.valueOf("MOVE_" + name), either);
        bind(EditorAction.valueOf("SELECT_" + name), "Shift+" + either);
      }
    }
  }

  private void bind(EditorAction action, String elsewhere, String onMac) {
    bind(action, mac ? onMac : elsewhere);
  }

  private void bind(EditorAction action, String everywhere) {
    for (String key : everywhere.split(", ", -1)) {
      keys.put(KeyCombination.valueOf(key), action);
    }
  }
}
