package org.lacunafx.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Prints Markdown tables. */
final class Report {
  private Report() {}

  static void header(String... columns) {
    System.out.println();
    row((Object[]) columns);
    row(Collections.nCopies(columns.length, "---").toArray());
  }

  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells)
            .map(it -> it instanceof Double number ? figure(number) : it.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  static String ratio(double one, double other) {
    return figure(one / other) + "x";
  }

  static double median(DoubleStream samples) {
    double[] sorted = samples.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  /** Returns the least, the median and the most. */
  static String spread(DoubleStream samples) {
    double[] sorted = samples.sorted().toArray();
    return figure(sorted[0])
        + ", "
        + figure(sorted[sorted.length / 2])
        + ", "
        + figure(sorted[sorted.length - 1]);
  }

  /** Returns the medians for false and true. */
  static double[] inTurns(ToDoubleFunction<Boolean> measure, int rounds) {
    return inTurns(List.of(false, true), measure, rounds);
  }

  /** Returns each subject's median. They take turns, so that all are as warm. */
  static <T> double[] inTurns(List<T> subjects, ToDoubleFunction<T> measure, int rounds) {
    double[][] times = new double[subjects.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int at = 0; at < subjects.size(); at++) {
        times[at][round] = measure.applyAsDouble(subjects.get(at));
      }
    }
    return Stream.of(times).mapToDouble(it -> median(DoubleStream.of(it))).toArray();
  }

  private static String figure(double value) {
    return String.format(
        Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }

  /** Asks what the collection left, since another thread may have allocated since. */
  static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
