package org.lacunafx.document;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lacunafx.text.Selection;

/** Finds the nearest change or comment. It passes over what is known to have none. */
final class Seeker<T> {
  private static final int SHORT = 2000;
  private static final Comparator<Selection> IN_ORDER =
      Comparator.comparingInt(Selection::from).thenComparingInt(Selection::to);

  private final RichDocument document;
  private final String reference;
  private final BiFunction<Integer, Integer, List<T>> touching;
  private final Supplier<List<T>> inMargins;
  private final Function<T, Selection> rangeOf;
  private final boolean forward;
  private final Comparator<Selection> order;

  Seeker(
      RichDocument document,
      String reference,
      BiFunction<Integer, Integer, List<T>> touching,
      Supplier<List<T>> inMargins,
      Function<T, Selection> rangeOf,
      boolean forward) {
    this.document = document;
    this.reference = reference;
    this.touching = touching;
    this.inMargins = inMargins;
    this.rangeOf = rangeOf;
    this.forward = forward;
    order = forward ? IN_ORDER : IN_ORDER.reversed();
  }

  /** Headers and footers count as at the start, and past either end comes the other. */
  Optional<T> after(Selection start) {
    Predicate<T> beyond = it -> order.compare(rangeOf.apply(it), start) > 0;
    Optional<T> ahead = outwards(Math.min(start.from(), document.length()), beyond);
    if (ahead.isPresent()) {
      return ahead;
    }
    List<T> margins = inMargins.get();
    int otherEnd = forward ? 0 : document.length();
    return first(margins.stream().filter(beyond))
        .or(() -> first(Stream.concat(margins.stream(), outwards(otherEnd, it -> true).stream())));
  }

  /** Its reach doubles, so that it surveys no more than twice as far as it must. */
  private Optional<T> outwards(int start, Predicate<T> wanted) {
    int edge = forward ? document.length() : 0;
    int near = start;
    for (int reach = SHORT; ; reach *= 2) {
      int far = forward ? Math.min(edge, near + reach) : Math.max(edge, near - reach);
      Optional<T> found = between(near, far, wanted);
      if (found.isPresent() || far == edge) {
        return found;
      }
      near = far;
    }
  }

  private Optional<T> between(int near, int far, Predicate<T> wanted) {
    int from = Math.min(near, far);
    int to = Math.max(near, far);
    if (document
        .survey
        .mayReferTo(reference, from, Math.min(document.length(), to + 1))
        .isEmpty()) {
      return Optional.empty();
    }
    int middle = (from + to) / 2;
    return to - from > SHORT
        ? between(near, middle, wanted).or(() -> between(middle, far, wanted))
        : first(
            touching.apply(from, to).stream()
                .filter(wanted.and(it -> rangeOf.apply(it).from() >= from)));
  }

  private Optional<T> first(Stream<T> found) {
    return found.min(Comparator.comparing(rangeOf, order));
  }
}
