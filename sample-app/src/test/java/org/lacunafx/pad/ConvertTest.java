package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacunafx.format.DocumentFormats;

class ConvertTest {
  private static final List<String> KINDS = List.of("lacuna", "txt", "html", "md", "rtf", "docx");

  @TempDir Path folder;
  private final StringWriter output = new StringWriter();

  private int run(Object... words) {
    var printer = new PrintWriter(output, true);
    return Main.commandLine()
        .setOut(printer)
        .setErr(printer)
        .execute(Stream.of(words).map(Object::toString).toArray(String[]::new));
  }

  @Test
  void convertsBetweenEveryPair() throws IOException {
    for (String from : KINDS) {
      DocumentFormats.write(Welcome.document(), folder.resolve("in." + from));
      for (String to : KINDS) {
        assertEquals(0, run("convert", folder.resolve("in." + from), folder.resolve("out." + to)));
        assertTrue(
            DocumentFormats.read(folder.resolve("out." + to))
                .text()
                .contains("put **stars** around"),
            from + " to " + to);
      }
    }
  }

  @Test
  void writesPdfButDoesNotReadIt() throws IOException {
    Path in = Files.writeString(folder.resolve("in.md"), "# Hello");
    Path pdf = folder.resolve("out.pdf");
    assertEquals(0, run("convert", in, pdf));
    assertEquals("%PDF-", new String(Files.readAllBytes(pdf), 0, 5, StandardCharsets.US_ASCII));
    assertEquals(1, run("convert", pdf, in));
    assertTrue(output.toString().startsWith("lacuna: out.pdf: PDF can be written but not read"));
  }

  @Test
  void aFailureIsOneLineAndLeavesTheOutput() throws IOException {
    Path out = Files.writeString(folder.resolve("out.txt"), "old");
    assertEquals(1, run("convert", Files.writeString(folder.resolve("in.rtf"), "{\\rtf1 {"), out));
    assertEquals(
        List.of("lacuna: in.rtf: damaged: the file is cut short"),
        output.toString().lines().toList());
    assertEquals("old", Files.readString(out));
    assertEquals(1, run("convert", out));
  }

  @Test
  void takesAnEncodingAndHasHelp() throws IOException {
    Path in = Files.write(folder.resolve("in.txt"), "Łódź".getBytes("windows-1250"));
    assertEquals(0, run("convert", "--encoding", "windows-1250", in, folder.resolve("out.html")));
    assertEquals("Łódź", DocumentFormats.read(folder.resolve("out.html")).text());
    assertEquals(0, run("convert", "--help"));
    assertTrue(output.toString().contains("IN OUT"));
  }
}
