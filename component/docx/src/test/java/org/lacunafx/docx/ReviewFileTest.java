package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Comment;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TrackedChange;
import org.lacunafx.editing.Axis;
import org.lacunafx.editing.Paging;
import org.lacunafx.editing.Tables;
import org.lacunafx.editing.Transfers;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.text.Selection;

/** Tracked changes and comments, to and from a file. */
class ReviewFileTest {
  private static final String BODY = "word/document.xml";
  private static final String BY = " w:id='%d' w:author='A'";

  private final Conversion conversion = new Conversion();
  private RichDocument document = Samples.read(Samples.contract());

  ReviewFileTest() throws IOException {}

  @Test
  void aFilesChangesArePendingAndItsTextIsTheFinalOne() throws IOException {
    assertEquals(
        List.of("DELETION eleven", "INSERTION ninety", "DELETION \n", "DELETION Withdrawn\n"),
        changes());
    assertEquals(
        Instant.parse("2024-05-06T07:08:00Z"),
        document.review().changes().get(0).revision().time());
    assertFalse(
        DocumentFormats.PLAIN_TEXT.print(document.snapshot(), conversion).contains("eleven"));
    assertTrue(conversion.losses().toString().contains("Tracked changes"));
  }

  @Test
  void decidingAllLeavesNoChangeInTheFile() throws IOException {
    document.review().rejectAll();
    assertTrue(
        hasNoChanges(save())
            && document.text().contains("A fee of eleven is")
            && document.text().contains("Withdrawn"));
    document.history().undo();
    document.review().acceptAll();
    Judge saved = save();
    assertTrue(hasNoChanges(saved) && saved.everything().contains("ninety"));
    assertFalse(saved.everything().matches("(?s).*(eleven|Withdrawn).*"));
  }

  @Test
  void deletingOneMemberOfAGroupKeepsTheOther() throws IOException {
    int first = document.text().indexOf("pair ") + 5;
    document.review().setTracking(true);
    document.replace(first, first + 1, "");
    RichDocument back = Samples.read(Samples.write(document, conversion));
    assertEquals(document.text(), back.text());
    assertTrue(conversion.losses().toString().contains("A group"));
  }

  @Test
  void aSectionBreakAtAParagraphsStartIsRejectedAfterASave() throws IOException {
    document = RichDocument.of("a\nb");
    document.review().setTracking(true);
    document.transact(() -> Paging.insertSection(document, Selection.at(2)));
    RichDocument back = Samples.read(Samples.write(document, conversion));
    assertEquals(2, Sections.all(back.snapshot()).size());
    assertEquals(1, Sections.all(back.review().original().snapshot()).size());
    assertEquals(List.of(), conversion.losses());
  }

  @Test
  void aChangeToPageSetupIsReported() throws IOException {
    document = RichDocument.of("a\nb");
    document.transact(() -> Paging.insertSection(document, Selection.at(2)));
    document.review().setTracking(true);
    Sections.change(document, 0, it -> it.withStart(Section.Start.CONTINUOUS));
    Samples.write(document, conversion);
    assertEquals(
        List.of("Tracked changes to page setup and section breaks are written as accepted."),
        conversion.losses());
  }

  @Test
  void aStyleThatTheFileNeverDefinedIsLeftSo() throws IOException {
    open("<w:p><w:pPr><w:pStyle w:val='Heading7'/></w:pPr><w:r><w:t>ab</w:t></w:r></w:p>");
    ParagraphStyle before = document.paragraphStyle(0);
    document.review().setTracking(true);
    document.restyleParagraphs(0, 1, it -> it.withHeading(0));
    RichDocument back = Samples.read(Samples.write(document, conversion));
    assertEquals(
        before, back.review().original().paragraphStyle(0).withAttribute(Kept.PARAGRAPH, null));
    assertEquals(Optional.empty(), new NamedStyles(back.stories()).find("Heading7"));
  }

  @Test
  void changesOfStyleAreReadAndRejected() throws IOException {
    String body =
        ("<w:p><w:pPr><w:jc w:val='center'/><w:pPrChange"
                + BY
                + "><w:pPr/></w:pPrChange></w:pPr><w:r><w:rPr><w:b/><w:rPrChange"
                + BY
                + "><w:rPr><w:i/></w:rPr></w:rPrChange></w:rPr><w:t>ab</w:t></w:r></w:p>")
            .formatted(1, 2);
    open(body);
    assertEquals(List.of("FORMATTING ab", "PARAGRAPH ab\n"), changes());
    document.review().rejectAll();
    assertEquals(
        "<p>\n<r>\n<rPr>\n<i>\n</rPr>\n<t>ab\n</r>\n</p>\n",
        bodyOf(Samples.write(document, conversion)).replace("<iCs>\n", ""));
  }

