package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacunafx.control.clipboard.ClipboardTransfer;
import org.lacunafx.document.Rgb;
import org.lacunafx.format.DocumentFormats;

class ClipboardTest extends EditorHarness {
  private void paste(EditorAction action, Map<DataFormat, Object> content) {
    fx(() -> Clipboard.getSystemClipboard().setContent(content));
    run(action);
  }

  @Test
  void copyOffersEveryFormatAndOurOwnComesBackWhole() {
    show("a😀");
    fx(() -> document().restyle(0, 1, style -> style.withColor(Rgb.of(0))));
    run(EditorAction.SELECT_ALL, EditorAction.CUT);
    assertEquals(
        List.of("a😀", "a😀", "a😀"),
        get(
            () -> {
              Clipboard board = Clipboard.getSystemClipboard();
              return List.of(
                  board.getString(),
                  DocumentFormats.HTML.parse(board.getHtml()).text(),
                  DocumentFormats.RTF.parse(board.getRtf()).text());
            }));
    run(EditorAction.PASTE);
    assertEquals(Optional.of(Rgb.of(0)), document().styleAt(0).color());
  }

  @Test
  void theRichestFormatJoinsTheParagraphAsOneStep() {
    show("ad");
    run(EditorAction.HEADING_1, EditorAction.MOVE_RIGHT);
    Map<DataFormat, Object> offer =
        Map.of(
            DataFormat.HTML,
            "<b>b</b>c",
            DataFormat.RTF,
            "{\\rtf1 rtf}",
            DataFormat.PLAIN_TEXT,
            "plain");
    paste(EditorAction.PASTE, offer);
    assertEquals(
        List.of("abcd", true, 1),
        List.of(
            document().text(),
            document().styleAt(1).bold(),
            document().paragraphStyle(0).heading()));
    run(EditorAction.UNDO);
    paste(EditorAction.PASTE_PLAIN, offer);
    assertEquals("aplaind", document().text());
  }

  @Test
  void aDamagedFormatGivesWayToTheNext() {
    paste(
        EditorAction.PASTE,
        Map.of(DataFormat.RTF, "{\\rtf1 {", DataFormat.PLAIN_TEXT, "https://example.org"));
    assertEquals(Optional.of("https://example.org"), document().styleAt(0).link());
  }

  @Test
  void picturesComeFromImagesAndFilesAndABadOneSaysWhy(@TempDir Path folder) throws IOException {
    Path good = Files.write(folder.resolve("a.PNG"), picture(3, 2).data().orElseThrow().bytes());
    fx(() -> new ClipboardTransfer(editor.commands.state).insertPictures(List.of(good.toFile())));
    assertEquals(Optional.of(picture(3, 2)), document().embedAt(0));
    assertFalse(get(() -> nodes(editor, ImageView.class).get(0).getImage().isError()));
    paste(
        EditorAction.PASTE,
        Map.of(
            DataFormat.FILES,
            List.of(Files.writeString(folder.resolve("b.png"), "text").toFile())));
    assertEquals(1, document().length());
    assertTrue(lookup(".notice").<Label>query().getText().contains("must be a PNG"));
  }
}
