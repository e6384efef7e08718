package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.control.ReviewMode;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Border;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.Padding;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Placement;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Shape;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.pdf.PdfFormat;
import org.lacunafx.text.Fragment;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** Every letter that PDFBox reads from a PDF file is on the same page and line of the page view. */
class SamePagesTest extends ApplicationTest {
  /** A letter on a page, somewhere between two edges. Lengths are points from the top left. */
  private record Letter(int codePoint, double left, double right, double baseline) {}

  private record Sheet(PDRectangle paper, List<Letter> letters) {}

  /** Around and between the pages of a view, in points. */
  private static final double GAP = 12;

  private static final String WORDS =
      "Pack my box with five dozen liquor jugs, officially affixed; AVAST, To-do 1,234.50 (naïve) ";
  private static final Section SMALL =
      Section.A4.withPaper(400, 420).withMargins(new Section.Margins(50, 40, 50, 40, 20, 20));

  @ParameterizedTest(name = "{0} columns")
  @ValueSource(ints = {1, 2})
  void aDocumentWithSomeOfEverything(int columns) throws IOException {
    var random = new Random(columns);
    var html = new StringBuilder();
    for (int part = 0; part < 4; part++) {
      html.append("<h2>Part ")
          .append(part)
          .append("</h2><p style='text-align: justify'>")
          .append(WORDS.repeat(5));
      html.append("<ol><li>")
          .append(WORDS.repeat(2))
          .append("<ul><li>")
          .append(WORDS)
          .append("</ul><li>last</ol>");
      html.append("<table><tr><th>Key<th>Value<tr><td>k<td>")
          .append(WORDS.repeat(3))
          .append("</table><p>")
          .append(WORDS.repeat(4));
    }
    RichDocument document = DocumentFormats.HTML.parse(html.toString());
    var families = List.of("Arial", "Times New Roman", "Courier New", "Calibri");
    for (int at = 0; at + 30 < document.length(); at += 40 + random.nextInt(200)) {
      document.restyle(
          at,
          at + 30,
          it ->
              it.withFontFamily(families.get(random.nextInt(4)))
                  .withFontSize(7.5 + random.nextInt(20) / 2.0)
                  .withBold(random.nextBoolean())
                  .withItalic(random.nextBoolean()));
    }
    for (int part = 0; part < 4; part++) {
      int at = document.text().indexOf("\n", document.text().indexOf("Part " + part)) + 20;
      document.replace(
          at, at, new Footnote("n" + part, story(WORDS.repeat(1 + part))).withEndnote(part == 3));
      var axis = new Placement.Axis(Placement.Base.TEXT, Alignment.START, 15);
      document.replace(
          at,
          at,
          String.valueOf(Embed.CHARACTER),
          TextStyle.PLAIN
              .withEmbed(new OpaqueEmbed("test", "", "shape", ""))
              .with(Setting.SHAPE, new Shape(50, 40, Rgb.of(0), Border.NONE, Padding.NONE, null))
              .with(Setting.PLACEMENT, new Placement(axis, axis, Placement.Wrap.AROUND, 6)));
    }
    document.setStory(
        Sections.storyKey("foot"),
        Fragment.of(
            "1",
            ParagraphStyle.BODY,
            TextStyle.PLAIN.with(Setting.PAGE_FIELD, Setting.PageField.PAGE)));
    Sections.change(
        document,
        0,
        it ->
            SMALL
                .withColumns(columns, 18)
                .withStory(Section.Place.FOOTER, Sections.storyKey("foot")));
    assertTrue(pagesOf(document).size() > 3);
    assertEquals(List.of(), differences(document, 0.5, 1, 1.37, 3));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      value = {
        "Noto Naskh Arabic|هذا نص عربي طويل يمتد على عدة سطور في الصفحة",
        "Noto Sans Hebrew|זהו משפט ארוך שנמשך על פני כמה שורות",
        "Noto Sans CJK JP|これは、いくつかの行にまたがる長い文章です。",
        "Noto Serif CJK SC|这是一段很长的文字，它会跨越好几行。",
        "|هذا نص عربي طويل يمتد على عدة سطور في الصفحة",
        "|これは、いくつかの行にまたがる長い文章です。"
      })
  void otherScripts(String family, String words) throws IOException {
    assumeTrue(family == null || Font.getFamilies().contains(family), family + " is not installed");
    var document =
        RichDocument.of(
            Fragment.of(
                ((words + " ").repeat(9) + "\n").repeat(8),
                ParagraphStyle.BODY,
                TextStyle.PLAIN.withFontFamily(family)));
    Sections.change(document, 0, it -> SMALL);
    assertEquals(List.of(), differences(document, 1, 2));
  }

  @Test
  void realDocuments() throws IOException {
    Path corpus = Path.of(System.getProperty("lacuna.shared", "../shared"), "corpus", "docx");
    assumeTrue(Files.exists(corpus), "the shared folder has no corpus");
    var found = new ArrayList<String>();
    try (Stream<Path> files = Files.list(corpus)) {
      for (Path file : files.sorted().toList()) {
        differences(DocumentFormats.read(file, new Conversion()), 0.8, 1.5)
            .forEach(it -> found.add(file.getFileName() + " " + it));
      }
    }
    assertEquals(List.of(), found);
  }

