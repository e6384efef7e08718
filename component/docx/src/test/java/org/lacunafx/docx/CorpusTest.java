package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Embed;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Sections;
import org.lacunafx.format.DocumentFormats;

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
        String own = letters(document, extension.equals("md"));
        String reread = letters(DocumentFormats.read(folder.resolve("a." + extension)), false);
        // A format that has no place for headers and comments gets their text after the rest.
        boolean longer =
            ((hasHeaders(document) && extension.equals("md"))
                    || (hasComments(document) && !extension.matches("lacuna|docx|rtf")))
                && reread.startsWith(own);
        assertEquals(own, longer ? own : reread, name + " as " + extension);
      }
    }
  }

  private static boolean hasHeaders(RichDocument document) {
    return Sections.all(document.snapshot()).stream().anyMatch(it -> !it.stories().isEmpty());
  }

  private static boolean hasComments(RichDocument document) {
    return !document.review().comments().isEmpty();
  }

  /** Markdown has as text the labels that it cannot count. */
  private static String letters(RichDocument document, boolean withLabels) {
    var numbers = new ListNumbers(document);
    var labels = new HashMap<Integer, String>();
    for (var paragraph : document.paragraphs(0, document.length())) {
      numbers
          .labelOf(paragraph.index())
          .filter(it -> withLabels && Numbering.of(paragraph.style()).isPresent())
          .filter(it -> !it.matches("\\d+\\.") || paragraph.style().heading() > 0)
          .ifPresent(it -> labels.put(paragraph.start(), it));
    }
    return IntStream.range(0, document.length())
        .mapToObj(
            at ->
                labels.getOrDefault(at, "")
                    + document
                        .embedAt(at)
                        .map(Embed::plainText)
                        .orElse(String.valueOf(document.charAt(at))))
        .collect(Collectors.joining())
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
