package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.RichDocument;

/** Files that a release saved, which must open whole for good. Add to them; never change them. */
class SavedDocumentsTest {
  private static final Path SAVED = Path.of("src/test/resources/saved");

  @ParameterizedTest
  @ValueSource(strings = {"v1-every-feature", "v1-edge-cases", "v2-every-feature"})
  void opensWhole(String name) throws IOException {
    RichDocument document = DocumentFormats.read(SAVED.resolve(name + ".lacuna"));
    assertEquals(
        Files.readString(SAVED.resolve(name + ".expected")),
        document.properties() + "\n" + Samples.show(document) + "\n");
    assertEquals(
        document.snapshot(),
        DocumentFormats.LACUNA.parse(DocumentFormats.LACUNA.print(document)).snapshot());
  }

  @Test
  void footnotesKeepTheirStylesAndTheirOwnNotes() throws IOException {
    RichDocument document = DocumentFormats.read(SAVED.resolve("v2-every-feature.lacuna"));
    var note = (Footnote) document.embedAt(document.text().indexOf("claim") + 5).orElseThrow();
    assertEquals(
        "Because [italic: it] was measured.[Footnote[how, With a ruler.]: \uFFFC]\nTwice.",
        Samples.show(RichDocument.of(note.content())));
  }
}
