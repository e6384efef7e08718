package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.print.PageRange;
import javafx.print.PrinterJob;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.editing.Paging;
import org.lacunafx.styles.Theme;
import org.lacunafx.text.Selection;

class PrintingTest extends EditorHarness {
  private List<List<String>> pages() {
    return get(
        () ->
            Printing.pages(editor, 300, 200).stream()
                .map(
                    page -> {
                      for (Text text : painted(page)) {
                        Bounds bounds = text.localToScene(text.getLayoutBounds());
                        assertTrue(
                            bounds.getMinY() >= -0.5
                                && bounds.getMaxY() <= 200.5
                                && bounds.getMaxX() <= 300.5,
                            text.getText() + " is cut: " + bounds);
                        assertTrue(
                            ((Color) text.getFill()).getBrightness() < 0.5,
                            "paper is white in any theme");
                      }
                      assertNull(page.lookup(".caret"));
                      return painted(page).stream().map(Text::getText).toList();
                    })
                .toList());
  }

  @Test
  void everyWordIsPrintedOnceAndNoLineIsCut() {
    String words =
        IntStream.range(0, 900)
            .mapToObj(i -> "w" + i + (i % 200 == 7 ? "\n" : " "))
            .collect(Collectors.joining());
    show(words);
    fx(() -> root.getScene().getStylesheets().add(Theme.DARK.stylesheet()));
    var pages = pages();
    assertTrue(pages.size() > 5);
    assertEquals(
        words.strip().replace('\n', ' '),
        pages.stream().flatMap(List::stream).map(String::strip).collect(Collectors.joining(" ")));
  }

  @Test
  void aRowStaysWholeUnlessItIsTallerThanAPage() {
    var table = new TableBuilder();
    IntStream.range(0, 12)
        .forEach(row -> table.row().cell("top " + row + "\nmiddle\nfoot " + row).cell("x"));
    show(RichDocument.of(table.row().cell(numberedLines(30)).cell("y").build()));
    var pages = pages();
    for (int row = 0; row < 12; row++) {
      var ends = List.of("top " + row, "foot " + row);
      assertEquals(1, pages.stream().filter(page -> page.containsAll(ends)).count());
    }
    assertEquals(
        30, pages.stream().flatMap(List::stream).filter(it -> it.startsWith("line")).count());
  }

  private List<String> print(PageRange... ranges) {
    fx(
        () -> {
          PrinterJob job = PrinterJob.createPrinterJob(PostScriptPrinter.find());
          job.getJobSettings().setPageRanges(ranges);
          assertTrue(Printing.print(editor, job) && job.endJob());
        });
    await(true, PostScriptPrinter::isDone);
    return PostScriptPrinter.takePages();
  }

  @Test
  void aJobGetsExactlyThePagesOfItsRanges() {
    show(numberedLines(200));
    List<String> all = print();
    assertTrue(Set.copyOf(all).size() > 4);
    assertEquals(all.subList(1, 3), print(new PageRange(2, 3)));
    assertEquals(all.subList(2, 3), print(new PageRange(3, 3)));
    assertEquals(List.of(all.get(0), all.get(3)), print(new PageRange(1, 1), new PageRange(4, 4)));
  }

  @Test
  void aPageEndsAtEachKindOfBreakWhoseMarkIsNotPrinted() {
    show("a\u2028b\nc\nd\ne");
    fx(
        () -> {
          document().restyle(1, 2, it -> it.with(Setting.BREAK, Setting.Break.PAGE));
          document().restyleParagraphs(1, 2, it -> it.with(Setting.SECTION, Section.A4));
          document().restyleParagraphs(3, 4, it -> it.with(Setting.PAGE_BREAK_BEFORE, true));
        });
    assertEquals(List.of(List.of("a"), List.of("b", "c"), List.of("d"), List.of("e")), pages());
  }

  private void showLetterhead() {
    var document = PageHarness.lines(8);
    PageHarness.setUp(document, PageHarness.SMALL);
    Paging.setStory(Section.Place.HEADER, PageHarness.story("top"))
        .apply(document, Selection.at(0));
    show(document);
  }

  @Test
  void aDocumentsOwnPagesHaveItsPaperAndHeaderAndThoseCutToAnAreaDoNot() {
    showLetterhead();
    List<Node> own = get(() -> List.copyOf(Printing.pages(editor)));
    assertEquals(2, own.size());
    assertEquals(
        List.of(320.0, 220.0),
        List.of(own.get(1).getLayoutBounds().getWidth(), own.get(1).getLayoutBounds().getHeight()));
    assertEquals(
        List.of("top", "line 6", "line 7"),
        painted(own.get(1)).stream().map(Text::getText).toList());
    assertEquals(
        numberedLines(8).lines().toList(), pages().stream().flatMap(List::stream).toList());
  }

  @Test
  void aJobGetsTheOwnPagesOfADocumentWithASetUpOrOfAnEditorThatShowsThem() {
    showLetterhead();
    assertEquals(2, print().size());
    show(numberedLines(200));
    fx(() -> editor.setStyle("-fx-font-size: 30px"));
    int cut = print().size();
    fx(() -> editor.getPageView().setEnabled(true));
    int own = get(() -> Printing.pages(editor).size());
    assertEquals(own, print().size());
    assertTrue(cut > own);
  }
}
