package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.document.TrackedChange;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormat;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.text.Selection;

/** What a paragraph's style hides of its text's own look shows again when that style goes. */
class TrackedHeadingsTest {
  private final RichDocument document;

  TrackedHeadingsTest() throws IOException {
    document = DocumentFormats.MARKDOWN.parse("# Terms\n\nA **fee** of `ten` a day.\n");
    document.review().setTracking(true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"docx", "rtf"})
  void aParagraphMadeAHeading(String kind) throws IOException {
    document.restyleParagraphs(1, 2, it -> it.withHeading(2));
    assertEquals("fee", boldIn(saved(kind).review().original()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"docx", "rtf"})
  void aHeadingThatHidesNothingIsOneChange(String kind) throws IOException {
    document.restyleParagraphs(0, 1, it -> it.withHeading(3));
    assertEquals(
        List.of(TrackedChange.Kind.PARAGRAPH),
        saved(kind).review().changes().stream().map(TrackedChange::kind).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"docx", "rtf"})
  void aParagraphJoinedToAHeading(String kind) throws IOException {
    document.replace(5, 6, "");
    assertEquals("fee", boldIn(saved(kind).review().original()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"docx", "rtf"})
  void aHeadingSplitOffAParagraph(String kind) throws IOException {
    int at = document.text().indexOf(" of");
    document.replace(at, at, "\n");
    document.restyleParagraphs(1, 2, it -> it.withHeading(2));
    assertEquals("fee", boldIn(saved(kind).review().original()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"docx", "rtf"})
  void aHeadingThatBecomesPartOfAParagraph(String kind) throws IOException {
    document.review().setTracking(false);
    document.restyle(0, 4, it -> it.withBold(true));
    document.review().setTracking(true);
    document.replace(5, 6, "");
    document.restyleParagraphs(0, 1, it -> it.withHeading(0));
    assertEquals("Termfee", boldIn(saved(kind)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"docx", "rtf"})
  void inlineCodeInAParagraphMadeCode(String kind) throws IOException {
    document.restyleParagraphs(1, 2, it -> it.withCodeBlock(true));
    TextStyle code = saved(kind).review().original().styleAt(document.text().indexOf("ten"));
    assertTrue(code.code());
    assertEquals(Optional.empty(), code.fontFamily());
  }

  @ParameterizedTest
  @ValueSource(strings = {"docx", "rtf"})
  void boldIsNotAHeadingsOwnWithoutAChange(String kind) throws IOException {
    document.review().setTracking(false);
    document.restyle(0, 5, it -> it.withBold(true));
    assertFalse(saved(kind).styleAt(0).bold());
  }

  @ParameterizedTest
  @ValueSource(strings = {"docx", "rtf"})
  void textDoesNotKeepTheFontOfAHeadingThatItLayIn(String kind) throws IOException {
    int at = document.text().indexOf(" of");
    Runnable split = () -> document.replace(at, at, "\n");
    Runnable head = () -> document.restyleParagraphs(1, 2, it -> it.withHeading(1));
    Runnable typeOver = () -> document.replace(2, at, "x\ny");
    NamedStyle heading =
        new NamedStyle(
            "heading 1",
            NamedStyles.NORMAL,
            ParagraphStyle.BODY.withHeading(1),
            TextStyle.PLAIN.withFontFamily("Georgia").withFontSize(31),
            true);
    NamedStyles.define(heading).apply(document, Selection.at(0));
    for (var edits : List.of(List.of(split, head), List.of(head, split), List.of(typeOver))) {
      document.transact(() -> edits.forEach(Runnable::run));
      RichDocument back = saved(kind);
      assertEquals(fontsOf(document), fontsOf(back));
      assertEquals(fontsOf(document.review().original()), fontsOf(back.review().original()));
      document.history().undo();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"docx", "rtf"})
  void aSizeThatTheHeadingHasAnywayIsKept(String kind) throws IOException {
    int at = document.text().indexOf(" of");
    double size = WordDefaults.of(ParagraphStyle.BODY.withHeading(2)).size();
    document.review().setTracking(false);
    document.restyle(6, at, it -> TextStyle.PLAIN.withFontSize(size));
    document.review().setTracking(true);
    document.replace(at, at, "\n");
    document.restyleParagraphs(1, 2, it -> it.withHeading(2));
    assertEquals(fontsOf(document.review().original()), fontsOf(saved(kind).review().original()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"docx", "rtf"})
  void capitalsGoWhenRejected(String kind) throws IOException {
    document.restyle(6, 7, it -> it.with(Setting.CAPITALS, Setting.Capitals.ALL));
    RichDocument back = saved(kind);
    assertEquals(Optional.of(Setting.Capitals.ALL), back.styleAt(6).get(Setting.CAPITALS));
    assertEquals(Optional.empty(), back.review().original().styleAt(6).get(Setting.CAPITALS));
  }

  private static List<String> fontsOf(RichDocument text) {
    return IntStream.range(0, text.length())
        .filter(at -> text.charAt(at) != '\n')
        .mapToObj(
            at ->
                text.charAt(at) + " " + text.styleAt(at).fontFamily() + text.styleAt(at).fontSize())
        .toList();
  }

  private RichDocument saved(String kind) throws IOException {
    DocumentFormat format = DocumentFormats.forPath(Path.of("a." + kind)).orElseThrow();
    var conversion = new Conversion();
    RichDocument back = Samples.reopened(document, format, conversion);
    assertEquals(List.of(), conversion.losses());
    return back;
  }

  private static String boldIn(RichDocument text) {
    return text.runs(0, text.length()).stream()
        .filter(it -> it.style().bold())
        .map(it -> text.text(it.start(), it.end()).strip())
        .collect(Collectors.joining());
  }
}
