package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickJvmTest {
  private static final String LONG = "A line of text.\n".repeat(10_000);

  @TempDir Path folder;

  @Test
  void isOnlyForConvertingALongOrdinaryFile() throws IOException {
    String large = Files.writeString(folder.resolve("long.txt"), LONG).toString();
    String small = Files.writeString(folder.resolve("short.txt"), "a").toString();
    assertTrue(QuickJvm.isWorthIt("convert", large, "out.pdf"));
    assertFalse(QuickJvm.isWorthIt("convert", small, "out.pdf"));
    assertFalse(QuickJvm.isWorthIt("convert", large, "/dev/fd/3"));
    assertFalse(QuickJvm.isWorthIt(large));
    assertFalse(QuickJvm.isWorthIt());
  }

  @Test
  void passesOnTheResultTheMessageAndTheStatus() throws Exception {
    Path in = Files.writeString(folder.resolve("a long file.txt"), LONG);
    assertEquals("0 ", convert(in, folder.resolve("out.txt")));
    assertEquals(LONG, Files.readString(folder.resolve("out.txt")));
    assertTrue(
        convert(in, folder.resolve("out.xyz")).startsWith("1 lacuna: out.xyz: the name must"));
  }

  private static String convert(Path in, Path out) throws Exception {
    var command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "convert",
            in.toString(),
            out.toString());
    command.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    Process process = command.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return process.waitFor() + " " + output;
  }
}
