package org.lacunafx.document;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lacunafx.text.Selection;

/** Finds the nearest change or comment, reading no more than twice as far as that lies. */
final class Seeker<T> {
  private static final int FIRST_REACH = 1000;
  private static final Comparator<Selection> IN_ORDER =
      Comparator.comparingInt(Selection::from).thenComparingInt(Selection::to);

  private final int length;
  private final BiFunction<Integer, Integer, List<T>> touching;
  private final Supplier<List<T>> all;
  private final Function<T, Selection> rangeOf;

  Seeker(
      int length,
      BiFunction<Integer, Integer, List<T>> touching,
      Supplier<List<T>> all,
      Function<T, Selection> rangeOf) {
    this.length = length;
    this.touching = touching;
    this.all = all;
    this.rangeOf = rangeOf;
  }

  Optional<T> next(Selection from) {
    return nearest(from, 1, IN_ORDER);
  }

  Optional<T> previous(Selection from) {
    return nearest(from, -1, IN_ORDER.reversed());
  }

  private Optional<T> nearest(Selection start, int step, Comparator<Selection> order) {
    Comparator<T> byRange = Comparator.comparing(rangeOf, order);
    Predicate<T> beyond = it -> order.compare(rangeOf.apply(it), start) > 0;
    int near = Math.min(start.from(), length);
    for (long reach = FIRST_REACH; step > 0 ? near < length : near > 0; reach *= 2) {
      int far = (int) Math.max(0, Math.min(length, near + step * reach));
      int from = Math.min(near, far);
      Optional<T> found =
          touching.apply(from, Math.max(near, far)).stream()
              .filter(beyond.and(it -> rangeOf.apply(it).from() >= from))
              .min(byRange);
      if (found.isPresent()) {
        return found;
      }
      near = far;
    }
    // Headers and footers count as at the start, and past either end comes the other.
    List<T> every = all.get();
    return every.stream().filter(beyond).min(byRange).or(() -> every.stream().min(byRange));
  }
}
