package org.lacunafx.control.support;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** The strings that people see. */
public final class Messages {
  private Messages() {}

  public static String get(String key) {
    return ResourceBundle.getBundle("org.lacunafx.control.messages").getString(key);
  }

  public static String format(String key, Object... arguments) {
    return MessageFormat.format(get(key), arguments);
  }
}
