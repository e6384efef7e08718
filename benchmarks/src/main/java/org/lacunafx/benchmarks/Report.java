package org.lacunafx.benchmarks;

import java.util.Collections;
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

  /** Returns the medians for false and true. The two take turns, so that both are as warm. */
  static double[] inTurns(ToDoubleFunction<Boolean> measure, int rounds) {
    double[][] times = new double[2][rounds];
    for (int round = 0; round < 2 * rounds; round++) {
      times[round % 2][round / 2] = measure.applyAsDouble(round % 2 == 1);
    }
    return Stream.of(times).mapToDouble(it -> median(DoubleStream.of(it))).toArray();
  }

  private static String figure(double value) {
    return String.format(
        Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }
}
