package org.lacunafx.control.keys;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.EditorCommand;
import org.lacunafx.control.support.OperatingSystem;

/** One editor's keys. */
public final class KeyBindings {
  private static final Map<KeyCombination, EditorAction> STANDARD =
      KeyTable.forSystem(OperatingSystem.CURRENT);

  /** These come before the {@link #actions()}. */
  public final ObservableMap<KeyCombination, EditorCommand> commands =
      FXCollections.observableMap(new LinkedHashMap<>());

  /** A copy of the standard keys, made only for an application that asks for them. */
  private @Nullable ObservableMap<KeyCombination, EditorAction> actions;

  private boolean passing;

  public ObservableMap<KeyCombination, EditorAction> actions() {
    if (actions == null) {
      actions = FXCollections.observableMap(new LinkedHashMap<>(STANDARD));
    }
    return actions;
  }

  private Map<KeyCombination, EditorAction> currentActions() {
    return actions == null ? STANDARD : actions;
  }

  /** Returns the commands that a key is bound to, in the order to try them. */
  public List<EditorCommand> commandsFor(KeyEvent event) {
    List<EditorCommand> found = boundTo(event);
    // A French keyboard has its digits and its full stop on Shift, where X11 names the key after
    // something else.
    if (found.isEmpty() && event.isShiftDown() && event.getText().matches("[0-9.]")) {
      KeyCode typed =
          event.getText().equals(".") ? KeyCode.PERIOD : KeyCode.getKeyCode(event.getText());
      if (typed != event.getCode()) {
        found = boundTo(asKey(event, typed, true));
        return found.isEmpty() ? boundTo(asKey(event, typed, false)) : found;
      }
    }
    return found;
  }

  private static KeyEvent asKey(KeyEvent event, KeyCode code, boolean shift) {
    return new KeyEvent(
        KeyEvent.KEY_PRESSED,
        "",
        "",
        code,
        shift,
        event.isControlDown(),
        event.isAltDown(),
        event.isMetaDown());
  }

  private List<EditorCommand> boundTo(KeyEvent event) {
    List<EditorCommand> found = new ArrayList<>();
    if (!passing) {
      lastMatch(commands, event).ifPresent(found::add);
      lastMatch(currentActions(), event).ifPresent(found::add);
    }
    return found;
  }

  /** Returns the key that menus show for a command. */
  public Optional<KeyCombination> keyFor(EditorCommand command) {
    return Stream.concat(
            commands.entrySet().stream(),
            currentActions().entrySet().stream().filter(it -> !commands.containsKey(it.getKey())))
        .filter(it -> command.equals(it.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** JavaFX 21 cannot be asked to move the focus, but does so for a Tab that nobody consumes. */
  public void passTab(Node from, boolean backwards) {
    passing = true;
    try {
      from.fireEvent(
          new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, backwards, false, false, false));
    } finally {
      passing = false;
    }
  }

  /** The last wins, so that Ctrl+B can be put over Shortcut+B. */
  private static <C extends EditorCommand> Optional<C> lastMatch(
      Map<KeyCombination, C> keys, KeyEvent event) {
    C match = null;
    for (Map.Entry<KeyCombination, C> binding : keys.entrySet()) {
      match = binding.getKey().match(event) ? binding.getValue() : match;
    }
    return Optional.ofNullable(match);
  }
}
