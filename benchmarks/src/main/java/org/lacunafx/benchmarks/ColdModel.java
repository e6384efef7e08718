package org.lacunafx.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.lacunafx.benchmarks.Report.header;
import static org.lacunafx.benchmarks.Report.row;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a model costs before the JVM has warmed up. Each figure is from a process of its own. */
final class ColdModel {
  private static final int EDITS = 20_000;
  private static final int REPLAYS = 20;
  private static final int LOADS = 9;
  private static final int PROCESSES = 5;

  private ColdModel() {}

  /** Takes a peer, and a trace to replay or else none, to load. Prints nanoseconds. */
  public static void main(String[] arguments) throws IOException {
    String peer = arguments[0];
    System.out.println(arguments.length > 1 ? replay(peer, Trace.named(arguments[1])) : load(peer));
  }

  static void run(String trace) {
    header(
        "In a new JVM: least, median and most of " + PROCESSES,
        "Lacuna",
        "RichTextFX",
        "Swing",
        "Faster than RichTextFX",
        "Faster than Swing");
    compare(
        "the best of 20 replays of 20,000 edits, ns per edit",
        1,
        peer -> NewJvm.figure(ColdModel.class, peer, trace));
    compare("load 10 million characters, ms", 1e6, peer -> NewJvm.figure(ColdModel.class, peer));
  }

  private static void compare(String work, double divisor, ToDoubleFunction<String> measure) {
    List<double[]> rounds =
        IntStream.range(0, PROCESSES)
            .mapToObj(
                round -> Stream.of("Lacuna", "RichTextFX", "Swing").mapToDouble(measure).toArray())
            .toList();
    Function<ToDoubleFunction<double[]>, String> spread =
        figure -> Report.spread(rounds.stream().mapToDouble(figure));
    row(
        work,
        spread.apply(it -> it[0] / divisor),
        spread.apply(it -> it[1] / divisor),
        spread.apply(it -> it[2] / divisor),
        spread.apply(it -> it[1] / it[0]),
        spread.apply(it -> it[2] / it[0]));
  }

  private static double replay(String peer, Trace whole) {
    Trace trace = new Trace(whole.patches().subList(0, Math.min(EDITS, whole.patches().size())));
    return times(REPLAYS, () -> trace.playOn(Model.of(peer, ""))).min().orElseThrow()
        / trace.patches().size();
  }

  private static double load(String peer) {
    String text = Prose.of(ModelBenchmarks.TEN_MILLION);
    return Report.median(times(LOADS, () -> Model.of(peer, text)));
  }

  private static DoubleStream times(int count, Supplier<Model> work) {
    return IntStream.range(0, count)
        .mapToDouble(
            run -> {
              long start = System.nanoTime();
              requireNonNull(work.get());
              return (double) (System.nanoTime() - start);
            });
  }
}
