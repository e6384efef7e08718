package org.lacunafx.document;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names of attributes that mean something to Lacuna. An attribute is a string that a text
 * style, a paragraph style or a container carries under a name such as {@code app:id}. Its prefix
 * says whose it is; {@code lacuna} and {@code html} are taken.
 */
public final class Attributes {
  /** The name by which a link to {@code #name} finds this place. It is HTML's {@code id}. */
  public static final String ANCHOR = "lacuna:anchor";

  /** The title of the link that this text is part of. */
  public static final String LINK_TITLE = "lacuna:link-title";

  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.-]*:[^\\s\\p{Cntrl}]+");

  private Attributes() {}

  /** Returns an immutable copy, sorted by name, with one attribute set or, for null, removed. */
  static Map<String, String> with(Map<String, String> all, String name, @Nullable String value) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "An attribute's name must look like prefix:name, but was \"" + name + "\"");
    }
    return Objects.equals(all.get(name), value) ? all : changed(all, name, value);
  }

  /** Like {@link #with} a null, for a name that is known to be good. */
  static Map<String, String> without(Map<String, String> all, String name) {
    return all.containsKey(name) ? changed(all, name, null) : all;
  }

  static long bytes(Map<String, String> all) {
    return all.isEmpty() ? 0 : all.values().stream().mapToLong(it -> 80 + 2L * it.length()).sum();
  }

  private static Map<String, String> changed(
      Map<String, String> all, String name, @Nullable String value) {
    Map<String, String> copy = new TreeMap<>(all);
    copy.compute(name, (key, old) -> value);
    return copy.isEmpty() ? Map.of() : Collections.unmodifiableMap(copy);
  }
}
