package org.lacunafx.document;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Something that has {@linkplain Attributes attributes}.
 *
 * @param <A> its own type
 */
public sealed interface Attributed<A extends Attributed<A>>
    permits TextStyle, ParagraphStyle, Container {
  /** Returns the attributes, sorted by name. */
  Map<String, String> attributes();

  /** Returns this with an attribute such as {@code app:id}, or without it for null. */
  A withAttribute(String name, @Nullable String value);

  /** Returns this with some attributes in place of all that it has. */
  A withAttributes(Map<String, String> all);

  /** Returns this with more attributes. */
  default A plusAttributes(Map<String, String> more) {
    if (more.isEmpty()) {
      return withAttributes(attributes());
    }
    Map<String, String> all = new HashMap<>(attributes());
    all.putAll(more);
    return withAttributes(all);
  }

  /** Returns this without the attributes whose names pass a test. */
  default A withoutAttributes(Predicate<String> names) {
    return withAttributes(Attributes.matching(attributes(), names.negate()));
  }

  /** Returns a setting's value, unless it is missing or makes no sense. */
  default <T> Optional<T> get(Setting<T> setting) {
    return setting.in(attributes());
  }

  /** Returns this with a setting, or without it for null. */
  default <T> A with(Setting<T> setting, @Nullable T value) {
    return withAttribute(setting.name(), setting.print(value));
  }
}
