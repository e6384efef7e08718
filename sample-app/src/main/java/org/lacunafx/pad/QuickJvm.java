package org.lacunafx.pad;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Converts a long file in a second JVM that is set up for a short job, since a jar cannot carry
 * such options. The optimizing compiler would take more time than it saves.
 */
final class QuickJvm {
  private static final List<String> OPTIONS =
      List.of("-XX:TieredStopAtLevel=1", "-XX:CompileThresholdScaling=0.3", "-XX:+UseSerialGC");

  /** For a smaller file, a second start costs more than it saves. */
  private static final long LEAST_BYTES = 100_000;

  private QuickJvm() {}

  /** Returns the second JVM's exit status, or nothing if this one is to do the work. */
  static OptionalInt run(String[] arguments) {
    // Whoever gives options, as we do to the second JVM, gets exactly those.
    if (!isWorthIt(arguments)
        || !ManagementFactory.getRuntimeMXBean().getInputArguments().isEmpty()) {
      return OptionalInt.empty();
    }
    List<String> command = new ArrayList<>();
    command.add(new File(System.getProperty("java.home"), "bin/java").getPath());
    command.addAll(OPTIONS);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    try {
      Process second = new ProcessBuilder(command).inheritIO().start();
      Runtime.getRuntime().addShutdownHook(new Thread(second::destroy));
      return OptionalInt.of(second.waitFor());
    } catch (IOException noLauncher) {
      return OptionalInt.empty();
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      return OptionalInt.of(1);
    }
  }

  static boolean isWorthIt(String... arguments) {
    if (arguments.length == 0 || !arguments[0].equals("convert")) {
      return false;
    }
    long largest = 0;
    for (String argument : arguments) {
      if (argument.startsWith("/dev/") || argument.startsWith("/proc/")) {
        return false; // Another process would not have the same open files.
      }
      largest = Math.max(largest, new File(argument).length());
    }
    return largest >= LEAST_BYTES;
  }
}
