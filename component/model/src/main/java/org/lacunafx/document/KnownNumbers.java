package org.lacunafx.document;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The numbers of some items of plain lists, from which others are counted. */
final class KnownNumbers {
  private final NavigableMap<Long, Integer> numbers = new TreeMap<>();
  private final Runnable onUse;

  KnownNumbers(Runnable onUse) {
    this.onUse = onUse;
  }

  @Nullable Integer get(int paragraph, int level) {
    return numbers.get(key(paragraph, level));
  }

  void put(int paragraph, int level, int number) {
    onUse.run();
    numbers.put(key(paragraph, level), number);
  }

  /** No edit changes the numbers above it. */
  void forget(int firstEdited) {
    if (!numbers.isEmpty()) {
      numbers.tailMap(key(firstEdited, 0)).clear();
    }
  }

  private static long key(int paragraph, int level) {
    return (long) paragraph << Integer.SIZE | level;
  }
}
