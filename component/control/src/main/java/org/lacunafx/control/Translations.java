package org.lacunafx.control;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.TreeMap;
import org.lacunafx.control.support.Messages;

/**
 * An application's own words for what the control shows. Otherwise those follow the default locale.
 * A control keeps the words that it was made with, so add yours first.
 *
 * <pre>{@code
 * Translations.add(ResourceBundle.getBundle("com.example.editor"));
 * }</pre>
 */
public final class Translations {
  private Translations() {}

  /** Uses a bundle's strings, for whichever keys it has, before any that were added earlier. */
  public static void add(ResourceBundle strings) {
    Messages.SUPPLIED.add(0, requireNonNull(strings));
  }

  /** Stops using a bundle. */
  public static void remove(ResourceBundle strings) {
    Messages.SUPPLIED.remove(strings);
  }

  /** Returns every key with its English string, sorted, to translate from or to test against. */
  public static Map<String, String> english() {
    ResourceBundle bundle = Messages.bundle(Locale.ROOT);
    Map<String, String> all = new TreeMap<>();
    bundle.keySet().forEach(key -> all.put(key, bundle.getString(key)));
    return all;
  }
}
