package org.lacunafx.text;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * Runs as a caller gave them, in columns: where each ends, and the index of its style in a list.
 */
final class RunTable<T> {
  final int from;
  final int[] ends;
  final int[] indexes;
  final List<? extends T> styles;

  RunTable(int from, int[] ends, int[] indexes, List<? extends T> styles) {
    if (ends.length != indexes.length) {
      throw new IllegalArgumentException(
          "There are "
              + ends.length
              + " ends of runs, but "
              + indexes.length
              + " indexes of styles");
    }
    styles.forEach(style -> requireNonNull(style, "style"));
    int styleCount = styles.size();
    for (int run = 0, start = from; run < ends.length; start = ends[run++]) {
      if (ends[run] < start) {
        throw new IllegalArgumentException(
            "Run " + run + " ends at " + ends[run] + ", before its start, " + start);
      }
      if (indexes[run] < 0 || indexes[run] >= styleCount) {
        throw new IndexOutOfBoundsException(
            "Run " + run + " has style " + indexes[run] + ", but there are " + styleCount);
      }
    }
    this.from = from;
    this.ends = ends;
    this.indexes = indexes;
    this.styles = styles;
  }

  int to() {
    return ends.length == 0 ? from : ends[ends.length - 1];
  }

  Runs<T> toRuns(T fallback) {
    Runs.Builder<T> runs = new Runs.Builder<>();
    for (int run = 0, start = from; run < ends.length; start = ends[run++]) {
      runs.add(styles.get(indexes[run]), ends[run] - start);
    }
    return runs.build(fallback);
  }
}
