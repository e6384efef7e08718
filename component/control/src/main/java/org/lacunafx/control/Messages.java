package org.lacunafx.control;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** The strings that people see. */
final class Messages {
  private Messages() {}

  static String get(String key) {
    return ResourceBundle.getBundle("org.lacunafx.control.messages").getString(key);
  }

  static String format(String key, Object... arguments) {
    return MessageFormat.format(get(key), arguments);
  }
}
