package org.lacunafx.layout.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lacunafx.layout.page.Manuscript.SMALL;
import static org.lacunafx.layout.page.Manuscript.TIGHT;
import static org.lacunafx.layout.page.Manuscript.TYPE;
import static org.lacunafx.layout.page.Manuscript.at;
import static org.lacunafx.layout.page.Manuscript.lines;
import static org.lacunafx.layout.page.Manuscript.pagesOf;
import static org.lacunafx.layout.page.Manuscript.print;
import static org.lacunafx.layout.page.Manuscript.proofs;
import static org.lacunafx.layout.page.Manuscript.shape;
import static org.lacunafx.layout.page.Manuscript.story;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Container;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Placement;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.HiddenParagraphs;
import org.lacunafx.layout.band.Band;
import org.lacunafx.layout.band.LayoutSettings;
import org.lacunafx.layout.band.Paper;
import org.lacunafx.layout.band.Room;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.text.Fragment;

class PagesTest {
  private static Manuscript text(String words) {
    return new Manuscript().add(words);
  }

  private static void check(String expected, Manuscript text) {
    assertEquals(expected, print(text.on(SMALL)));
  }

  @Test
  void aSoftHyphenShowsOnlyWhereALineBreaksAtItAndHasRoomForIt() {
    Proof whole = proofs(text("ab\u00ADcd").on(SMALL)).get(0);
    assertEquals("ab cd", whole.text());
    assertEquals(whole.boxOf("ab").right(), whole.boxOf("cd").x(), 0.01);
    // A line has room for 20 letters.
    check("fourteen_chars bb cc - dd", text("fourteen_chars bb\u00ADcc\u00ADdd"));
    check("fifteen_letters bb - cc dd", text("fifteen_letters bb\u00ADcc\u00ADdd"));
  }

  @Test
  void noLineIsLeftAloneUnlessTheStyleAllowsIt() {
    check("a1 a2 a3 a4 a5 | a6 a7", text(lines("a", 7)));
    check("a1 a2 a3 a4 a5 | b1 b2 b3 b4", text(lines("a", 5)).add(lines("b", 4)));
    check("a1 a2 a3 a4 | b1 b2 b3", text(lines("a", 4)).add(lines("b", 3)));
    check(
        "a1 a2 a3 a4 a5 b1 | b2",
        text(lines("a", 5)).add(lines("b", 2), TIGHT.with(Setting.ALLOW_WIDOWS, true)));
  }

  @Test
  void whatMustStayTogetherDoesUnlessNoPageHoldsIt() {
    ParagraphStyle keeps = TIGHT.with(Setting.KEEP_WITH_NEXT, true);
    ParagraphStyle whole = TIGHT.with(Setting.KEEP_LINES, true);
    check("a1 a2 a3 a4 | b c d", text(lines("a", 4)).add("b", keeps).add("c", keeps).add("d"));
    check("a1 a2 a3 a4 a5 | h b", text(lines("a", 5)).add("h", TIGHT.withHeading(1)).add("b"));
    check("a1 a2 a3 | b1 b2 b3 b4", text(lines("a", 3)).add(lines("b", 4), whole));
    check("a | b1 b2 b3 b4 b5 b6 | b7 b8", text("a").add(lines("b", 8), whole));
    check("a1 a2 a3 a4 a5 a6 | b", new Manuscript().add(lines("a", 6), keeps).add("b"));
  }

  @Test
  void spaceAboveIsDroppedOnlyWhereAPageWasFull() {
    ParagraphStyle spaced = TIGHT.withSpaceBefore(15);
    assertEquals(20, proofs(text(lines("a", 6)).add("b", spaced).on(SMALL)).get(1).boxOf("b").y());
    assertEquals(
        35,
        proofs(text("a").add("b", spaced.with(Setting.PAGE_BREAK_BEFORE, true)).on(SMALL))
            .get(1)
            .boxOf("b")
            .y());
  }

  @Test
  void aBreakEndsItsPageOrColumn() {
    TextStyle page = TYPE.with(Setting.BREAK, Setting.Break.PAGE);
    check("a | b", text("a").then("\u2028", page).then("b", TYPE));
    check("a | ", text("a").then("\u2028", page));
    assertEquals(
        20, proofs(text("a").then("\u2028", page).add("b").on(SMALL)).get(1).boxOf("b").y());
    Manuscript columns =
        text("a").then("\u2028", TYPE.with(Setting.BREAK, Setting.Break.COLUMN)).then("b", TYPE);
    assertEquals(
        new Rect(75, 20, 5, 10), proofs(columns.on(SMALL.withColumns(2, 10))).get(0).boxOf("b"));
  }

