package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Command;
import org.lacunafx.document.Container;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Axis;
import org.lacunafx.editing.Deleting;
import org.lacunafx.editing.Nesting;
import org.lacunafx.editing.Tables;
import org.lacunafx.editing.Transfers;
import org.lacunafx.editing.Typing;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormat;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Selection;

/** Each file that has tracked changes gives back a table as it is, and as it was. */
class TrackedTablesTest {
  private static final String TABLE =
      "<table><tr><td>aa<td>bb<tr><td><p>cC<p>dD<td>ee<tr><td>ff<td>gg</table><p>end";
  private static final List<DocumentFormat> FORMATS =
      List.of(new DocxFormat(), DocumentFormats.RTF, DocumentFormats.HTML);
  private static final Command ENTER = (it, at) -> Typing.insert(it, at, "\n", TextStyle.PLAIN);

  private RichDocument document;
  private List<String> start;

  @Test
  void aDeletedParagraphStaysBeforeItsTable() throws IOException {
    open("<p>top<h2>title</h2>" + TABLE);
    edit("A", Deleting::backward, "\ntitle");
    check();
  }

  @Test
  void textThatATableIsPastedOverStaysOutOfIt() throws IOException {
    open("<p>top<p>old words" + TABLE);
    RichDocument other = DocumentFormats.HTML.parse("<table><tr><td>x<td>y</table><p>z");
    edit("A", Transfers.paste(other.slice(0, other.length())), "old");
    check();
  }

  @Test
  void aTableIsSavedThatLostAParagraphWasQuotedAndWasDeleted() throws IOException {
    open("<p>top" + TABLE);
    edit("A", Deleting::backward, "cC\n");
    edit(
        "A", (it, at) -> Nesting.wrap(Container.QUOTE).apply(it, new Selection(0, it.length())), 0);
    edit("A", (it, at) -> Deleting.backward(it, new Selection(1, it.length())), 0);
    for (DocumentFormat format : FORMATS) {
      RichDocument back = Samples.reopened(document, format, new Conversion().setHtmlChanges(true));
      assertEquals("t", back.text().strip());
      assertEquals("topaabbcCdDeeffggend", back.review().original().text().replace("\n", ""));
    }
  }

  @Test
  void aParagraphIsAddedAtTheEndOfACell() throws IOException {
    open("<p>top" + TABLE);
    edit("A", ENTER, document.text().indexOf("bb") + 2);
    check();
  }

  @Test
  void theLastParagraphOfACellIsDeleted() throws IOException {
    open("<p>top" + TABLE);
    edit("A", Deleting::backward, "\ndD");
    check();
  }

  @Test
  void aRowIsDeletedAfterEnterInIt() throws IOException {
    for (String author : List.of("A", "B")) {
      open("<p>top" + TABLE);
      edit("A", ENTER, document.text().indexOf("ee") + 1);
      edit(author, Tables.delete(Axis.ROWS), "cC");
      check();
    }
  }

  @Test
  void theFirstRowIsDeletedAndThenTheNext() throws IOException {
    open("<p>top" + TABLE);
    edit("A", Tables.delete(Axis.ROWS), "aa");
    edit("A", Tables.delete(Axis.ROWS), "ee");
    check();
  }

  @Test
  void aRowIsAddedInsideAMergedCell() throws IOException {
    open("<p>top<table><tr><td rowspan=2>aa<td>bb<tr><td>cc<tr><td>dd<td>ee</table><p>end");
    edit("A", Tables.add(Axis.ROWS, true), "bb");
    check();
  }

  @Test
  void aRowOfAQuotedTableIsDeleted() throws IOException {
    open("<p>top<blockquote>" + TABLE + "</blockquote>");
    edit("A", Tables.delete(Axis.ROWS), "ee");
    check();
  }

  @Test
  void theLastRowOfATableThatEndsTheTextIsDeleted() throws IOException {
    for (Command command : List.of(Tables.delete(Axis.ROWS), Tables::deleteTable)) {
      open("<p>top<table><tr><td>aa<td>bb<tr><td>cc<td>dd</table>");
      start = Stream.concat(start.stream(), Stream.of("")).toList(); // Word needs it.
      edit("A", command, "dd");
      check();
      document.replace(document.length(), document.length(), "new\nwords");
      check();
    }
  }

