package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Command;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Axis;
import org.lacunafx.editing.Deleting;
import org.lacunafx.editing.Formatting;
import org.lacunafx.editing.Tables;
import org.lacunafx.editing.Transfers;
import org.lacunafx.editing.Typing;
import org.lacunafx.text.Selection;

/** Tracked changes and comments in RTF and HTML, and in the formats that have none. */
class ReviewInFilesTest {
  private static final String AUTHORS = "{\\rtf1{\\*\\revtbl{Unknown;}{A;}{B;}}";

  private final Conversion conversion = new Conversion();

  private RichDocument rtf(String body) throws IOException {
    return DocumentFormats.RTF.parse(AUTHORS + body + "}", conversion);
  }

  private static List<String> changesOf(RichDocument document) {
    return document.review().changes().stream()
        .map(
            it ->
                it.revision().author()
                    + " "
                    + it.kind()
                    + (it.isMove() ? " moved " : " ")
                    + it.text())
        .toList();
  }

  private static List<String> commentsOf(RichDocument document) {
    return document.review().comments().stream()
        .map(
            it ->
                document.text(it.from(), it.to())
                    + it.entries().stream()
                        .map(entry -> entry.author() + ": " + entry.text())
                        .toList())
        .toList();
  }

  @Test
  void aNotesMarkGoesBackToItsLookWithItsParagraphsStyle() throws IOException {
    RichDocument document =
        DocumentFormats.RTF.parse(
            "{\\rtf1{\\*\\revtbl{Unknown;}{A;}}{\\stylesheet{\\fs24 Normal;}{\\s1\\fs40 Large;}}"
                + "\\pard\\s1\\fs40\\prauth1{\\*\\oldpprops\\s0}a{\\footnote b}\\par}");
    RichDocument rejected = document.review().original();
    assertEquals(OptionalDouble.of(20), document.styleAt(1).fontSize());
    assertEquals(OptionalDouble.of(12), rejected.styleAt(1).fontSize());
  }

  private static RichDocument withFeeRaised(RichDocument document) {
    document.review().setAuthor("A").setTracking(true);
    int at = document.text().indexOf("ten");
    document.replace(at, at + 3, "90");
    return document;
  }

  @Test
  void rtfChangesArePending() throws IOException {
    var document =
        rtf(
            "\\revisions Fee {\\deleted\\revauthdel1\\revdttmdel132664367 10\\par}{\\revised\\revauth2 90}.");
    assertEquals("Fee 90.", document.text());
    assertEquals("Fee 10\n.", document.review().original().text());
    assertEquals(List.of("A DELETION 10\n", "B INSERTION 90"), changesOf(document));
    assertEquals(
        Instant.parse("2026-08-09T16:47:00Z"),
        document.review().changes().get(0).revision().time());
    assertEquals(List.of(), conversion.losses());
    String again = DocumentFormats.RTF.print(document.snapshot(), conversion);
    assertTrue(again.contains("\\revisions") && again.contains("\\revdttmdel132664367"), again);
    assertEquals(List.of(), conversion.losses());
  }

  @Test
  void aRowOfAnotherProgramIsDecidedWholeWithWhatWasTypedInIt() throws IOException {
    RichDocument document = RichDocument.of("\nend");
    document.replace(
        0, 0, new TableBuilder().cell("a").cell("b").row().cell("c").cell("d").build());
    var start = document.snapshot();
    document.review().setAuthor("A").setTracking(true);
    document.transact(() -> Tables.add(Axis.ROWS, true).apply(document, Selection.at(0)));
    document.review().setAuthor("B");
    document.replace(5, 5, "new");
    RichDocument read = DocumentFormats.RTF.parse(DocumentFormats.RTF.print(document));
    assertEquals(List.of("A INSERTION \n", "B INSERTION new", "A INSERTION \n"), changesOf(read));
    read.review().reject(read.review().changes().subList(2, 3));
    assertEquals(start.text(), read.text());
    assertEquals(List.of(), changesOf(read));
  }

