package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacunafx.document.Comment;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormat;
import org.lacunafx.format.DocumentFormats;

/** Fields keep their ends apart from links, comments, tracked changes and one another. */
class FieldsUnderEditsTest {
  private static final String END = mark("end", "");
  private static final String BOX =
      mark("begin", "<w:ffData><w:checkBox><w:sizeAuto/></w:checkBox></w:ffData>")
          + instruction("FORMCHECKBOX")
          + END;

  private RichDocument document;

  @ParameterizedTest
  @CsvSource({"0, 2", "1, 2", "2, 3", "1, 3", "2, 4", "0, 4"})
  void aLinkMayStartOrEndAtACheckBox(int from, int to) throws IOException {
    open(run("a") + BOX + BOX + run("b"));
    document.restyle(from, to, it -> it.withLink("https://example.org/"));
    RichDocument back = reopened(new DocxFormat());
    assertEquals("a☐☐b", back.text());
    for (int at = 0; at < back.length(); at++) {
      assertEquals(document.styleAt(at).link(), back.styleAt(at).link(), "at " + at);
    }
  }

  @Test
  void aCommentBetweenTwoFieldsStaysOutOfBoth() throws IOException {
    open(BOX + BOX);
    document.review().addComment(1, 1, "Which?");
    assertEquals(
        List.of("Which?"),
        reopened(new DocxFormat()).review().comments().stream().map(Comment::text).toList());
  }

  @Test
  void wordsThatAreDeletedBetweenCheckBoxesComeBackAsWords() throws IOException {
    open(BOX + run(" or ") + BOX + run("."));
    document.review().setTracking(true);
    document.replace(1, 5, "");
    for (DocumentFormat format : List.of(new DocxFormat(), DocumentFormats.RTF)) {
      RichDocument before = reopened(format).review().original();
      assertEquals("☐ or ☐.", before.text());
      assertEquals(Optional.empty(), before.styleAt(2).get(Setting.CHOICES));
      assertEquals(Optional.of(Setting.CHECK_BOX), before.styleAt(5).get(Setting.CHOICES));
    }
  }

  @Test
  void aDeletedFieldAndItsPastedCopyTakeInNoWordsBetweenThem() throws IOException {
    String date = mark("begin", "") + instruction("DATE") + mark("separate", "") + run("May") + END;
    open(run("On ") + date + run(" we met."));
    var copy = document.slice(0, 6);
    document.review().setTracking(true);
    document.replace(3, 13, copy);
    RichDocument back = reopened(new DocxFormat());
    assertEquals("On On May.", back.text());
    assertEquals(List.of("May"), resultsIn(back));
    assertEquals(List.of("May"), resultsIn(back.review().original()));
  }

  private static List<String> resultsIn(RichDocument text) {
    return text.runs(0, text.length()).stream()
        .filter(
            it ->
                it.style().attributes().keySet().stream()
                    .anyMatch(name -> name.startsWith("docx:field")))
        .map(it -> text.text(it.start(), it.end()))
        .toList();
  }

  private void open(String runs) throws IOException {
    document = Samples.read(DocxFormatTest.zipOf("<w:p>" + runs + "</w:p>"));
  }

  private RichDocument reopened(DocumentFormat format) throws IOException {
    var conversion = new Conversion();
    RichDocument back = Samples.reopened(document, format, conversion);
    assertEquals(List.of(), conversion.losses());
    return back;
  }

  private static String run(String text) {
    return "<w:r><w:t xml:space='preserve'>" + text + "</w:t></w:r>";
  }

  private static String instruction(String text) {
    return "<w:r><w:instrText>" + text + "</w:instrText></w:r>";
  }

  private static String mark(String kind, String data) {
    return "<w:r><w:fldChar w:fldCharType='" + kind + "'>" + data + "</w:fldChar></w:r>";
  }
}