  @Test
  void columnsAreBalancedBeforeASectionOnTheSamePage() {
    Manuscript text =
        new Manuscript()
            .add(lines("a", 6), TIGHT.with(Setting.SECTION, SMALL.withColumns(2, 10)))
            .add("b");
    Proof page = proofs(text.on(SMALL.withStart(Section.Start.CONTINUOUS))).get(0);
    assertEquals(new Rect(75, 20, 10, 10), page.boxOf("a4"));
    assertEquals(new Rect(20, 50, 5, 10), page.boxOf("b"));
  }

  @Test
  void eachSectionHasItsPaperAndAnOddOneMayFollowABlankPage() {
    RichDocument document =
        new Manuscript()
            .add("a", TIGHT.with(Setting.SECTION, SMALL))
            .add("b")
            .on(SMALL.withPaper(200, 100).withStart(Section.Start.ODD_PAGE));
    assertEquals("a |  | b", print(document));
    assertEquals(
        List.of(140.0, 140.0, 200.0),
        pagesOf(document).all().stream().map(it -> it.section().width()).toList());
  }

  @Test
  void headersFollowThePageAndCountIt() {
    Section first =
        SMALL
            .withTitlePage(true)
            .withStory(Section.Place.FIRST_HEADER, "page/first")
            .withStory(Section.Place.EVEN_HEADER, "page/even")
            .withStory(Section.Place.FOOTER, "page/count");
    ParagraphStyle breaks = TIGHT.with(Setting.PAGE_BREAK_BEFORE, true);
    RichDocument document =
        text("a")
            .add("b", breaks)
            .add("c", breaks.with(Setting.SECTION, first))
            .add("d")
            .on(SMALL.withPageNumbers(new Section.PageNumbers(9, ListMarker.LOWER_ROMAN)));
    document.setProperty(Setting.EVEN_HEADERS.name(), "true");
    document.setStory("page/first", story("title"));
    document.setStory("page/even", story("even"));
    Manuscript count = text("");
    for (Setting.PageField field : Setting.PageField.values()) {
      count.then("1", TYPE.with(Setting.PAGE_FIELD, field)).then(" ", TYPE);
    }
    document.setStory("page/count", count.fragment());
    assertEquals("title a | even b | 3 4 3 c | ix 4 1 d", print(document));
  }

  @Test
  void theTextCountsThePagesToo() {
    check(
        "2 a1 a2 a3 a4 a5 | 2",
        text("")
            .then("9", TYPE.with(Setting.PAGE_FIELD, Setting.PageField.PAGES))
            .add(lines("a", 5))
            .add("")
            .then("9", TYPE.with(Setting.PAGE_FIELD, Setting.PageField.PAGE)));
  }

  @Test
  void soDoesAnEndnote() {
    var count = text("of ").then("9", TYPE.with(Setting.PAGE_FIELD, Setting.PageField.PAGES));
    check(
        "a i | b i of 2",
        text("a")
            .embed(TYPE.withEmbed(new Footnote("n", count.fragment()).withEndnote(true)))
            .add("b", TIGHT.with(Setting.PAGE_BREAK_BEFORE, true)));
  }

  @Test
  void aCountThatTakesAPageMoreCountsThatToo() {
    // With one digit, the first line is full, and so is the tenth page.
    Manuscript text =
        text("eighteen_character ")
            .then("9", TYPE.with(Setting.PAGE_FIELD, Setting.PageField.PAGES));
    IntStream.range(1, 60).forEach(at -> text.add("a"));
    List<Proof> pages = proofs(text.on(SMALL));
    assertEquals(11, pages.size());
    assertEquals("11", pages.get(0).words.get(1).text());
  }

  @Test
  void aTallHeaderMovesTheTextDown() {
    RichDocument document = text("a").on(SMALL.withStory(Section.Place.HEADER, "page/h"));
    document.setStory("page/h", story(lines("h", 3)));
    assertEquals(35, proofs(document).get(0).boxOf("a").y());
  }