  @Test
  void whatOneAuthorAddedToATableAndAnotherDeletedComesBackInItsPlace() throws IOException {
    RichDocument document = RichDocument.of("\nend");
    document.replace(
        0, 0, new TableBuilder().cell("a").cell("b").row().cell("c").cell("d").build());
    document.review().setAuthor("A").setTracking(true);
    document.replace(2, 2, "\n");
    document.transact(() -> Tables.add(Axis.ROWS, false).apply(document, Selection.at(0)));
    String added = document.text();
    document.review().setAuthor("B");
    document.replace(4, 5, "");
    document.transact(() -> Tables.delete(Axis.ROWS).apply(document, Selection.at(0)));
    RichDocument read = DocumentFormats.RTF.parse(DocumentFormats.RTF.print(document));
    read.review()
        .reject(
            read.review().changes().stream()
                .filter(it -> it.revision().author().equals("B"))
                .toList());
    assertEquals(added, read.text());
    assertEquals(3, Table.at(read, 0).orElseThrow().rowCount());
  }

  @Test
  void aColumnThatWasSavedWithNoStepIsDecidedWhole() throws IOException {
    RichDocument document = RichDocument.of("\nend");
    document.replace(
        0, 0, new TableBuilder().cell("a").cell("b").row().cell("c").cell("d").build());
    var start = document.snapshot();
    document.review().setTracking(true);
    document.transact(() -> Tables.delete(Axis.COLUMNS).apply(document, Selection.at(0)));
    String saved = DocumentFormats.LACUNA.print(document);
    String older = saved.replaceAll("(,|\\\\+c)\\d{13}", "");
    assertNotEquals(saved, older);
    for (String file : List.of(saved, older)) {
      RichDocument read = DocumentFormats.LACUNA.parse(file);
      read.review().reject(read.review().changes().subList(1, 2));
      assertEquals(start, read.snapshot());
    }
  }

  @Test
  void theHalvesOfAMoveAreDecidedTogether() throws IOException {
    var read =
        rtf(
            "{\\*\\mvfmf m 00}{\\mvf\\mvauth1 one }{\\*\\mvfml m}two {\\*\\mvtof m 00}{\\mvt\\mvauth1 one }{\\*\\mvtol m}end");
    for (var document : List.of(DocumentFormats.RTF.parse(DocumentFormats.RTF.print(read)), read)) {
      assertEquals(List.of("A DELETION moved one ", "A INSERTION moved one "), changesOf(document));
      document.review().reject(document.review().changes().subList(0, 1));
      assertEquals("one two end", document.text());
    }
  }

  @Test
  void oldFormatsComeBackWhenRejected() throws IOException {
    var read =
        rtf("\\pard\\qc\\prauth2{\\*\\oldpprops\\qr}{\\b\\i\\crauth1{\\*\\oldcprops\\b0}a}b\\par");
    for (var document : List.of(read, DocumentFormats.RTF.parse(DocumentFormats.RTF.print(read)))) {
      assertEquals(Set.of("A FORMATTING a", "B PARAGRAPH ab\n"), Set.copyOf(changesOf(document)));
      assertTrue(document.styleAt(0).bold());
      assertEquals(Alignment.CENTER, document.paragraphStyle(0).alignment());
      assertEquals(TextStyle.PLAIN.withItalic(true), document.review().original().styleAt(0));
      assertEquals(Alignment.END, document.review().original().paragraphStyle(0).alignment());
    }
  }

  @Test
  void aCellGoesOnlyWithItsRow() throws IOException {
    var document =
        rtf(
            "\\trowd\\cellx900\\cellx1800\\intbl{\\deleted a\\cell}b\\cell\\row{\\deleted c\\cell d\\cell}\\row\\pard e");
    assertEquals("\nb\ne", document.text());
    assertEquals("a\nb\nc\nd\ne", document.review().original().text());
    assertEquals(1, conversion.losses().size());
  }

  @Test
  void commentsHaveRangesAndReplies() throws IOException {
    var document =
        rtf(
            "a{\\*\\atrfstart 7}{\\*\\atrfstart 8}b\\par c{\\*\\atrfend 7}{\\*\\atnauthor A}\\chatn{\\*\\annotation{\\*\\atnref 7}Why?\\par Say.}"
                + "{\\*\\atrfend 8}{\\*\\atnauthor B}{\\*\\annotation{\\*\\atnref 8}{\\*\\atnparent -1}So.}"
                + "d{\\*\\atrfstart 9}e{\\*\\atnid C}{\\*\\annotation Here}");
    assertEquals("ab\ncde", document.text());
    assertEquals(List.of("b\nc[A: Why?\nSay., B: So.]", "[C: Here]"), commentsOf(document));
    document.review().update(document.review().comments().get(0).withResolved(true));
    assertEquals(
        commentsOf(document),
        commentsOf(
            DocumentFormats.RTF.parse(DocumentFormats.RTF.print(document.snapshot(), conversion))));
    assertEquals(List.of("Resolved comments become open ones in RTF."), conversion.losses());
  }

