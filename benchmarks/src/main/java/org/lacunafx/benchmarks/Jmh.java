package org.lacunafx.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark in a JVM of its own, and gives its median time in nanoseconds. */
final class Jmh {
  private Jmh() {}

  static double nanos(String benchmark, String peer, Object subject) {
    return run(
        options(benchmark, peer)
            .param("subject", subject.toString())
            .warmupIterations(8) // On two cores, C2 takes three seconds over an edit.
            .measurementIterations(5));
  }

  /** For calls that take seconds, nearly all of it in copying memory. */
  static double nanosOnce(String benchmark, String peer) {
    return run(options(benchmark, peer).warmupIterations(0).measurementIterations(1));
  }

  private static ChainedOptionsBuilder options(String benchmark, String peer) {
    return new OptionsBuilder()
        .include("\\." + benchmark + "$")
        .param("peer", peer)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .warmupTime(TimeValue.milliseconds(500))
        .measurementTime(TimeValue.milliseconds(400))
        .forks(1)
        .jvmArgsAppend("-XX:+AlwaysPreTouch")
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static double run(ChainedOptionsBuilder options) {
    try {
      return new Runner(options.build())
          .runSingle()
          .getPrimaryResult()
          .getStatistics()
          .getPercentile(50);
    } catch (RunnerException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
