package org.lacunafx.docx;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.lacunafx.document.RichDocument;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormat;

/** Word files to test with: one of our own that has a little of everything, and any shared ones. */
final class Samples {
  private static final Path OWN = Path.of("src/test/resources/contract");

  private Samples() {}

  /** Returns the contract, which is kept unpacked so that it can be read. */
  static byte[] contract() throws IOException {
    var parts = new TreeMap<String, byte[]>();
    try (var files = Files.walk(OWN)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        parts.put(OWN.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    parts.put("word/media/image1.png", RandomDocuments.DOT.bytes());
    return DocxFormatTest.zip(parts);
  }

  /** Returns the shared files, or those in the folder that {@code docx.samples} names. */
  static Map<String, byte[]> shared() throws IOException {
    Path folder =
        Path.of(
            System.getProperty(
                "docx.samples", System.getProperty("lacuna.shared", "../shared") + "/corpus/docx"));
    assumeTrue(Files.exists(folder), "the shared folder has no corpus");
    var all = new TreeMap<String, byte[]>();
    try (var files = Files.list(folder)) {
      for (Path file : files.toList()) {
        all.put(file.getFileName().toString(), Files.readAllBytes(file));
      }
    }
    return all;
  }

  static RichDocument read(byte[] file) throws IOException {
    return new DocxFormat().read(new ByteArrayInputStream(file), new Conversion());
  }

  static byte[] write(RichDocument document, Conversion conversion) throws IOException {
    var file = new ByteArrayOutputStream();
    new DocxFormat().write(document.snapshot(), file, conversion);
    return file.toByteArray();
  }

  static RichDocument reopened(RichDocument document, DocumentFormat format, Conversion conversion)
      throws IOException {
    var file = new ByteArrayOutputStream();
    format.write(document.snapshot(), file, conversion);
    return format.read(new ByteArrayInputStream(file.toByteArray()), conversion);
  }
}
