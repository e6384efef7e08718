package org.lacunafx.control.support;

import java.text.MessageFormat;
import java.util.Optional;
import java.util.ResourceBundle;

/** The strings that people see. */
public final class Messages {
  private static final String BUNDLE = "org.lacunafx.control.messages";

  private Messages() {}

  public static String get(String key) {
    return ResourceBundle.getBundle(BUNDLE).getString(key);
  }

  public static Optional<String> find(String key) {
    ResourceBundle bundle = ResourceBundle.getBundle(BUNDLE);
    return bundle.containsKey(key) ? Optional.of(bundle.getString(key)) : Optional.empty();
  }

  public static String format(String key, Object... arguments) {
    return MessageFormat.format(get(key), arguments);
  }
}
