package org.lacunafx.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Change;
import org.lacunafx.text.Selection;

/**
 * All that one user has selected.
 *
 * @param ranges the ranges, of which there is at least one; in order, once they are tidied
 * @param primaryIndex which of them menus describe and the view keeps in sight
 */
public record SelectionSet(List<Selection> ranges, int primaryIndex) {
  public static SelectionSet of(Selection only) {
    return new SelectionSet(List.of(only), 0);
  }

  /** Returns some ranges, of which the last is the primary one. */
  public static SelectionSet of(List<Selection> ranges) {
    if (ranges.isEmpty()) {
      throw new IllegalArgumentException(
          "A selection needs at least one range, but was given none");
    }
    return new SelectionSet(List.copyOf(ranges), ranges.size() - 1);
  }

  public Selection primary() {
    return ranges.get(primaryIndex);
  }

  public boolean isSingle() {
    return ranges.size() == 1;
  }

  /** Returns whether there are only carets. */
  public boolean isEmpty() {
    return isSingle() ? primary().isEmpty() : ranges.stream().allMatch(Selection::isEmpty);
  }

  /** Returns these with more ranges, the last of which is the primary one. */
  public SelectionSet plus(List<Selection> more) {
    return of(Stream.concat(primaryLast().stream(), more.stream()).toList());
  }

  /** Returns these without a range, unless it is the only one. */
  public SelectionSet minus(Selection range) {
    return isSingle() ? this : of(primaryLast().stream().filter(it -> !it.equals(range)).toList());
  }

  public SelectionSet map(UnaryOperator<Selection> change) {
    return isSingle()
        ? of(change.apply(primary()))
        : new SelectionSet(ranges.stream().map(change).toList(), primaryIndex);
  }

  List<Selection> primaryLast() {
    List<Selection> all = new ArrayList<>(ranges);
    all.add(all.remove(primaryIndex));
    return all;
  }

  /**
   * Returns the ranges in order. Those that overlap become one, as does a caret with what it
   * touches.
   */
  SelectionSet tidied() {
    if (isSingle()) {
      return this;
    }
    List<Selection> all = new ArrayList<>();
    int primary = 0;
    for (Selection range :
        ranges.stream().sorted(Comparator.comparingInt(Selection::from)).toList()) {
      Selection last = all.isEmpty() ? null : all.get(all.size() - 1);
      if (last != null
          && (range.from() < last.to()
              || (range.from() == last.to() && (range.isEmpty() || last.isEmpty())))) {
        all.set(
            all.size() - 1,
            oriented(last.from(), Math.max(last.to(), range.to()), last.isEmpty() ? range : last));
      } else {
        all.add(range);
      }
      primary = range.equals(primary()) ? all.size() - 1 : primary;
    }
    return new SelectionSet(List.copyOf(all), primary);
  }

  /** Keeps a range on the same text through a change. */
  static Selection follow(Selection range, Change<?, ?> change) {
    int to = change.map(range.to(), Bias.BEFORE);
    return oriented(
        range.isEmpty() ? to : Math.min(to, change.map(range.from(), Bias.AFTER)), to, range);
  }

  static Selection oriented(int from, int to, Selection like) {
    return like.anchor() <= like.caret() ? new Selection(from, to) : new Selection(to, from);
  }
}
