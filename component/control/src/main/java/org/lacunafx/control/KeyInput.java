package org.lacunafx.control;

import java.util.Map;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Turns keys into actions, and typed characters into text. */
final class KeyInput {
  private final EditorCore core;
  private boolean leaving;
  private boolean altGraphDown;

  /** Some platforms send each half of a surrogate pair in an event of its own. */
  private String highSurrogate = "";

  KeyInput(EditorCore core) {
    this.core = core;
  }

  /** A later binding wins, so that Ctrl+B can be put over Shortcut+B. */
  static @Nullable EditorAction actionFor(KeyEvent event, RichTextEditor editor) {
    EditorAction action = null;
    for (Map.Entry<KeyCombination, EditorAction> binding : editor.getKeyMap().entrySet()) {
      action = binding.getKey().match(event) ? binding.getValue() : action;
    }
    return action;
  }

  static Optional<KeyCombination> keyFor(EditorAction action, RichTextEditor editor) {
    return editor.getKeyMap().entrySet().stream()
        .filter(it -> it.getValue() == action)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  void handle(KeyEvent event) {
    if (event.getCode() == KeyCode.ALT_GRAPH) {
      altGraphDown = event.getEventType() == KeyEvent.KEY_PRESSED;
    } else if (event.getEventType() == KeyEvent.KEY_TYPED) {
      typed(event);
    } else if (event.getEventType() == KeyEvent.KEY_PRESSED && !leaving) {
      pressed(event);
    }
  }

  /** JavaFX 21 cannot be asked to move the focus, but does so for a Tab that nobody consumes. */
  void leave(boolean backwards) {
    leaving = true;
    try {
      core.control.fireEvent(
          new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, backwards, false, false, false));
    } finally {
      leaving = false;
    }
  }

  private void pressed(KeyEvent event) {
    if (altGraphDown && event.isControlDown() && event.isAltDown()) {
      return;
    }
    EditorAction action = actionFor(event, core.control);
    if (action != null && core.control.execute(action)) {
      event.consume();
    }
  }

  private void typed(KeyEvent event) {
    String text = event.getCharacter();
    if (text.isEmpty()
        || Character.isISOControl(text.charAt(0))
        || !OperatingSystem.CURRENT.isTyping(event)
        || !core.control.isEditable()) {
      return;
    }
    String whole = Character.isLowSurrogate(text.charAt(0)) ? highSurrogate + text : text;
    highSurrogate = Character.isHighSurrogate(text.charAt(text.length() - 1)) ? text : "";
    if (highSurrogate.isEmpty()) {
      core.edit(session -> session.type(whole));
    }
    event.consume();
  }
}
