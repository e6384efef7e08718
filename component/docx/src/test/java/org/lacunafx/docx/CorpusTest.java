package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Embed;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Sections;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.format.support.Flattening;

/** Files that real programs wrote: each is read, and keeps its letters through every format. */
class CorpusTest {
  @ParameterizedTest
  @ValueSource(strings = {"html", "rtf", "docx"})
  void everyFileIsReadAndConverts(String kind, @TempDir Path folder) throws IOException {
    Path corpus = Path.of(System.getProperty("lacuna.shared", "../shared"), "corpus");
    assumeTrue(Files.exists(corpus), "the shared folder has no corpus");
    var texts =
        Files.readAllLines(corpus.resolve("expect.tsv")).stream()
            .map(line -> line.split("\t"))
            .filter(it -> it[0].startsWith(kind) && it[1].equals("text"))
            .toList();
    assertFalse(texts.isEmpty());
    for (String name : texts.stream().map(it -> it[0]).distinct().toList()) {
      RichDocument document = DocumentFormats.read(corpus.resolve(name));
      String squeezed = document.text().replace("\uFFFC", "").replaceAll("[\\s\\p{Z}]+", " ");
      texts.stream()
          .filter(it -> it[0].equals(name))
          .forEach(
              it ->
                  assertTrue(
                      squeezed.contains(it[2].replaceAll("[\\s\\p{Z}]+", " ")),
                      name + ": " + it[2]));
      for (String extension : List.of("lacuna", "html", "md", "rtf", "docx")) {
        DocumentFormats.write(document, folder.resolve("a." + extension));
        String own =
            letters(
                extension.equals("rtf")
                    ? RichDocument.of(Flattening.of(document.snapshot(), Integer::toString))
                    : document);
        String reread = letters(DocumentFormats.read(folder.resolve("a." + extension)));
        // A format that has no place for headers and comments gets their text after the rest.
        boolean longer =
            hasAsides(document) && !extension.matches("lacuna|docx") && reread.startsWith(own);
        assertEquals(own, longer ? own : reread, name + " as " + extension);
      }
    }
  }

  private static boolean hasAsides(RichDocument document) {
    return Sections.all(document.snapshot()).stream().anyMatch(it -> !it.stories().isEmpty())
        || document.runs(0, document.length()).toString().contains("docx:aside")
        || document.paragraphs(0, document.length()).toString().contains("docx:aside");
  }

  private static String letters(RichDocument document) {
    return IntStream.range(0, document.length())
        .mapToObj(
            at ->
                document
                    .embedAt(at)
                    .map(Embed::plainText)
                    .orElse(String.valueOf(document.charAt(at))))
        .collect(Collectors.joining())
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
