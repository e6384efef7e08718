package org.lacunafx.format.json;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
            .filter(it -> StyleJson.nameOf(it).equals(written))
            .findFirst()
            .orElseThrow(
                () -> new IllegalArgumentException("\"" + name + "\" cannot be " + written));
  }

  <T> List<T> list(String name, Class<T> type) {
    List<?> items = take(name, List.class).orElse(List.of());
    return items.stream().map(item -> as(type, item, "an item of \"" + name + "\"")).toList();
  }

  /** Returns what was made of this object, once sure that nothing in it was passed over. */
  <T> T done(T result) {
    if (!members.isEmpty()) {
      throw new IllegalArgumentException(
          "\"" + members.keySet().iterator().next() + "\" is not known");
    }
    return result;
  }
}
