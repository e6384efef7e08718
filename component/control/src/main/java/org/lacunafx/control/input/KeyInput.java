package org.lacunafx.control.input;

import java.util.EnumSet;
import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.lacunafx.control.commands.Commands;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.OperatingSystem;

/** Turns keys into commands, and typed characters into text. */
public final class KeyInput {
  private static final Set<KeyCode> SILENT =
      EnumSet.of(
          KeyCode.ESCAPE,
          KeyCode.ENTER,
          KeyCode.TAB,
          KeyCode.BACK_SPACE,
          KeyCode.DELETE,
          KeyCode.INSERT,
          KeyCode.CONTEXT_MENU,
          KeyCode.PRINTSCREEN,
          KeyCode.PAUSE,
          KeyCode.CAPS,
          KeyCode.NUM_LOCK,
          KeyCode.SCROLL_LOCK,
          KeyCode.HELP);

  private final Commands commands;
  private final EditorState state;
  private boolean altGraphDown;

  /** Whether the last key ran a command, and so must not also type its character. */
  private boolean spent;

  /** Some platforms send each half of a surrogate pair in an event of its own. */
  private String highSurrogate = "";

  public KeyInput(Commands commands) {
    this.commands = commands;
    this.state = commands.state;
  }

  public void handle(KeyEvent event) {
    if (event.getCode() == KeyCode.ALT_GRAPH) {
      altGraphDown = event.getEventType() == KeyEvent.KEY_PRESSED;
    } else if (commands.display().filter(it -> it.view().hasDraft()).isPresent()) {
      event.consume(); // It is the input method's, though macOS passes some keys on as well.
    } else if (event.getEventType() == KeyEvent.KEY_TYPED) {
      typed(event);
    } else {
      boolean ran = event.getEventType() == KeyEvent.KEY_PRESSED && runsCommand(event);
      spent = ran && mayType(event);
      if (ran || (state.isEditable() && mayType(event))) {
        event.consume(); // Or a space would scroll the pane around, and a letter fire a shortcut.
      }
    }
  }

  private boolean runsCommand(KeyEvent event) {
    boolean altGraph = altGraphDown && event.isControlDown() && event.isAltDown();
    return !altGraph && commands.keys.commandsFor(event).stream().anyMatch(commands::execute);
  }

  /** Ctrl+Alt is a shortcut unless it is AltGr, which only Windows reports in that way. */
  private boolean mayType(KeyEvent event) {
    KeyCode code = event.getCode();
    return OperatingSystem.CURRENT.isTyping(event)
        && (altGraphDown || !event.isControlDown())
        && !(code.isFunctionKey()
            || code.isNavigationKey()
            || code.isModifierKey()
            || code.isMediaKey()
            || SILENT.contains(code));
  }

  private void typed(KeyEvent event) {
    String text = event.getCharacter();
    if (spent) {
      spent = false;
      event.consume();
      return;
    }
    if (text.isEmpty()
        || Character.isISOControl(text.charAt(0))
        || !OperatingSystem.CURRENT.isTyping(event)
        || !state.isEditable()) {
      return;
    }
    String whole = Character.isLowSurrogate(text.charAt(0)) ? highSurrogate + text : text;
    highSurrogate = Character.isHighSurrogate(text.charAt(text.length() - 1)) ? text : "";
    if (highSurrogate.isEmpty()) {
      state.edit(session -> session.type(whole));
    }
    event.consume();
  }
}
