package org.lacunafx.control.support;

import javafx.scene.input.KeyEvent;

/** The platforms whose keys differ. */
public enum OperatingSystem {
  MAC,
  WINDOWS,
  OTHER;

  public static final OperatingSystem CURRENT = named(System.getProperty("os.name", ""));

  /** Returns whether a character that arrived with these modifiers is typing, not a shortcut. */
  public boolean isTyping(KeyEvent event) {
    if (this == MAC) {
      return !event.isMetaDown() && !event.isControlDown(); // Option types characters.
    }
    return !event.isMetaDown()
        && event.isControlDown() == event.isAltDown(); // AltGr comes as both.
  }

  private static OperatingSystem named(String name) {
    return name.startsWith("Mac") ? MAC : name.startsWith("Windows") ? WINDOWS : OTHER;
  }
}