  @Test
  void aNoteIsAtTheFootOfThePageOfItsMark() {
    Proof page = proofs(text("a").note("n").on(SMALL)).get(0);
    assertEquals("a 1 1 n", page.text());
    assertEquals(80, page.boxOf("n").bottom(), 0.001);
    check("a 1 b 1 n | c", text("a").note("n").add("b", TIGHT.withSpaceAfter(30)).add("c"));
    check("a1 a2 a3 a4 | b 1 1 n", text(lines("a", 4)).add("b").note("n"));
    check("a 1 1 n1 n2 n3 | b n4 n5", text("a").note(lines("n", 5)).add("b"));
  }

  @Test
  void aNoteGoesOnForAsManyPagesAsItNeeds() {
    List<Proof> pages = proofs(text("a").note(lines("n", 40)).add("b").on(SMALL));
    assertEquals("a 1 1 n1 n2 n3", pages.get(0).text());
    assertEquals(
        List.of(lines("n", 40).split("\u2028")),
        pages.stream()
            .flatMap(it -> it.words.stream())
            .map(Proof.Word::text)
            .filter(it -> it.startsWith("n"))
            .toList());
  }

  @Test
  void notesAreCountedAgainBelowAnEdit() {
    RichDocument document = text("a").note("m").add("b").note("n").on(SMALL.withPaper(140, 200));
    Typesetter typesetter = pagesOf(document).typesetter();
    document.addListener(typesetter::documentChanged);
    Embed second = document.embedAt(4).orElseThrow();
    assertEquals("2", typesetter.embeds().label(second));
    document.replace(3, 3, new Footnote("x", story("x")));
    assertEquals("3", typesetter.embeds().label(second));
    document.replace(1, 2, "");
    assertEquals("2", typesetter.embeds().label(second));
  }

  @Test
  void aFarNoteIsCountedWithAllAboveIt() {
    RichDocument document = text("a").note("m").add("b").note("n").on(SMALL);
    Embed second = document.embedAt(4).orElseThrow();
    document.replace(3, 3, "\n".repeat(2000));
    Typesetter typesetter = pagesOf(document).typesetter();
    document.addListener(typesetter::documentChanged);
    assertEquals("2", typesetter.embeds().label(second));
    document.replace(1000, 1000, new Footnote("x", story("x")));
    assertEquals("3", typesetter.embeds().label(second));
  }

  @Test
  void thaiIsBrokenBetweenItsWords() {
    Proof page = proofs(text("ภาษาไทย".repeat(4)).on(SMALL)).get(0);
    assertEquals("ภาษาไทยภาษาไทยภาษา ไทยภาษาไทย", page.text());
  }

  @Test
  void endnotesFollowTheText() {
    check(
        "a i b i n",
        text("a").embed(TYPE.withEmbed(new Footnote("1", story("n")).withEndnote(true))).add("b"));
  }

  private static Fragment<ParagraphStyle, TextStyle> table(Container second) {
    return new TableBuilder()
        .row()
        .cell(story("h"), TableCell.PLAIN.withHeader(true))
        .cell(story("k"), TableCell.PLAIN.withHeader(true))
        .row()
        .nestingCell(story(lines("a", 4)), second)
        .nestingCell(story("b"), second)
        .build();
  }

  @Test
  void aRowSplitsUnderItsRepeatedHeaderUnlessItIsToStayWhole() {
    Container cell = Container.cell(TableCell.PLAIN);
    check("x1 x2 h k a1 a2 b | h k a3 a4", text(lines("x", 2)).add(table(cell)));
    check(
        "x1 x2 x3 | h k a1 a2 a3 a4 b",
        text(lines("x", 3)).add(table(cell.with(Setting.ROW_WHOLE, true))));
  }

  @Test
  void aCellsTextLiesWhereItAsks() {
    Container low = Container.cell(TableCell.PLAIN).with(Setting.CELL_ALIGNMENT, Alignment.END);
    Proof page = proofs(new Manuscript().add(table(low)).on(SMALL)).get(0);
    assertEquals(page.boxOf("a4").y(), page.boxOf("b").y());
  }

