package org.lacunafx.format.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Rgb;

/** A JSON object being taken apart. What is left over at the end was not understood. */
record JsonObject(Map<String, Object> members) {
  static <T> T as(Class<T> type, Object value, String what) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(what + " has the wrong type");
    }
    return type.cast(value);
  }

  static <T> T pick(List<T> table, int index, String what) {
    if (index < 0 || index >= table.size()) {
      throw new IllegalArgumentException("there is no " + what + " " + index);
    }
    return table.get(index);
  }

  <T> Optional<T> take(String name, Class<T> type) {
    return Optional.ofNullable(members.remove(name))
        .map(value -> as(type, value, "\"" + name + "\""));
  }

  <T> T require(String name, Class<T> type) {
    return take(name, type)
        .orElseThrow(() -> new IllegalArgumentException("\"" + name + "\" is missing"));
  }

  boolean flag(String name) {
    return take(name, Boolean.class).orElse(false);
  }

  int integer(String name, int otherwise) {
    return take(name, Integer.class).orElse(otherwise);
  }

  Optional<Double> number(String name) {
    return take(name, Number.class).map(Number::doubleValue);
  }

  @Nullable String string(String name) {
    return take(name, String.class).orElse(null);
  }

  @Nullable Rgb color(String name) {
    return take(name, String.class).map(Rgb::parse).orElse(null);
  }

  <E extends Enum<E>> E constant(String name, E otherwise) {
    String written = string(name);
    return written == null
        ? otherwise
        : Stream.of(otherwise.getDeclaringClass().getEnumConstants())
            .filter(it -> Members.nameOf(it).equals(written))
            .findFirst()
            .orElseThrow(
                () -> new IllegalArgumentException("\"" + name + "\" cannot be " + written));
  }

  <T> List<T> list(String name, Class<T> type) {
    List<?> items = take(name, List.class).orElse(List.of());
    return items.stream().map(item -> as(type, item, "an item of \"" + name + "\"")).toList();
  }

  /** Takes apart a member that is an object. What is not understood in it stays in this one. */
  <T> Optional<T> inner(String name, Function<JsonObject, T> reader) {
    Optional<JsonObject> inner = take(name, JsonObject.class);
    Optional<T> result = inner.map(reader);
    inner.filter(it -> !it.members.isEmpty()).ifPresent(it -> members.put(name, it));
    return result;
  }

  Map<String, String> strings(String name) {
    Map<String, String> strings = new LinkedHashMap<>();
    take(name, JsonObject.class)
        .ifPresent(
            all ->
                all.members.forEach(
                    (key, value) -> strings.put(key, as(String.class, value, "\"" + key + "\""))));
    return strings;
  }

  /**
   * Returns what has not been taken, as JSON, or null if that is nothing.
   *
   * @throws IllegalArgumentException if there is some in version 1, which had no place for it
   */
  @Nullable String unknown(int version) {
    if (members.isEmpty()) {
      return null;
    }
    if (version == 1) {
      throw new IllegalArgumentException("\"" + firstUnknown() + "\" is not known");
    }
    return JsonTree.print(this);
  }

  private String firstUnknown() {
    Map.Entry<String, Object> first = members.entrySet().iterator().next();
    return StyleWriter.PARTS.contains(first.getKey())
            && first.getValue() instanceof JsonObject part
            && !part.members.isEmpty()
        ? part.firstUnknown()
        : first.getKey();
  }
}
