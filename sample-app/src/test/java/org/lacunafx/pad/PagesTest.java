package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Parent;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.lacunafx.control.EditorAction;

/** Pad's commands for pages. */
class PagesTest extends PadHarness {
  private void choose(String key) {
    MenuItem item =
        ((MenuBar) pad.root.lookup(".menu-bar"))
            .getMenus().stream()
                .flatMap(it -> it.getItems().stream())
                .filter(it -> PadText.text(key).equals(it.getText()))
                .findFirst()
                .orElseThrow();
    act(
        item instanceof CheckMenuItem check
            ? () -> check.setSelected(!check.isSelected())
            : item::fire);
  }

  private static void awaitPage(Parent window, String words) {
    await(() -> ((Label) window.lookup(".page-number")).getText().equals(words));
  }

  private Window owned() {
    return Window.getWindows().get(Window.getWindows().size() - 1);
  }

  private void openTwoPages() throws IOException {
    open("letter.txt", "first");
    act(
        () ->
            Stream.of(EditorAction.MOVE_DOCUMENT_END, EditorAction.INSERT_PAGE_BREAK)
                .forEach(pad.editor::execute));
    enter("second");
  }

  @Test
  void thePageViewIsRememberedAndTheStatusBarCountsItsPages() throws IOException {
    openTwoPages();
    choose("menu.pages");
    awaitPage(pad.root, "Page 2 of 2");
    assertTrue(new Settings(folder.resolve("home/settings.properties")).pages.get());
    choose("menu.pages");
    awaitPage(pad.root, "");
  }

  @Test
  void pageSetupIsTheDocumentsAndThePreviewHasPagesThoughTheWindowHasNone() throws IOException {
    openTwoPages();
    choose("menu.pageSetup");
    assertNotNull(owned().getScene().lookup("#dialog-page-paper"));
    act(owned()::hide);
    choose("menu.preview");
    awaitPage(owned().getScene().getRoot(), "Page 1 of 2");
    act(owned()::hide);
    assertFalse(pad.editor.getPageView().isEnabled());
  }

  @Test
  void anExportLeavesTheWindowAsItWasAndSaysWhatIsMissing() throws IOException {
    openTwoPages();
    Source source = pad.files.source.get();
    Path pdf = folder.resolve("letter.pdf");
    answers.add(pdf);
    choose("menu.exportPdf");
    try (PDDocument file = Loader.loadPDF(pdf.toFile())) {
      assertEquals(2, file.getNumberOfPages());
      assertEquals(
          List.of("first", "second"),
          new PDFTextStripper().getText(file).lines().map(String::strip).toList());
    }
    assertTrue(pad.editor.isModified());
    assertEquals(source, pad.files.source.get());
    asked.clear();
    enter(Character.toString(0x10FFF0));
    answers.add(pdf);
    choose("menu.exportPdf");
    assertTrue(asked.get(0).startsWith("letter.pdf does not show everything"), asked::toString);
    answers.add(folder.resolve("letter.txt/in a file.pdf"));
    choose("menu.exportPdf");
    assertTrue(asked.get(1).startsWith("Could not export"), asked::toString);
  }
}
