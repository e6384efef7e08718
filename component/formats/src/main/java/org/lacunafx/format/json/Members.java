package org.lacunafx.format.json;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Rgb;

/** The members of a JSON object that is being written. One that has its default is left out. */
final class Members {
  /** The attribute or property that holds, as JSON, the members that a reader did not know. */
  static final String UNKNOWN = "lacuna:unknown";

  /** The same, on a paragraph's style, for members of the paragraph itself. */
  static final String UNKNOWN_IN_PARAGRAPH = "lacuna:unknown-in-paragraph";

  final Map<String, Object> map = new LinkedHashMap<>();

  static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Members put(String name, Object value) {
    map.put(
        name,
        value instanceof Enum<?> constant
            ? nameOf(constant)
            : value instanceof Rgb ? value.toString() : value);
    return this;
  }

  Members put(String name, Object value, Object standard) {
    return value.equals(standard) ? this : put(name, value);
  }

  Members put(String name, OptionalDouble value) {
    return value.isPresent() ? put(name, value.getAsDouble()) : this;
  }

  Members put(String name, Optional<?> value) {
    return value.isPresent() ? put(name, value.get()) : this;
  }

  /** Adds attributes, and puts back where they were the members that a reader did not know. */
  Members attributes(Map<String, String> all) {
    return put("attributes", known(all), Map.of()).unknown(all.get(UNKNOWN));
  }

  Members unknown(@Nullable String json) {
    Optional.ofNullable(json).flatMap(JsonTree::parse).ifPresent(it -> merge(it, map));
    return this;
  }

  static Map<String, String> known(Map<String, String> all) {
    Map<String, String> known = new LinkedHashMap<>(all);
    known.keySet().removeAll(Set.of(UNKNOWN, UNKNOWN_IN_PARAGRAPH));
    return known;
  }

  private static void merge(JsonObject unknown, Map<String, Object> into) {
    unknown
        .members()
        .forEach(
            (name, value) -> {
              if (value instanceof JsonObject more && into.get(name) instanceof Map<?, ?> known) {
                Map<String, Object> both = new LinkedHashMap<>();
                known.forEach((key, it) -> both.put((String) key, it));
                merge(more, both);
                into.put(name, both);
              } else if (!StyleWriter.PARTS.contains(name)) { // Those went with what they were in.
                into.putIfAbsent(name, value);
              }
            });
  }
}
