package org.lacunafx.document;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Checks on the attributes of styles. */
final class Checks {
  private static final double LONGEST = 10_000;

  private Checks() {}

  static int within(String what, int value, int min, int max) {
    if (value < min || value > max) {
      throw outside(what, value, min, max);
    }
    return value;
  }

  static double within(String what, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw outside(what, value, min, max);
    }
    return value + 0.0; // Makes -0.0 equal to 0.0.
  }

  /** Checks a distance on a page, in points, which may go either way. */
  static double length(double points) {
    return within("A length", points, -LONGEST, LONGEST);
  }

  static @Nullable String notBlank(String what, @Nullable String value) {
    if (value != null && value.isBlank()) {
      throw new IllegalArgumentException(what + " cannot be blank; pass null to unset it");
    }
    return value;
  }

  /** NaN stands for a number that is not set. */
  static OptionalDouble optional(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private static IllegalArgumentException outside(
      String what, Object value, Object min, Object max) {
    return new IllegalArgumentException(
        what + " must be from " + min + " to " + max + ", but was " + value);
  }
}
