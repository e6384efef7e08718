package org.lacunafx.control;

import java.util.Set;
import java.util.function.Predicate;

/** How much of a selection has some quality, such as being bold. */
public enum Coverage {
  /** None of it. */
  NONE,
  /** Some, but not all. */
  MIXED,
  /** All of it. */
  ALL;

  static <T> Coverage of(Set<T> styles, Predicate<? super T> test) {
    return styles.stream().noneMatch(test) ? NONE : styles.stream().allMatch(test) ? ALL : MIXED;
  }
}