  @Test
  void textFlowsRoundWhatFloats() {
    Function<Placement, Proof> set =
        it ->
            proofs(
                    text("")
                        .embed(shape(40, 20, it))
                        .then("one two three four five six seven", TYPE)
                        .on(SMALL))
                .get(0);
    Proof left = set.apply(at(Placement.Base.TEXT, 0, 0, Placement.Wrap.AROUND));
    assertEquals(List.of(new Rect(20, 20, 40, 20)), left.fills);
    assertEquals(
        List.of(60.0, 60.0, 20.0),
        Stream.of("one", "three", "five").map(it -> left.boxOf(it).x()).toList());
    assertEquals(
        new Rect(20, 30, 25, 10),
        set.apply(at(Placement.Base.TEXT, 60, 0, Placement.Wrap.AROUND)).boxOf("three"));
    assertEquals(
        40,
        set.apply(at(Placement.Base.TEXT, 0, 0, Placement.Wrap.ABOVE_AND_BELOW)).boxOf("one").y());
    assertEquals(
        new Rect(20, 20, 15, 10),
        set.apply(at(Placement.Base.TEXT, 0, 0, Placement.Wrap.BEHIND)).boxOf("one"));
  }

  @Test
  void earlierTextMakesWayForWhatALaterParagraphPutsThere() {
    Manuscript text =
        text("a")
            .add("b")
            .embed(shape(30, 10, at(Placement.Base.MARGIN, 0, 0, Placement.Wrap.AROUND)));
    assertEquals(50, proofs(text.on(SMALL)).get(0).boxOf("a").x());
  }

  @Test
  void theHigherOfTwoShapesIsPaintedLater() {
    Placement over = at(Placement.Base.PAGE, 0, 0, Placement.Wrap.IN_FRONT);
    Manuscript text =
        text("")
            .embed(shape(9, 9, over).with(Setting.LAYER, 5))
            .embed(shape(7, 7, over).with(Setting.LAYER, 2));
    assertEquals(
        List.of(7.0, 9.0), proofs(text.on(SMALL)).get(0).fills.stream().map(Rect::width).toList());
  }

  @Test
  void capitalsHiddenTextAndLineHeightsAreAsInWord() {
    check(
        "a BC D E f",
        text("a ")
            .then("bc ", TYPE.with(Setting.CAPITALS, Setting.Capitals.ALL))
            .then("De ", TYPE.with(Setting.CAPITALS, Setting.Capitals.SMALL))
            .then("gone\u2028", TYPE.with(Setting.HIDDEN, true))
            .then("f", TYPE));
    check(
        "a1 a2 a3 | a4 a5",
        new Manuscript().add(lines("a", 5), TIGHT.with(Setting.LINE_HEIGHT, 20.0)));
    check(
        "a1 a2 a3 a4 a5 a6",
        new Manuscript().add(lines("a", 6), TIGHT.with(Setting.LEAST_LINE_HEIGHT, 5.0)));
  }

  @Test
  void rowsBesideALongMergedCellAreSetAFewAtATimeAndLieAsOneTable() {
    TableBuilder table =
        new TableBuilder().row().cell(Manuscript.story("m"), TableCell.PLAIN.withSpans(100, 1));
    for (int row = 0; row < 100; row++) {
      (row == 0 ? table : table.row()).cell(Manuscript.story("r" + row), TableCell.PLAIN);
    }
    RichDocument document = new Manuscript().add(table.build()).on(SMALL.withPaper(200, 3000));
    Proof page = proofs(document).get(0);
    double step = page.boxOf("r1").y() - page.boxOf("r0").y();
    for (int row = 0; row < 100; row++) {
      assertEquals(page.boxOf("r0").x(), page.boxOf("r" + row).x());
      assertEquals(page.boxOf("r0").y() + row * step, page.boxOf("r" + row).y(), 1e-6);
    }
    Band middle = Manuscript.pagesOf(document).typesetter().bandAt(50, Room.of(100));
    assertEquals(List.of(41, 81), List.of(middle.firstParagraph(), middle.endParagraph()));
    Typesetter flowing =
        new Typesetter(
            document,
            new HiddenParagraphs(document),
            new Paper(new Typewriter(), null),
            new LayoutSettings(200, true, 1, 4, false));
    assertEquals(
        IntStream.concat(IntStream.of(0), IntStream.rangeClosed(41, 100)).boxed().toList(),
        flowing.bandsUpTo(101, Room.of(200)).stream().map(Band::firstParagraph).toList());
  }
}
