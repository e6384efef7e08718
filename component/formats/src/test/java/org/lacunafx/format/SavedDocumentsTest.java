package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Comment;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;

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
  void storiesSettingsAndReviewOpenWhole() throws IOException {
    RichDocument document = DocumentFormats.read(SAVED.resolve("v2-word-and-review.lacuna"));
    Section first = Sections.at(document, 0);
    assertEquals(612, first.width());
    assertEquals(
        "The letterhead", document.stories().get(first.stories().get(Section.Place.HEADER)).text());
    assertEquals(
        Optional.of("Article 1"),
        new ListNumbers(document).labelOf(document.paragraphAt(document.text().indexOf("Scope"))));
    assertTrue(new NamedStyles(document.stories()).find("Emphasis").orElseThrow().text().italic());
    assertTrue(
        ((Footnote) document.embedAt(document.text().indexOf("is due") + 6).orElseThrow())
            .isEndnote());
    assertEquals(
        List.of(
            "Editor FORMATTING Supply",
            "Editor PARAGRAPH Supply agreement",
            "Reviewer DELETION eleven",
            "Reviewer INSERTION ninety",
            "Reviewer DELETION",
            "Reviewer DELETION Withdrawn"),
        document.review().changes().stream()
            .map(it -> "%s %s %s".formatted(it.revision().author(), it.kind(), it.text()).strip())
            .toList());
    RichDocument original = document.review().original();
    assertTrue(original.text().contains("A fee of eleven is") && !original.styleAt(0).italic());
    Comment comment = document.review().comments().get(0);
    assertEquals(
        List.of("Is this wise?", "Yes, it is."),
        comment.entries().stream().map(Comment.Entry::text).toList());
    assertTrue(comment.resolved());
    var again = DocumentFormats.LACUNA.parse(DocumentFormats.LACUNA.print(document));
    assertEquals(
        List.of(document.snapshot(), document.stories()),
        List.of(again.snapshot(), again.stories()));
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
