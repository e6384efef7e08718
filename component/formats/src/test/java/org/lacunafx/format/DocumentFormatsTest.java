package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Snapshot;
import org.lacunafx.text.StyledContent;

class DocumentFormatsTest {
  @TempDir Path folder;

  /** Writes half a file and then finds the disk full. */
  private static final class Failing implements DocumentFormat {
    @Override
    public String name() {
      return "Failing";
    }

    @Override
    public List<String> extensions() {
      return List.of("txt");
    }

    @Override
    public RichDocument read(InputStream in, Conversion conversion) throws IOException {
      throw new IOException("Input/output error");
    }

    @Override
    public void write(
        Snapshot<ParagraphStyle, TextStyle> document, OutputStream out, Conversion conversion)
        throws IOException {
      out.write(new byte[200_000]);
      throw new IOException("No space left on device");
    }
  }

  private String refusal(Path file) {
    return assertThrows(IOException.class, () -> DocumentFormats.read(file)).getMessage();
  }

  @Test
  void aFailedSaveLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    var error =
        assertThrows(
            IOException.class,
            () ->
                DocumentFormats.write(
                    RichDocument.of("new").snapshot(), file, new Failing(), new Conversion()));
    assertEquals("a.txt: No space left on device", error.getMessage());
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("a.txt"), List.of(folder.toFile().list()));
  }

  @Test
  void aSaveKeepsLinksAndPermissions() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);
    DocumentFormats.write(RichDocument.of("new"), link);
    assertEquals("new", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void contentCountsForMoreThanTheNameUnlessTheNameSaysText() throws IOException {
    String json = DocumentFormats.LACUNA.print(RichDocument.of("Hi"));
    assertEquals(
        "Hi", DocumentFormats.read(Files.writeString(folder.resolve("a.bak"), json)).text());
    assertEquals(
        json, DocumentFormats.read(Files.writeString(folder.resolve("a.txt"), json)).text());
    assertEquals(
        "x", DocumentFormats.read(Files.writeString(folder.resolve("README"), "x")).text());
  }

  @Test
  void errorsNameTheFileAndTheCause() throws IOException {
    assertTrue(refusal(folder.resolve("gone.txt")).endsWith("gone.txt: no such file or folder"));
    assertTrue(refusal(folder).endsWith("this is a folder, not a file"));
    assertTrue(
        refusal(Files.write(folder.resolve("a.png"), Samples.DOT.bytes()))
            .startsWith("a.png: this is not a text file"));
    assertTrue(
        refusal(Files.write(folder.resolve("a.doc"), HexFormat.of().parseHex("d0cf11e0a1b11ae100")))
            .contains("password"));
    var error =
        assertThrows(
            FormatException.class,
            () -> DocumentFormats.write(new RichDocument(), folder.resolve("a.pdf")));
    assertTrue(error.getMessage().startsWith("a.pdf: the name must end in one of "));
  }

  @Test
  void aHugeFileIsRefusedBeforeItIsKept() throws IOException {
    try (var sparse = new RandomAccessFile(folder.resolve("a.txt").toFile(), "rw")) {
      sparse.setLength(StyledContent.MAX_LENGTH + 1L);
    }
    assertEquals(
        "a.txt: longer than the limit of 500 million characters", refusal(folder.resolve("a.txt")));
  }

  @Test
  void anInterruptCancels() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "x".repeat(3_000_000));
    var conversion =
        new Conversion().setProgressListener(fraction -> Thread.currentThread().interrupt());
    assertThrows(InterruptedIOException.class, () -> DocumentFormats.read(file, conversion));
    assertTrue(Thread.interrupted());
  }
}
