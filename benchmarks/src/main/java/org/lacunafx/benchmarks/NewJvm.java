package org.lacunafx.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs a class in a new process, with the default options, as a user would. */
final class NewJvm {
  private NewJvm() {}

  static List<String> command(Class<?> main, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Stream.concat(
            Stream.of(java, "-cp", System.getProperty("java.class.path"), main.getName()),
            Stream.of(arguments))
        .toList();
  }

  /** Returns the number that a class prints. */
  static double figure(Class<?> main, String... arguments) {
    try {
      Process process =
          new ProcessBuilder(command(main, arguments))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      return Double.parseDouble(
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
