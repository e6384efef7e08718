package org.lacunafx;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Test inputs that lie outside the project. */
public final class SharedFiles {
  private SharedFiles() {}

  /** Returns a file, or skips the test and says why. */
  public static Path require(String name) {
    Path path = Path.of(System.getProperty("lacuna.shared", "../shared"), name);
    if (!Files.exists(path)) {
      System.out.println("Skipping a test: the shared folder has no " + name);
    }
    assumeTrue(Files.exists(path), "the shared folder has no " + name);
    return path;
  }
}
