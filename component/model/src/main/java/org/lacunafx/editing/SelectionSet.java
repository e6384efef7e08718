package org.lacunafx.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.lacunafx.text.Selection;

/**
 * All that one user has selected.
 *
 * @param ranges the ranges, of which there is at least one
 * @param primaryIndex which of them menus describe and the view keeps in sight
 */
record SelectionSet(List<Selection> ranges, int primaryIndex) {
  static SelectionSet of(Selection only) {
    return new SelectionSet(List.of(only), 0);
  }

  Selection primary() {
    return ranges.get(primaryIndex);
  }

  SelectionSet map(UnaryOperator<Selection> change) {
    return ranges.size() == 1
        ? of(change.apply(primary()))
        : new SelectionSet(ranges.stream().map(change).toList(), primaryIndex);
  }

  /** Replaces a range, or for the index after the last, adds one as the primary. */
  SelectionSet with(int index, Selection range) {
    List<Selection> all = new ArrayList<>(ranges);
    if (index == all.size()) {
      all.add(range);
      return new SelectionSet(all, index);
    }
    all.set(index, range);
    return new SelectionSet(all, primaryIndex);
  }

  /** Returns the ranges in order, with those that overlap or start together made one. */
  SelectionSet tidied() {
    if (ranges.size() == 1) {
      return this;
    }
    List<Selection> all = new ArrayList<>();
    int primary = 0;
    for (Selection range :
        ranges.stream().sorted(Comparator.comparingInt(Selection::from)).toList()) {
      Selection last = all.isEmpty() ? null : all.get(all.size() - 1);
      if (last != null && (range.from() < last.to() || range.from() == last.from())) {
        all.set(all.size() - 1, new Selection(last.from(), Math.max(last.to(), range.to())));
      } else {
        all.add(range);
      }
      primary = range.equals(primary()) ? all.size() - 1 : primary;
    }
    return new SelectionSet(all, primary);
  }
}
