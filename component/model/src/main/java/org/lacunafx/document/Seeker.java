package org.lacunafx.document;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.Selection;

/** Finds the nearest change or comment. It passes over what is known to have none. */
final class Seeker<T> {
  private static final int SHORT = 2000;
  private static final Comparator<Selection> IN_ORDER =
      Comparator.comparingInt(Selection::from).thenComparingInt(Selection::to);

  private final RichDocument document;
  private final String reference;
  private final UnaryOperator<Selection> widened;
  private final Function<Selection, List<T>> within;
  private final Supplier<List<T>> inMargins;
  private final Function<T, Selection> rangeOf;
  private final boolean forward;
  private final Comparator<Selection> order;

  /** What was last read. A long change is read once, and not for each part of it. */
  private @Nullable Selection read;

  /**
   * Prepares for one search.
   *
   * @param widened gives what must be read for a range
   * @param within lists all that starts in what is read
   */
  Seeker(
      RichDocument document,
      String reference,
      UnaryOperator<Selection> widened,
      Function<Selection, List<T>> within,
      Supplier<List<T>> inMargins,
      Function<T, Selection> rangeOf,
      boolean forward) {
    this.document = document;
    this.reference = reference;
    this.widened = widened;
    this.within = within;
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
    read = null;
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
    if ((read != null && read.from() <= from && to <= read.to())
        || document
            .survey
            .mayReferTo(reference, from, Math.min(document.length(), to + 1))
            .isEmpty()) {
      return Optional.empty();
    }
    if (to - from > SHORT) {
      int middle = (from + to) / 2;
      return between(near, middle, wanted).or(() -> between(middle, far, wanted));
    }
    read = widened.apply(new Selection(from, to));
    return first(within.apply(read).stream().filter(wanted));
  }

  private Optional<T> first(Stream<T> found) {
    return found.min(Comparator.comparing(rangeOf, order));
  }
}
