package org.lacunafx.pad;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** The strings that people see in Pad, in the default locale. */
final class PadText {
  private PadText() {}

  static String text(String key, Object... arguments) {
    String pattern = ResourceBundle.getBundle("org.lacunafx.pad.messages").getString(key);
    return arguments.length == 0 ? pattern : MessageFormat.format(pattern, arguments);
  }
}
