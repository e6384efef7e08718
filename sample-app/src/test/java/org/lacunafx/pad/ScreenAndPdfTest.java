package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.pdf.PdfFormat;
import org.lacunafx.text.FragmentBuilder;
import org.testfx.framework.junit5.ApplicationTest;

/** JavaFX measures for the page view, and the font files for PDF. Both must give the same pages. */
class ScreenAndPdfTest extends ApplicationTest {
  private static final Pattern NUMBER = Pattern.compile("\\d{5}");
  private static final int FIRST = 10_000;

  private RichTextEditor editor;

  @Override
  public void start(Stage stage) {
    editor = new RichTextEditor();
    editor.getPageView().setEnabled(true);
    stage.setScene(new Scene(editor, 700, 500));
    stage.show();
  }

  /** Long paragraphs in which each word has its own number, so that a page says where it starts. */
  private static RichDocument numbered(String family, String[] words) {
    var random = new Random(1);
    var text = new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    for (int number = FIRST; number < FIRST + 2500; number++) {
      TextStyle style =
          TextStyle.PLAIN
              .withFontFamily(family)
              .withFontSize(random.nextInt(20) == 0 ? 14.5 : 11)
              .withItalic(random.nextInt(9) == 0);
      text.append(number + "\u00A0" + words[random.nextInt(words.length)] + " ", style);
      if (random.nextInt(150) == 0) {
        text.newParagraph(ParagraphStyle.BODY);
      }
    }
    return RichDocument.of(text.build());
  }

  private static List<Integer> firstNumbers(RichDocument document) throws IOException {
    var out = new ByteArrayOutputStream();
    new PdfFormat().write(document.snapshot(), out, new Conversion());
    List<Integer> numbers = new ArrayList<>();
    try (PDDocument pdf = Loader.loadPDF(out.toByteArray())) {
      var reader = new PDFTextStripper();
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        reader.setStartPage(page);
        reader.setEndPage(page);
        numbers.add(
            NUMBER
                .matcher(reader.getText(pdf))
                .results()
                .mapToInt(it -> Integer.parseInt(it.group()))
                .min()
                .orElseThrow());
      }
    }
    return numbers;
  }

  private int pageOnScreen(int number) {
    int offset = editor.getDocument().text().indexOf(Integer.toString(number)) + 1;
    interact(
        () -> {
          editor.selectRange(offset, offset);
          editor.layout();
        });
    return editor.getPageView().getPage();
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource({
    "Calibri, Office AVATAR waffle a il русский",
    "Times New Roman, Office AVATAR waffle a il Ελληνικά",
    "No such font, Office AVATAR waffle a il",
    "DejaVu Sans, السلام عليكم لا שלום עולם",
    "Calibri, हिन्दी क्षत्रिय किताब ภาษาไทย",
    "Arial, 中文 かな。 한국어 日本語の"
  })
  void pagesBreakAtTheSameWords(String family, String words) throws IOException {
    RichDocument document = numbered(family, words.split(" "));
    List<Integer> starts = firstNumbers(document);
    assertTrue(starts.size() > 4);
    interact(() -> editor.setDocument(document));
    for (int page = 2; page <= starts.size(); page++) {
      assertEquals(page - 1, pageOnScreen(starts.get(page - 1) - 1));
      assertEquals(page, pageOnScreen(starts.get(page - 1)));
    }
    PadHarness.await(() -> editor.getPageView().getPageCount() == starts.size());
  }
}
