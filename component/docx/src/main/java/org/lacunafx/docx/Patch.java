package org.lacunafx.docx;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.lacunafx.docx.opc.Xml;

/**
 * Changes an element of properties until it reads as a value of the model, and no further. So all
 * that the model does not hold stays as it is.
 *
 * @param <T> what the properties are read as
 * @param order the order that the schema gives them
 */
record Patch<T>(List<String> order, List<Aspect<T>> aspects) {
  /**
   * One thing that the model holds.
   *
   * @param slots where it is said: an element's name, or that and an attribute's, as in {@code
   *     ind@left}
   * @param print says it, given what is wanted and what would be inherited
   */
  record Aspect<T>(Function<T, ?> value, List<String> slots, BiFunction<T, T, List<Xml>> print) {}

  static <T> Aspect<T> aspect(Function<T, ?> value, String slots, Function<T, Xml> print) {
    return several(value, slots, (wanted, inherited) -> List.of(print.apply(wanted)));
  }

  static <T> Aspect<T> several(
      Function<T, ?> value, String slots, BiFunction<T, T, List<Xml>> print) {
    return new Aspect<>(value, names(slots), print);
  }

  static List<String> names(String spaced) {
    return List.of(spaced.split(" "));
  }

  Xml apply(Xml source, T wanted, Function<Xml, T> read) {
    Xml properties = source;
    T now = read.apply(properties);
    for (Aspect<T> aspect : aspects) {
      if (!aspect.value.apply(now).equals(aspect.value.apply(wanted))) {
        for (String slot : aspect.slots) {
          properties = without(properties, slot);
        }
        now = read.apply(properties);
        if (!aspect.value.apply(now).equals(aspect.value.apply(wanted))) {
          for (Xml property : aspect.print.apply(wanted, now)) {
            properties = merged(properties, property);
          }
          now = read.apply(properties);
        }
      }
    }
    return properties;
  }

  private Xml merged(Xml properties, Xml property) {
    Xml both = properties.child(property.name()).or(property);
    for (Map.Entry<QName, String> attribute : property.attributes().entrySet()) {
      both = both.with(attribute.getKey(), attribute.getValue());
    }
    return properties.set(both, order);
  }

  private Xml without(Xml properties, String slot) {
    int at = slot.indexOf('@');
    Xml rest =
        at < 0
            ? Xml.NONE
            : properties.child(slot.substring(0, at)).with(slot.substring(at + 1), null);
    return rest.attributes().isEmpty() && rest.children().isEmpty()
        ? properties.without(at < 0 ? slot : slot.substring(0, at))
        : properties.set(rest, order);
  }
}