  @Test
  void aFieldGoesOrStaysWithItsText() throws IOException {
    String field =
        "<w:r><w:fldChar w:fldCharType='begin'/></w:r><w:r><w:delInstrText>PAGE</w:delInstrText></w:r><w:r><w:fldChar w:fldCharType='separate'/></w:r><w:r><w:delText>7</w:delText></w:r><w:r><w:fldChar w:fldCharType='end'/></w:r>";
    open(
        ("<w:p><w:r><w:t>ab</w:t></w:r><w:del" + BY + ">" + field + "</w:del></w:p>").formatted(1));
    document.review().reject(document.review().changes());
    String rejected = bodyOf(Samples.write(document, conversion));
    assertTrue(rejected.contains("<instrText>PAGE") && !rejected.contains("<del"), rejected);
    document.review().setTracking(true);
    document.replace(2, 3, "");
    assertTrue(
        bodyOf(Samples.write(document, conversion))
            .matches(
                "(?s).*<del [^\n]*\n<r>\n<fldChar.*delInstrText.*Type=end>\n</r>\n</del>\n</p>\n"));
  }

  @Test
  void changesThatAreOnlyKeptAreDecidedWithAll() throws IOException {
    open(
        ("<w:p><w:r><w:t>ab</w:t></w:r><w:r><w:pict><w:txbxContent><w:p><w:ins"
                + BY
                + "><w:r><w:t>new</w:t></w:r></w:ins><w:del"
                + BY
                + "><w:r><w:delText>old</w:delText></w:r></w:del></w:p></w:txbxContent></w:pict></w:r></w:p>")
            .formatted(1, 2));
    assertTrue(document.review().hasChanges() && changes().isEmpty());
    document.review().rejectAll();
    assertTrue(
        bodyOf(Samples.write(document, conversion))
            .contains("<txbxContent>\n<p>\n<r>\n<t>old\n</r>\n</p>"));
    assertFalse(document.review().hasChanges());
  }

  @Test
  void anInsertedTextBoxIsShown() throws IOException {
    open(
        ("<w:p><w:r><w:t>ab</w:t></w:r><w:ins"
                + BY
                + "><w:r><w:pict><w:txbxContent><w:p/></w:txbxContent></w:pict></w:r></w:ins></w:p>")
            .formatted(1));
    assertEquals(List.of("INSERTION \uFFFC"), changes());
  }

  @Test
  void aNewFirstRowInPlaceOfTheOldIsInOneTableWithIt() throws IOException {
    document = RichDocument.of(new TableBuilder().cell("a").row().cell("b").build());
    document.review().setTracking(true);
    document.transact(() -> Tables.delete(Axis.ROWS).apply(document, Selection.at(0)));
    document.transact(() -> Tables.add(Axis.ROWS, false).apply(document, Selection.at(0)));
    assertEquals(2, save().canonical(BODY).split("<tbl>").length);
    assertEquals(List.of(), conversion.losses());
  }

  @Test
  void aMoveIsAMoveInTheFileUntilItIsDecided() throws IOException {
    document = RichDocument.of("A whole sentence. Then more. ");
    document.review().setTracking(true);
    document.setProperty(Setting.TRACK_CHANGES.name(), Setting.TRACK_CHANGES.print(true));
    document.transact(() -> Transfers.drag(29, false).apply(document, new Selection(0, 18)));
    assertTrue(
        save()
            .canonical(BODY)
            .matches(
                "(?s).*moveFromRangeStart.*<moveFrom .*moveFromRangeEnd.*moveToRangeStart.*<moveTo .*moveToRangeEnd.*"));
    reopen();
    assertTrue(Setting.TRACK_CHANGES.in(document.properties()).orElseThrow());
    assertEquals(
        List.of(true, true),
        document.review().changes().stream().map(TrackedChange::isMove).toList());
    document.review().reject(document.review().changes().subList(0, 1));
    assertEquals("A whole sentence. Then more. ", document.text());
    assertFalse(save().canonical(BODY).contains("move"));
  }

