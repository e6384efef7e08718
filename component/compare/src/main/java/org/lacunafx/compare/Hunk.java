package org.lacunafx.compare;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** A range of something old, and the range of something new that stands in its place. */
record Hunk(int from, int to, int newFrom, int newTo) {

  /** Returns where two lists differ. No two of the hunks touch. */
  static <T> List<Hunk> between(List<T> were, List<T> are, BiPredicate<T, T> same) {
    List<Hunk> all = new ArrayList<>();
    for (AbstractDelta<T> delta :
        DiffUtils.diff(were, are, new MyersDiffWithLinearSpace<>(same)).getDeltas()) {
      int from = delta.getSource().getPosition();
      int newFrom = delta.getTarget().getPosition();
      Hunk hunk =
          new Hunk(
              from, from + delta.getSource().size(), newFrom, newFrom + delta.getTarget().size());
      boolean touches = !all.isEmpty() && all.get(all.size() - 1).to == from;
      all.add(touches ? all.remove(all.size() - 1).upTo(hunk) : hunk);
    }
    return all;
  }

  /** Returns the same by several tests, each of which pairs what those before it left over. */
  static <T> List<Hunk> between(List<T> were, List<T> are, List<BiPredicate<T, T>> tests) {
    List<Hunk> left = List.of(new Hunk(0, were.size(), 0, are.size()));
    for (BiPredicate<T, T> same : tests) {
      left =
          left.stream()
              .flatMap(
                  it ->
                      between(were.subList(it.from, it.to), are.subList(it.newFrom, it.newTo), same)
                          .stream()
                          .map(inner -> inner.moved(it.from, it.newFrom)))
              .toList();
    }
    return left;
  }

  /** Returns each pair of elements that lies outside the hunks of two lists. */
  static List<Hunk> pairsAround(List<Hunk> hunks, int oldSize) {
    List<Hunk> pairs = new ArrayList<>();
    int at = 0;
    int ahead = 0;
    for (Hunk hunk : hunks) {
      for (; at < hunk.from; at++) {
        pairs.add(new Hunk(at, at + 1, at + ahead, at + ahead + 1));
      }
      at = hunk.to;
      ahead = hunk.newTo - hunk.to;
    }
    for (; at < oldSize; at++) {
      pairs.add(new Hunk(at, at + 1, at + ahead, at + ahead + 1));
    }
    return pairs;
  }

  Hunk upTo(Hunk later) {
    return new Hunk(from, later.to, newFrom, later.newTo);
  }

  Hunk moved(int old, int revised) {
    return new Hunk(from + old, to + old, newFrom + revised, newTo + revised);
  }
}
