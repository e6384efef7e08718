package org.lacunafx.format.support;

import java.util.Map;
import org.lacunafx.document.Container;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;

/**
 * Sets many attributes at once, on any of the three things that have them.
 *
 * @param <T> the kind of thing
 */
@FunctionalInterface
public interface AttributeHolder<T> {
  AttributeHolder<TextStyle> TEXT = TextStyle::withAttribute;
  AttributeHolder<ParagraphStyle> PARAGRAPH = ParagraphStyle::withAttribute;
  AttributeHolder<Container> CONTAINER = Container::withAttribute;

  T with(T holder, String name, String value);

  default T with(T holder, Map<String, String> attributes) {
    T result = holder;
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      result = with(result, attribute.getKey(), attribute.getValue());
    }
    return result;
  }
}