  @Test
  void aReplyAndItsResolutionAreSavedBesideTheCommentAsItWas() throws IOException {
    document.review().setAuthor("B").reply(document.review().comments().get(0), "Yes.");
    document.review().update(document.review().comments().get(0).withResolved(true));
    assertTrue(save().canonical("word/comments.xml").contains("paraId=00001023 rsidR=00A1B2C3"));
    reopen();
    Comment comment = document.review().comments().get(0);
    assertEquals(
        List.of("Reviewer Is this wise?", "B Yes."),
        comment.entries().stream().map(it -> it.author() + " " + it.text()).toList());
    assertEquals(
        List.of(true, "Mind the gap"),
        List.of(comment.resolved(), document.text(comment.from(), comment.to())));
    document.review().remove(comment);
    assertFalse(save().everything().matches("(?s).*(wise|Yes\\.|commentRange|commentEx ).*"));
  }

  @Test
  void aCommentThatEndsInsideADropDownIsKept() throws IOException {
    int at = document.text().indexOf("Small");
    document.review().addComment(at - 3, at + 2, "Which?");
    save();
    reopen();
    assertEquals("Which?", document.review().comments().get(1).text());
    assertTrue(document.text().contains("Size: Small Rush"));
  }

  @Test
  void anotherFilesCommentOfTheSameIdIsPastedOverOurs() throws IOException {
    RichDocument other = Samples.read(Samples.contract());
    other.review().update(other.review().comments().get(0).withText(0, "Theirs"));
    Comment ours = document.review().comments().get(0);
    document.review().setTracking(true);
    document.replace(ours.from(), ours.to(), other.slice(ours.from(), ours.to()));
    assertEquals(
        List.of(ours.text(), "Theirs"),
        document.review().comments().stream().map(Comment::text).toList());
  }

  @Test
  void aCommentWhosePointIsInTwoPlacesIsWrittenOnce() throws IOException {
    RichDocument two = RichDocument.of("one\ntwo\n");
    two.review().addComment(3, 3, "Here?");
    document = RichDocument.of(two.snapshot().withParagraphStyle(1, two.paragraphStyle(0)));
    reopen();
    assertEquals(
        List.of("Here?"), document.review().comments().stream().map(Comment::text).toList());
  }

  @Test
  void changesAsDeepAsTheLimitAllowsAreReadAndWritten() throws IOException {
    String run = "<w:r><w:t>ab</w:t></w:r>";
    for (String body :
        List.of(
            "<w:p>"
                + "<w:ins><w:smartTag>".repeat(490)
                + run
                + "</w:smartTag></w:ins>".repeat(490)
                + "</w:p>",
            "<w:p>" + "<w:ins>".repeat(990) + run + "</w:ins>".repeat(990) + "</w:p>",
            "<w:tbl><w:tr><w:trPr><w:ins/></w:trPr><w:tc>".repeat(300)
                + "<w:p>"
                + run
                + "</w:p>"
                + "</w:tc></w:tr></w:tbl><w:p/>".repeat(300))) {
      document = Samples.read(DocxFormatTest.zipOf(body));
      document.replace(1, 1, "-");
      reopen();
      assertEquals(
          List.of("a-b", ""),
          List.of(document.text().strip(), document.review().original().text().strip()));
    }
  }

  @Test
  void theNativeFormatKeepsThemPending() throws IOException {
    var before = document.review().original().snapshot();
    List<Comment> comments = document.review().comments();
    document = DocumentFormats.LACUNA.parse(DocumentFormats.LACUNA.print(document));
    assertEquals(before, document.review().original().snapshot());
    assertEquals(comments, document.review().comments());
  }

  /** Also checks that an edit elsewhere leaves the changes as they were spelled. */
  private void open(String body) throws IOException {
    byte[] file = DocxFormatTest.zipOf(body);
    document = Samples.read(file);
    document.replace(1, 1, "-");
    assertEquals(bodyOf(file).replace("ab", "a-b"), bodyOf(Samples.write(document, conversion)));
    document.history().undo();
  }

  private static String bodyOf(byte[] file) throws IOException {
    return new Judge(file).canonical(BODY).replaceAll("(?s).*<body>\n|</body>.*", "");
  }

  private List<String> changes() {
    return document.review().changes().stream().map(it -> it.kind() + " " + it.text()).toList();
  }

  private static boolean hasNoChanges(Judge file) {
    return !file.canonical(BODY).matches("(?s).*<(ins|del|delText)[ >].*");
  }

  private Judge save() throws IOException {
    var saved = new Judge(Samples.write(document, conversion));
    assertEquals(Set.of(), saved.faults());
    return saved;
  }

  private void reopen() throws IOException {
    document = Samples.read(Samples.write(document, conversion));
  }
}
