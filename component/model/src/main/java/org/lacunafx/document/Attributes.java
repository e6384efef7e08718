package org.lacunafx.document;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The names of attributes that mean something to Lacuna. An attribute is a string that a text
 * style, a paragraph style or a container carries under a name such as {@code app:id}. Its prefix
 * says whose it is; {@code lacuna}, {@code html} and {@code docx} are taken. Its ending gives its
 * {@link Role}. A {@link Setting} reads one as a value.
 */
public final class Attributes {
  /** How an attribute fares in edits. A name such as {@code app:note#range} ends in its role. */
  public enum Role {
    /** Text typed inside it gets it. A name with none of the endings has this role. */
    DATA,
    /** It spreads as bold does, and goes when formatting is cleared. */
    FORMAT,
    /** It marks one stretch. All that is put inside gets it, and a copy of only a part does not. */
    RANGE,
    /** A range that also takes in what is typed at its end, as a form's field does. */
    INPUT,
    /** No new text or paragraph gets it. */
    OWN,
    /**
     * It marks the place before its character, or at the end of its paragraph. It goes only when
     * the text on both sides does.
     */
    POINT,
    /** It belongs to the end of its paragraph, and follows that when paragraphs split or join. */
    END,
    /** Every cell of a row has it. */
    ROW,
    /** Every cell of a table has it. */
    TABLE;

    private static final List<Role> ALL = List.of(values());

    private final String ending = "#" + name().toLowerCase(Locale.ROOT);

    /** Returns the role of the attribute with a name. */
    public static Role of(String name) {
      for (Role role : ALL) {
        if (name.endsWith(role.ending)) {
          return role;
        }
      }
      return DATA;
    }

    /** Returns a name such as {@code app:note} with this role's ending. */
    public String name(String stem) {
      return stem + ending;
    }

    /** Returns the attributes that have this role. */
    public Map<String, String> in(Map<String, String> attributes) {
      return matching(attributes, name -> of(name) == this);
    }
  }

  /** The name by which a link to {@code #name} finds this place. It is HTML's {@code id}. */
  public static final String ANCHOR = "lacuna:anchor";

  /** The title of the link that this text is part of. */
  public static final String LINK_TITLE = "lacuna:link-title";

  private static final String BOOKMARK = "lacuna:bookmark/";

  private Attributes() {}

  /**
   * Returns the name of the attribute that is a bookmark, whose value does not matter. Unlike
   * anchors, any number of bookmarks can share a place.
   *
   * @param role {@link Role#RANGE} or {@link Role#POINT}
   */
  public static String bookmark(String name, Role role) {
    return role.name(BOOKMARK + URLEncoder.encode(name, StandardCharsets.UTF_8));
  }

  /** Returns the name that links know an attribute by, if it is an anchor or a bookmark. */
  public static Optional<String> target(String name, String value) {
    if (!name.startsWith(BOOKMARK)) {
      return Optional.of(value).filter(it -> name.equals(ANCHOR));
    }
    String encoded = name.substring(BOOKMARK.length()).replaceFirst("#.*", "");
    return Optional.of(
        URLDecoder.decode(
            encoded.replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8));
  }

  /** Returns the names that links know a place by: those of its anchor and its bookmarks. */
  public static List<String> targets(Map<String, String> attributes) {
    return attributes.entrySet().stream()
        .flatMap(it -> target(it.getKey(), it.getValue()).stream())
        .toList();
  }

  static Map<String, String> matching(Map<String, String> all, Predicate<String> names) {
    if (all.isEmpty()) {
      return all;
    }
    Map<String, String> some = new TreeMap<>();
    all.forEach(
        (name, value) -> {
          if (names.test(name)) {
            some.put(name, value);
          }
        });
    return some.size() == all.size() ? all : frozen(some);
  }

  /** Returns a checked, sorted and immutable copy. */
  static Map<String, String> copyOf(Map<String, String> all) {
    all.keySet().forEach(Attributes::check);
    return frozen(new TreeMap<>(all));
  }

  /** Returns an immutable copy, sorted by name, with one attribute set or, for null, removed. */
  static Map<String, String> with(Map<String, String> all, String name, @Nullable String value) {
    check(name);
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
    return frozen(copy);
  }

  private static Map<String, String> frozen(Map<String, String> own) {
    return own.isEmpty() ? Map.of() : Collections.unmodifiableMap(own);
  }

  /** A prefix of ASCII that starts with a letter, a colon, and more that is not blank. */
  private static boolean isName(String name) {
    int colon = name.indexOf(':');
    boolean good = colon > 0 && colon + 1 < name.length();
    for (int at = 0; good && at < name.length(); at++) {
      char c = name.charAt(at);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      good =
          at >= colon
              ? c > ' ' && c != 0x7F
              : letter || (at > 0 && "0123456789_.-".indexOf(c) >= 0);
    }
    return good;
  }

  private static void check(String name) {
    if (!isName(name)) {
      throw new IllegalArgumentException(
          "An attribute's name must look like prefix:name, but was \"" + name + "\"");
    }
  }
}
