package org.lacunafx.pdf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacunafx.document.RichDocument;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormats;

class PdfFormatTest {
  @TempDir Path folder;

  @Test
  void aFilesNameIsEnoughToWriteAndReadingIsRefused() throws IOException {
    Path file = folder.resolve("out.PDF");
    DocumentFormats.write(RichDocument.of("Hello"), file);
    assertFalse(DocumentFormats.forPath(file).orElseThrow().canRead());
    for (Path named : List.of(file, Files.copy(file, folder.resolve("renamed.txt")))) {
      assertEquals(
          named.getFileName()
              + ": PDF can be written but not read; open the file that it was made from",
          assertThrows(IOException.class, () -> DocumentFormats.read(named)).getMessage());
    }
  }

  @Test
  void anEmptyDocumentIsOneSoundPage() throws Exception {
    var file = new Exported(new RichDocument());
    assertEquals(1, file.pdf.getNumberOfPages());
    file.judgedBy("qpdf", "--check", "FILE");
  }

  @Test
  void aLongDocumentKeepsEveryLineAndGivesTheSameBytesTwice() throws Exception {
    String text =
        String.join(
            "\n", Stream.iterate(0, it -> it + 1).limit(5000).map(it -> "Line " + it).toList());
    var file = new Exported(RichDocument.of(text));
    assertTrue(file.pdf.getNumberOfPages() > 64);
    assertEquals(text, file.text());
    assertArrayEquals(file.bytes, new Exported(RichDocument.of(text)).bytes);
    file.judgedBy("qpdf", "--check", "FILE");
  }

  @Test
  void whatLooksLikeSyntaxStaysText() throws IOException {
    String text = ") Tj ET \\ (>> /JS endstream %";
    RichDocument document = RichDocument.of(text);
    document.setProperty(RichDocument.TITLE, text + "\r日本");
    var file = new Exported(document);
    assertEquals(text, file.text());
    assertEquals(text + "\r日本", file.pdf.getDocumentInformation().getTitle());
  }

  @Test
  void theLanguageIsGivenOnlyIfTheDocumentDoes() throws IOException {
    assertEquals(
        "de-CH",
        Exported.ofHtml("<html lang=de-CH><p>Grüezi").pdf.getDocumentCatalog().getLanguage());
    assertNull(Exported.ofHtml("<p>Grüezi").pdf.getDocumentCatalog().getLanguage());
  }

  @ParameterizedTest
  @CsvSource({"Hello, en-GB", "日本語の文, ja-JP", "שלום, he-IL"})
  void aWordFilesLanguageIsThatOfItsScript(String text, String language) throws IOException {
    var file = new Exported(word("<w:r><w:t>" + text + "</w:t></w:r>"));
    assertEquals(language, file.pdf.getDocumentCatalog().getLanguage());
  }

  @ParameterizedTest
  @CsvSource({
    "<w:noProof/>, 0",
    "<w:spacing w:val='0'/>, 0",
    "<w:spacing w:val='40'/>, 1",
    "<w:emboss/>, 1"
  })
  void onlyFormatsThatWouldShowAreReported(String format, long count) throws IOException {
    var file = new Exported(word("<w:r><w:rPr>" + format + "</w:rPr><w:t>a</w:t></w:r>"));
    assertEquals(count, file.losses.stream().filter(it -> it.contains("finer formats")).count());
  }

  private RichDocument word(String runs) throws IOException {
    Path path = folder.resolve("in.docx");
    DocumentFormats.write(RichDocument.of(""), path);
    String space = " xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'>";
    try (FileSystem zip = FileSystems.newFileSystem(path)) {
      Files.writeString(
          zip.getPath("word/document.xml"),
          "<w:document" + space + "<w:body><w:p>" + runs + "</w:p></w:body></w:document>");
      Files.writeString(
          zip.getPath("word/styles.xml"),
          "<w:styles"
              + space
              + "<w:docDefaults><w:rPrDefault><w:rPr>"
              + "<w:lang w:val='en-GB' w:eastAsia='ja-JP' w:bidi='he-IL'/>"
              + "</w:rPr></w:rPrDefault></w:docDefaults></w:styles>");
    }
    return DocumentFormats.read(path);
  }

  @Test
  void reviewIsLeftOutAndReported() throws IOException {
    RichDocument document =
        DocumentFormats.HTML.parse(
            "<p>Pay <del>secret</del><ins>ten</ins>", new Conversion().setHtmlChanges(true));
    document.review().addComment(0, 3, "Too much?");
    var file = new Exported(document);
    assertEquals("Pay ten", file.text());
    assertEquals(
        List.of(
            "Comments are not kept in PDF.",
            "Tracked changes count as accepted, and are not kept in PDF."),
        file.losses);
  }

  @Test
  void anInterruptOrAFullDiskStopsIt() {
    var document = RichDocument.of("Line\n".repeat(5000)).snapshot();
    Thread.currentThread().interrupt();
    assertThrows(
        InterruptedIOException.class,
        () -> new PdfFormat().write(document, OutputStream.nullOutputStream(), new Conversion()));
    assertTrue(Thread.interrupted());

    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int oneByte) throws IOException {
            throw new IOException("full");
          }
        };
    assertEquals(
        "full",
        assertThrows(
                IOException.class, () -> new PdfFormat().write(document, full, new Conversion()))
            .getMessage());
  }

  @Test
  void everyRealDocumentIsTaggedSoundly() throws IOException {
    Path corpus = Path.of(System.getProperty("lacuna.shared"), "corpus", "docx");
    assumeTrue(Files.isDirectory(corpus), "There is no " + corpus);
    try (Stream<Path> files = Files.list(corpus)) {
      for (Path path : files.filter(it -> it.toString().endsWith(".docx")).sorted().toList()) {
        RichDocument document = DocumentFormats.read(path);
        var file = new Exported(document);
        StringBuilder untagged = new StringBuilder(file.text().replaceAll("[^A-Za-z]", ""));
        StringBuilder marked = new StringBuilder(file.tags());
        for (int page = 0; page < file.pdf.getNumberOfPages(); page++) {
          marked.append(file.artifacts(page));
        }
        int[] counts = new int[128];
        marked.chars().filter(it -> it < 128).forEach(it -> counts[it]++);
        assertTrue(untagged.chars().allMatch(it -> counts[it]-- > 0), path.toString());
      }
    }
  }
}