  @Test
  void otherFormatsGetTheFinalTextAndSaySoOnce() throws IOException {
    var document = withFeeRaised(DocumentFormats.MARKDOWN.parse("A fee of ten,\nor _so_.\n"));
    document.setProperty(Setting.TRACK_CHANGES.name(), Setting.TRACK_CHANGES.print(true));
    document.setProperty(Markup.UNLISTED, "pending");
    assertEquals(
        "A fee of 90,\nor _so_.\n",
        DocumentFormats.MARKDOWN.print(document.snapshot(), conversion));
    String page = DocumentFormats.HTML.print(document.snapshot(), conversion);
    assertFalse(
        page.contains("of ten") || page.contains("review") || page.contains("template"), page);
    assertEquals(
        "<p>A fee of 90, or <em>so</em>.</p>",
        HtmlFragments.print(document.snapshot(), conversion));
    assertEquals(
        List.of(
            "Tracked changes count as accepted, and are not kept in Markdown.",
            "Tracked changes count as accepted, and are not kept in HTML."),
        conversion.losses());
  }

  @Test
  void decidedChangesLeaveNothingToReport() throws IOException {
    var document = withFeeRaised(RichDocument.of("ten"));
    document.restyleParagraphs(0, 1, it -> it.withHeading(1));
    document.review().rejectAll();
    assertEquals("ten", DocumentFormats.PLAIN_TEXT.print(document.snapshot(), conversion));
    DocumentFormats.RTF.print(document.snapshot(), conversion);
    assertEquals(List.of(), conversion.losses());
  }

  @Test
  void commentsOnDeletedTextAndInHeadersGoToTheEndToo() throws IOException {
    var document =
        rtf(
            "{\\header h{\\*\\annotation First}\\par}a{\\*\\atrfstart 1}{\\deleted b}{\\*\\atrfend 1}{\\*\\annotation{\\*\\atnref 1}Second}c");
    assertEquals("ac\n---\nFirst\nSecond\n---\nh", DocumentFormats.PLAIN_TEXT.print(document));
  }

  @Test
  void htmlHasChangesOnlyWhenAsked() throws IOException {
    String html =
        "<p>Fee <del data-author=\"A &amp; B\" datetime=\"2026-01-02T03:04:05Z\">10</del><ins>90</ins></p>";
    assertEquals("Fee 1090", DocumentFormats.HTML.parse(html).text());
    var document = DocumentFormats.HTML.parse(html, conversion.setHtmlChanges(true));
    assertEquals(List.of("A & B DELETION 10", " INSERTION 90"), changesOf(document));
    assertEquals(html, HtmlFragments.print(document.snapshot(), conversion));
    assertEquals(List.of(), conversion.losses());
    assertEquals("<p>Fee 90</p>", HtmlFragments.print(document.snapshot(), new Conversion()));
  }

  @Test
  void aChangeAroundBlocksTakesInTheirEnds() throws IOException {
    var document =
        DocumentFormats.HTML.parse(
            "<del><p>a</p><table><tr><td>b<td>c</table></del><ins><h1>d</h1></ins><p>e<del> f </del> g",
            conversion.setHtmlChanges(true));
    assertEquals("d\ne g", document.text());
    assertEquals("a\nb\nc\ne f g", document.review().original().text());
  }

  @Test
  void theTextOfADeletedNoteShowsAsDeleted() throws IOException {
    var document = rtf("a{\\deleted{\\footnote b}}c");
    String html = HtmlFragments.print(document.snapshot(), conversion.setHtmlChanges(true));
    assertTrue(
        html.matches("(?s).*<del data-lacuna-part=\"note\"><p[^>]*>b</p>\\s*</del>.*"), html);
    assertEquals(
        document.review().original().snapshot(),
        DocumentFormats.HTML.parse(html, conversion).review().original().snapshot());
  }

