package org.lacunafx.control.menus;

import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.event.EventHandler;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Spinner;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.EditorCommand;
import org.lacunafx.control.commands.Commands;

/**
 * Keeps a menu item from acting on a key that was not meant for it. An item's shortcut works
 * wherever the focus is, and on macOS even in a dialog. Before JavaFX 24, macOS also fires the item
 * after the editor has handled the key. An item is not told why it fires, so this class watches
 * every window for the last key pressed.
 */
final class MenuShortcuts {
  private record Press(KeyEvent key, WeakReference<EventTarget> focus) {}

  private static final Set<EditorCommand> ZOOMS =
      Set.of(EditorAction.ZOOM_IN, EditorAction.ZOOM_OUT, EditorAction.ZOOM_RESET);
  private static final EventHandler<InputEvent> WATCHER = MenuShortcuts::note;
  private static @Nullable Press last;

  static {
    Window.getWindows().addListener((ListChangeListener<Window>) change -> watchWindows());
    watchWindows();
  }

  private MenuShortcuts() {}

  /** Gives an item its action's key, unless that is a bare one such as Enter. */
  static void show(MenuItem item, EditorCommand action, Commands commands) {
    commands
        .keys
        .keyFor(action)
        .filter(key -> key.getShortcut() == KeyCombination.ModifierValue.DOWN)
        .ifPresent(item::setAccelerator);
    // macOS's own menu bar is opened with no key or click that a window sees.
    item.parentMenuProperty()
        .flatMap(Menu::showingProperty)
        .addListener((property, old, showing) -> last = null);
  }

  /** Returns whether an item that has just fired should run its action. */
  static boolean allow(MenuItem item, EditorCommand action, Commands commands) {
    Node editor = commands.state.control;
    Press press = last;
    last = null;
    if (press == null || item.getAccelerator() == null || !item.getAccelerator().match(press.key)) {
      return true;
    }
    if (!(press.focus.get() instanceof Node focus)) {
      return Objects.equals(press.focus.get(), editor.getScene()); // Nothing has the focus.
    }
    boolean inside =
        Stream.iterate(focus, node -> node != null, Node::getParent).anyMatch(editor::equals);
    if (!focus.equals(editor) && takesText(focus)) {
      return inside && ZOOMS.contains(action);
    }
    return inside
        ? !commands.keys.commandsFor(press.key).contains(action)
        : focus.getScene() == editor.getScene();
  }

  private static boolean takesText(Node node) {
    return node.getInputMethodRequests() != null
        || node instanceof ComboBoxBase
        || node instanceof Spinner;
  }

  private static void watchWindows() {
    Window.getWindows().stream()
        .filter(window -> !(window instanceof PopupWindow)) // It only hears its owner's keys.
        .forEach(window -> window.addEventFilter(InputEvent.ANY, WATCHER));
  }

  private static void note(InputEvent event) {
    if (event instanceof KeyEvent key && key.getEventType() == KeyEvent.KEY_PRESSED) {
      last = new Press(key.copyFor(null, null), new WeakReference<>(key.getTarget()));
    } else if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
      last = null;
    }
  }
}
