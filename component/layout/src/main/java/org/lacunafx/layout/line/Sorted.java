package org.lacunafx.layout.line;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Searches lists that are in order. */
public final class Sorted {
  private Sorted() {}

  /** Returns the index of the last item whose key is at most a value, or else 0. */
  public static <T> int lastAtMost(List<T> sorted, ToDoubleFunction<T> key, double value) {
    int low = 0;
    int high = sorted.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (key.applyAsDouble(sorted.get(middle)) <= value) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