  @Test
  void aTableIsAddedAtTheEndOfACell() throws IOException {
    for (String table : List.of(TABLE, "<table><tr><td>aa<tr><td>bb</table><p>end")) {
      open("<p>top" + table);
      edit("A", Tables.insert(1, 2), document.text().indexOf("bb") + 2);
      check();
    }
  }

  @Test
  void aCellsOldShadeIsReportedLostWhateverComesAfter() throws IOException {
    for (Command next :
        List.<Command>of((it, at) -> at, ENTER, Tables.insert(1, 1), Tables::deleteTable)) {
      open(TABLE);
      edit("A", Tables.shade(Rgb.of(0xFF0000)), "ff");
      edit("B", next, document.text().indexOf("ff"));
      for (DocumentFormat format : List.of(new DocxFormat(), DocumentFormats.RTF)) {
        var conversion = new Conversion();
        format.write(document.snapshot(), new ByteArrayOutputStream(), conversion);
        assertEquals(
            List.of("Tracked changes to the look of a table are written as accepted."),
            conversion.losses());
      }
    }
  }

  @Test
  void oneAuthorsEnterInTheFirstCellIsDeletedByAnother() throws IOException {
    open("<p>top" + TABLE);
    edit("A", ENTER, document.text().indexOf("aa") + 1);
    edit("B", Deleting::backward, "a\n");
    check();
  }

  @Test
  void whatIsTypedUntrackedInAnAddedRowGoesWithIt() throws IOException {
    for (int cell = 0; cell < 2; cell++) {
      open("<p>top" + TABLE);
      edit("A", Tables.add(Axis.ROWS, true), "bb");
      int at = document.text().indexOf("bb") + 3 + cell;
      document.review().setTracking(false);
      document.replace(at, at, "one\ntwo");
      assertEquals(start, shapeOf(document.review().original()));
      check();
    }
  }

  @Test
  void anAddedRowWithOlderTextInItIsWrittenAsAccepted() throws IOException {
    open("<p>top<p>old<p>end");
    edit("A", Tables.insert(1, 2), document.text().indexOf("old"));
    int cell = document.paragraphStart(1);
    document =
        RichDocument.of(
            new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN)
                .append(document.slice(0, cell))
                .append("older", TextStyle.PLAIN)
                .append(document.slice(cell, document.length()))
                .build());
    for (DocumentFormat format : FORMATS) {
      var conversion = new Conversion().setHtmlChanges(true);
      RichDocument back = Samples.reopened(document, format, conversion);
      assertEquals("top\nolder\n\nold\nend", back.review().original().text());
      assertTrue(conversion.losses().contains(Markup.COLUMNS_ACCEPTED));
    }
  }

  private void open(String html) throws IOException {
    document = DocumentFormats.HTML.parse(html);
    start = shapeOf(document);
  }

  private void edit(String author, Command command, String selected) {
    int from = document.text().indexOf(selected);
    edit(author, command, new Selection(from, from + selected.length()));
  }

  private void edit(String author, Command command, int caret) {
    edit(author, command, Selection.at(caret));
  }

  private void edit(String author, Command command, Selection selection) {
    document.review().setAuthor(author).setTracking(true);
    document.transact(() -> command.apply(document, selection));
  }

  private void check() {
    assertAll(FORMATS.stream().map(format -> () -> check(format)));
  }

  private void check(DocumentFormat format) throws IOException {
    var conversion = new Conversion().setHtmlChanges(true);
    RichDocument back = Samples.reopened(document, format, conversion);
    String name = format.getClass().getSimpleName();
    assertEquals(
        List.of(),
        conversion.losses().stream().filter(it -> it.contains("written as accepted")).toList(),
        name);
    assertEquals(shapeOf(document), shapeOf(back), name);
    assertEquals(start, shapeOf(back.review().original()), name + ", rejected");
  }

  private static List<String> shapeOf(RichDocument text) {
    return text.paragraphs(0, text.length()).stream()
        .map(
            it ->
                it.style().cell().map(cell -> cell.opens() + " " + cell.rowSpan() + " ").orElse("")
                    + text.text(it.start(), it.end()))
        .toList();
  }
}