  @ParameterizedTest
  @ValueSource(strings = {"rtf", "html"})
  void anyTrackedEditsComeBack(String kind) {
    assertAll(
        IntStream.range(0, Integer.getInteger("fuzz.rounds", 150))
            .mapToObj(seed -> () -> check(kind.equals("rtf"), seed)));
  }

  private static void check(boolean rtf, int seed) throws IOException {
    var random = new Random(seed * 31L);
    var document =
        DocumentFormats.MARKDOWN.parse(
            "# Terms\n\nThe *fee* is [ten](https://example.org/a) pounds[^1] a day.\n\n- one\n- two\n\n| a | b |\n| - | - |\n| cc | dd |\n| ee | ff |\n\nSigned in the year of the flood.\n\n[^1]: Net.\n");
    for (int edits = 1 + random.nextInt(8); edits > 0; edits--) {
      document.review().setAuthor(random.nextBoolean() ? "A" : "Zoë {B};").setTracking(true);
      edit(document, random, rtf);
    }
    TextFormat format = rtf ? DocumentFormats.RTF : DocumentFormats.HTML;
    var report = new Conversion().setHtmlChanges(true);
    String file = format.print(document.snapshot(), report);
    var back = format.parse(file, report);
    String name = "seed " + seed + " " + report.losses();
    assertEquals(describe(document, true), describe(back, true), name);
    assertEquals(commentsOf(document), commentsOf(back), name);
    if (!report.losses().contains(Markup.COLUMNS_ACCEPTED)) {
      assertEquals(
          describe(document.review().original(), rtf),
          describe(back.review().original(), rtf),
          name + ", rejected");
    }
  }

  private static void edit(RichDocument document, Random random, boolean comments) {
    int from = random.nextInt(document.length() + 1);
    int to = Math.min(document.length(), from + random.nextInt(random.nextBoolean() ? 3 : 25));
    if (comments && random.nextInt(4) == 0) {
      document
          .review()
          .addComment(from, to, "Why {so}?\n\\é\n")
          .filter(it -> random.nextBoolean())
          .ifPresent(it -> document.review().reply(it, "So."));
      return;
    }
    int target = random.nextInt(document.length() + 1);
    List<Command> commands =
        List.of(
            (it, at) -> Typing.insert(it, at, "new", it.insertionStyle(from, to)),
            (it, at) -> Typing.insert(it, at, "x\ny", it.insertionStyle(from, to)),
            Deleting::backward,
            Deleting::forward,
            Formatting.restyle(it -> it.withItalic(!it.italic())),
            Formatting.restyle(it -> it.withLink("https://example.org/b")),
            Formatting.restyleParagraphs(it -> it.withHeading(2)),
            Formatting.restyleParagraphs(it -> it.withAlignment(Alignment.CENTER)),
            Formatting.restyleParagraphs(
                it ->
                    it.withListItem(
                        it.listItem().isEmpty() ? ListItem.of(ListMarker.DECIMAL) : null)),
            Transfers.drag(target, false),
            Tables.add(Axis.ROWS, random.nextBoolean()),
            Tables.delete(Axis.ROWS));
    Command command = commands.get(random.nextInt(commands.size()));
    document.transact(() -> command.apply(document, new Selection(from, to)));
  }

  /** Word needs an empty paragraph after some tables, so those do not count. */
  private static List<String> describe(RichDocument document, boolean withFormats) {
    var lines = new ArrayList<String>();
    for (var paragraph : document.paragraphs(0, document.length())) {
      ParagraphStyle style = paragraph.style();
      if (paragraph.length() == 0
          && paragraph.index() > 0
          && document.paragraphStyle(paragraph.index() - 1).cellLevel() > style.cellLevel()) {
        continue;
      }
      var line = new StringBuilder(style.cell().map(it -> it.opens() + " ").orElse(""));
      line.append(
          withFormats
              ? List.of(style.heading(), style.alignment(), style.listItem().map(ListItem::marker))
              : "");
      for (int at = paragraph.start(); at < paragraph.end(); at++) {
        TextStyle look = document.styleAt(at);
        line.append(
            look.embed().orElse(null) instanceof Footnote note
                ? "(" + note.content().text() + ")"
                : document.charAt(at)
                    + (withFormats && look.italic() ? "/" : "")
                    + look.link().map(it -> "@" + it.charAt(it.length() - 1)).orElse(""));
      }
      lines.add(line.toString());
    }
    return lines;
  }
}
