package org.lacunafx.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An immutable sequence of styles, one for each item. Whoever holds it knows its length. */
sealed interface Styles<T> permits Runs, StyleBytes {
  T at(int index);

  /** Returns the style of every item, if it is known that they have the same. */
  default @Nullable T only() {
    return null;
  }

  /** Returns where the style at {@code from} ends, or {@code to} if sooner. */
  int runEnd(int from, int to);

  Styles<T> slice(int from, int to);

  /** Estimates the memory that is not shared with other instances. */
  long bytes();

  /** Shows every style that this holds on to, some perhaps more than once. */
  void forEachStyle(Consumer<T> action);

  /** Returns whether any of the styles that {@link #forEachStyle} shows passes a test. */
  boolean anyMatch(Predicate<? super T> test);

  /** Returns whether a stretch has the same styles as a stretch of another sequence. */
  default boolean matches(int from, Styles<?> other, int otherFrom, int length) {
    for (int done = 0; done < length; ) {
      int end = runEnd(from + done, from + length) - from;
      if (!at(from + done).equals(other.at(otherFrom + done))
          || other.runEnd(otherFrom + done, otherFrom + end) != otherFrom + end) {
        return false;
      }
      done = end;
    }
    return true;
  }

  /** Lists the runs of the first {@code length} items, as if they began at {@code offset}. */
  default List<Run<T>> toList(int offset, int length) {
    List<Run<T>> list = new ArrayList<>();
    for (int start = 0; start < length; ) {
      int end = runEnd(start, length);
      list.add(new Run<>(offset + start, offset + end, at(start)));
      start = end;
    }
    return Collections.unmodifiableList(list);
  }
}
