package org.lacunafx.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of a value, as an attribute spells them: {@code 400,end,dots}. */
final class Packed {
  private final Iterator<String> fields;

  Packed(String text) {
    fields = List.of(text.split(",", -1)).iterator();
  }

  /** Spells each field. Null gives an empty one. */
  static String of(@Nullable Object... fields) {
    StringJoiner all = new StringJoiner(",");
    for (Object field : fields) {
      all.add(spell(field));
    }
    return all.toString();
  }

  boolean hasMore() {
    return fields.hasNext();
  }

  String text() {
    if (!fields.hasNext()) {
      throw new IllegalArgumentException("A field is missing");
    }
    return fields.next().replace("\\c", ",").replace("\\b", "\\");
  }

  double number() {
    return Checks.within("A number", Double.parseDouble(text()), -1e9, 1e9);
  }

  int integer() {
    return Integer.parseInt(text());
  }

  boolean flag() {
    return Boolean.parseBoolean(text());
  }

  @Nullable Rgb color() {
    String hex = text();
    return hex.isEmpty() ? null : Rgb.parse(hex);
  }

  <E extends Enum<E>> E constant(Class<E> type) {
    return Enum.valueOf(type, text().toUpperCase(Locale.ROOT));
  }

  /** Reads all that is left. */
  <T> List<T> rest(Function<Packed, T> element) {
    List<T> all = new ArrayList<>();
    while (hasMore()) {
      all.add(element.apply(this));
    }
    return List.copyOf(all);
  }

  private static String spell(@Nullable Object field) {
    if (field instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT);
    }
    if (field instanceof Double number) {
      return number == number.intValue()
          ? Integer.toString(number.intValue())
          : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return Objects.toString(field, "").replace("\\", "\\b").replace(",", "\\c");
  }
}
