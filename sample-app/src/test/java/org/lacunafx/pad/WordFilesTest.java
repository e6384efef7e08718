package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.lacunafx.control.EditorAction;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.format.DocumentFormats;

/** A DOCX file's way through Pad, from open to save. */
class WordFilesTest extends PadHarness {
  private static final Path CONTRACT = Path.of("../component/docx/src/test/resources/contract");
  private static final String MAIN = "word/document.xml";

  @Test
  void aTypedLetterChangesNoOtherPartAtAnySave() throws IOException {
    Path file = openContract();
    Map<String, ByteBuffer> before = partsOf(file);
    before.remove(MAIN);
    for (String letter : List.of("x", "y")) {
      enter(letter);
      save();
      Map<String, ByteBuffer> after = partsOf(file);
      after.remove(MAIN);
      assertEquals(before, after);
    }
    assertTrue(DocumentFormats.read(file).text().startsWith("xySupply"));
    assertEquals(List.of(), asked);
  }

  @Test
  void aFormThatIsFilledInIsSavedAsAForm() throws IOException {
    Path file = openContract();
    for (int box : List.of(text().indexOf('☐'), text().indexOf('☒'))) {
      interact(() -> pad.editor.selectRange(box, box + 1));
      interact(() -> pad.editor.execute(EditorAction.TOGGLE_TICK));
    }
    save();
    RichDocument saved = DocumentFormats.read(file);
    assertEquals(text(), saved.text());
    assertTrue(saved.text().indexOf('☒') < saved.text().indexOf('☐'));
    assertEquals(
        Optional.of(Setting.CHECK_BOX),
        saved.styleAt(saved.text().indexOf('☒')).get(Setting.CHOICES));
  }

  @Test
  void whatASaveWouldLoseIsShownFirst() throws IOException {
    Path file = openContract();
    byte[] before = Files.readAllBytes(file);
    interact(() -> pad.editor.replaceSelection(new InlineNode("mention", "1", "@support")));
    save("Cancel");
    assertTrue(asked.get(0).contains("• "), asked.toString());
    assertArrayEquals(before, Files.readAllBytes(file));
  }

  @Test
  void aLinkToABookmarkIsFollowedWithNoComplaint() throws IOException {
    openContract();
    int link = text().indexOf("Contents entry") + 1;
    interact(() -> pad.editor.selectRange(link, link));
    interact(() -> pad.editor.execute(EditorAction.OPEN_LINK));
    assertEquals(text().indexOf("Scope"), pad.editor.getCaretPosition());
    assertEquals(List.of(), asked);
    assertFalse(pad.files.note.get().contains("#"), pad.files.note.get());
  }

  private Path openContract() throws IOException {
    Path file = folder.resolve("contract.docx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file));
        var parts = Files.walk(CONTRACT)) {
      for (Path part : parts.filter(Files::isRegularFile).sorted().toList()) {
        zip.putNextEntry(new ZipEntry(CONTRACT.relativize(part).toString().replace('\\', '/')));
        Files.copy(part, zip);
      }
    }
    act(() -> pad.files.open(file));
    return file;
  }

  private static Map<String, ByteBuffer> partsOf(Path file) throws IOException {
    Map<String, ByteBuffer> parts = new TreeMap<>();
    try (var zip = new ZipInputStream(Files.newInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), ByteBuffer.wrap(zip.readAllBytes()));
      }
    }
    return parts;
  }
}
