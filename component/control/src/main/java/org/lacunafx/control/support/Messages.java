package org.lacunafx.control.support;

import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.CopyOnWriteArrayList;

/** The strings that people see. */
public final class Messages {
  /** An application's own bundles. The first that has a key is used. */
  public static final List<ResourceBundle> SUPPLIED = new CopyOnWriteArrayList<>();

  private Messages() {}

  public static ResourceBundle bundle(Locale locale) {
    return ResourceBundle.getBundle("org.lacunafx.control.messages", locale);
  }

  public static String get(String key) {
    return holderOf(key).getString(key);
  }

  public static Optional<String> find(String key) {
    return Optional.of(holderOf(key))
        .filter(it -> it.containsKey(key))
        .map(it -> it.getString(key));
  }

  public static String format(String key, Object... arguments) {
    return MessageFormat.format(get(key), arguments);
  }

  private static ResourceBundle holderOf(String key) {
    return SUPPLIED.stream()
        .filter(it -> it.containsKey(key))
        .findFirst()
        .orElseGet(() -> bundle(Locale.getDefault()));
  }
}
