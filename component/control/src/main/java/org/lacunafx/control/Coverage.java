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
    long count = styles.stream().filter(test).count();
    return count == 0 ? NONE : count == styles.size() ? ALL : MIXED;
  }
}
