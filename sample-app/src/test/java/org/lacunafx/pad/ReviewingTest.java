package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lacunafx.control.EditorAction;
import org.lacunafx.document.RichDocument;
import org.lacunafx.format.DocumentFormats;

class ReviewingTest extends PadHarness {
  private Path wordFile(String text) throws IOException {
    Path file = folder.resolve("contract.docx");
    DocumentFormats.write(RichDocument.of(text), file);
    return file;
  }

  private List<String> changes() {
    return pad.editor.getDocument().review().changes().stream()
        .map(it -> it.revision().author() + " " + it.kind() + " " + it.text())
        .toList();
  }

  @Test
  void aWordFileKeepsItsReviewAndThatItIsTracked() throws IOException {
    assertEquals(System.getProperty("user.name"), pad.editor.getAuthor());
    Path file = wordFile("fee 10");
    act(() -> pad.files.open(file));
    interact(
        () -> {
          settings.author.set("Reviewer");
          pad.editor.execute(EditorAction.TRACK_CHANGES);
          pad.editor.selectRange(4, 6);
          pad.editor.replaceSelection("90 net");
          pad.editor.addComment("Why?");
        });
    await(() -> pad.review.getRight() != null);
    await(() -> lookup(PadText.text("status.words", 3)).tryQuery().isPresent());
    save();
    act(pad.files::newDocument);
    assertFalse(pad.editor.isTrackChanges());
    await(() -> pad.review.getRight() == null);
    act(() -> pad.files.open(file));
    assertTrue(pad.editor.isTrackChanges());
    assertFalse(pad.editor.isModified());
    assertEquals(List.of("Reviewer DELETION 10", "Reviewer INSERTION 90 net"), changes());
    await(() -> pad.review.getRight() != null);
    assertEquals("Reviewer", new Settings(folder.resolve("home/settings.properties")).author.get());
  }

  @Test
  void turningTrackingOnLeavesOtherFormatsUnchanged() throws IOException {
    open("notes.md", "text\n");
    interact(() -> pad.editor.execute(EditorAction.TRACK_CHANGES));
    assertFalse(pad.editor.isModified());
  }

  @Test
  void comparingGivesANewDocumentWithTheOtherFilesChanges() throws IOException {
    open("old.txt", "fee 10 net");
    answers.add(Files.writeString(folder.resolve("new.txt"), "fee 90 net"));
    act(pad.files::chooseAndCompare);
    assertEquals(List.of("new.txt DELETION 10", "new.txt INSERTION 90"), changes());
    assertNull(pad.files.source.get());
  }
}
