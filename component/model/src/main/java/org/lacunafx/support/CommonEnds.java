package org.lacunafx.support;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * How much two sequences have in common at their starts, and at their ends. The two never overlap.
 *
 * @param head how many items at the start
 * @param tail how many at the end
 */
public record CommonEnds(int head, int tail) {
  /** Where an item could count at either end, it counts at the start. */
  public static CommonEnds of(CharSequence one, CharSequence other) {
    int most = Math.min(one.length(), other.length());
    int head = count(most, sameAtStart(one, other));
    return new CommonEnds(head, count(most - head, sameAtEnd(one, other)));
  }

  /** Likewise, for lists. */
  public static CommonEnds of(List<?> one, List<?> other) {
    int most = Math.min(one.size(), other.size());
    int head = count(most, at -> one.get(at).equals(other.get(at)));
    return new CommonEnds(
        head,
        count(
            most - head,
            at -> one.get(one.size() - 1 - at).equals(other.get(other.size() - 1 - at))));
  }

  /** Where an item could count at either end, it counts at the end. */
  public static CommonEnds favouringTail(CharSequence one, CharSequence other) {
    int most = Math.min(one.length(), other.length());
    int tail = count(most, sameAtEnd(one, other));
    return new CommonEnds(count(most - tail, sameAtStart(one, other)), tail);
  }

  private static IntPredicate sameAtStart(CharSequence one, CharSequence other) {
    return at -> one.charAt(at) == other.charAt(at);
  }

  private static IntPredicate sameAtEnd(CharSequence one, CharSequence other) {
    return at -> one.charAt(one.length() - 1 - at) == other.charAt(other.length() - 1 - at);
  }

  private static int count(int most, IntPredicate same) {
    int count = 0;
    while (count < most && same.test(count)) {
      count++;
    }
    return count;
  }
}