  private static Fragment<ParagraphStyle, TextStyle> story(String words) {
    return Fragment.of(words, ParagraphStyle.BODY, TextStyle.PLAIN);
  }

  /** Says of each zoom where the first page that differs does. */
  private static List<String> differences(RichDocument document, double... zooms)
      throws IOException {
    List<Sheet> printed = pagesOf(document);
    var found = new ArrayList<String>();
    for (double zoom : zooms) {
      RichTextEditor editor =
          WaitForAsyncUtils.waitFor(
              WaitForAsyncUtils.asyncFx(() -> showAll(document, printed, zoom)));
      PadHarness.await(
          () -> {
            editor.getParent().layout();
            return editor.getPageView().getPageCount() > 0;
          });
      List<List<Letter>> shown =
          WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(() -> lettersOf(editor, printed)));
      // A baseline on screen is rounded to a pixel, and so is the top of its page.
      double slack = 0.1 + 0.75 / zoom;
      IntStream.range(0, printed.size())
          .mapToObj(
              page ->
                  difference(printed.get(page).letters, shown.get(page), slack)
                      .map(it -> "at " + zoom + ", page " + (page + 1) + ": " + it))
          .flatMap(Optional::stream)
          .findFirst()
          .or(
              () ->
                  Optional.of(editor.getPageView().getPageCount())
                      .filter(it -> it != printed.size())
                      .map(it -> it + " pages on screen and " + printed.size() + " in the file"))
          .ifPresent(found::add);
    }
    return found;
  }

  private static Optional<String> difference(
      List<Letter> printed, List<Letter> shown, double slack) {
    var onlyPrinted = new StringBuilder();
    for (Letter letter : printed) {
      shown.stream()
          .filter(
              it ->
                  it.codePoint == letter.codePoint
                      && Math.abs(it.baseline - letter.baseline) <= slack
                      && it.left - 2 <= letter.right
                      && letter.left <= it.right + 2)
          .min(
              Comparator.comparingDouble(
                  it ->
                      Math.abs(
                          Math.max(it.left, Math.min(it.right, (letter.left + letter.right) / 2))
                              - (letter.left + letter.right) / 2)))
          .ifPresentOrElse(shown::remove, () -> onlyPrinted.appendCodePoint(letter.codePoint));
    }
    return onlyPrinted.isEmpty() && shown.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the file has %.40s where the screen has %.40s"
                .formatted(
                    onlyPrinted,
                    shown.stream()
                        .map(it -> Character.toString(it.codePoint))
                        .collect(Collectors.joining())));
  }

  /** Returns an editor that is large enough to show every page at once. */
  private static RichTextEditor showAll(RichDocument document, List<Sheet> pages, double zoom) {
    var editor = new RichTextEditor(document);
    editor.getPageView().setEnabled(true);
    editor.setReviewMode(ReviewMode.FINAL);
    editor.setZoom(zoom);
    editor.setPrefSize(
        2000 * zoom,
        (100 + pages.stream().mapToDouble(it -> it.paper.getHeight() + GAP).sum()) * zoom * 4 / 3);
    Parent root = new Scene(new Pane(editor)).getRoot();
    root.applyCss();
    root.layout();
    return editor;
  }

  private static List<List<Letter>> lettersOf(RichTextEditor editor, List<Sheet> pages) {
    Node view = editor.lookup(".page");
    List<Text> runs = painted(view).toList();
    var all = new ArrayList<List<Letter>>();
    double pixels = editor.getZoom() * 4 / 3;
    double top = GAP;
    for (Sheet page : pages) {
      double left = (Math.floor(view.getLayoutBounds().getWidth()) - page.paper.getWidth()) / 2;
      var letters = new ArrayList<Letter>();
      for (Text run : runs) {
        Bounds box = run.getBoundsInParent();
        double baseline = run.getTranslateY() + run.getParent().getTranslateY() - top;
        if (baseline > -GAP / 2 && baseline <= page.paper.getHeight() + GAP / 2) {
          add(run.getText(), box.getMinX() - left, box.getMaxX() - left, baseline, letters);
        }
      }
      all.add(letters);
      top += Math.rint((page.paper.getHeight() + GAP) * pixels) / pixels;
    }
    return all;
  }

  private static Stream<Text> painted(Node node) {
    if (node.isVisible() && node instanceof Parent parent) {
      return parent.getChildrenUnmodifiable().stream().flatMap(SamePagesTest::painted);
    }
    return node instanceof Text text ? Stream.of(text) : Stream.empty();
  }

  private static List<Sheet> pagesOf(RichDocument document) throws IOException {
    var out = new ByteArrayOutputStream();
    new PdfFormat().write(document.snapshot(), out, new Conversion());
    var pages = new ArrayList<Sheet>();
    try (PDDocument file = Loader.loadPDF(out.toByteArray())) {
      file.getPages().forEach(page -> pages.add(new Sheet(page.getMediaBox(), new ArrayList<>())));
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition it) {
          add(
              it.getUnicode(),
              it.getX(),
              it.getX() + it.getWidth(),
              it.getY(),
              pages.get(getCurrentPageNo() - 1).letters);
        }
      }.getText(file);
    }
    return pages;
  }

  private static void add(
      String text, double left, double right, double baseline, List<Letter> letters) {
    Normalizer.normalize(text, Normalizer.Form.NFKD)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(it -> letters.add(new Letter(it, left, right, baseline)));
  }
}
