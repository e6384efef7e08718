package org.lacunafx.layout.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lacunafx.layout.page.Manuscript.SMALL;
import static org.lacunafx.layout.page.Manuscript.TIGHT;
import static org.lacunafx.layout.page.Manuscript.TYPE;
import static org.lacunafx.layout.page.Manuscript.at;
import static org.lacunafx.layout.page.Manuscript.shape;
import static org.lacunafx.layout.page.Manuscript.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Container;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Placement;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Axis;
import org.lacunafx.editing.Numberings;
import org.lacunafx.editing.Tables;
import org.lacunafx.layout.band.Band;
import org.lacunafx.layout.band.Draft;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Room;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.HighlightLayer;
import org.lacunafx.text.Selection;

/** A web page is often one cell of a table, and a text with its translation two. */
class LongCellsTest {
  private static final Room ROOM = Room.of(400);
  private static final double ALL = Double.POSITIVE_INFINITY;

  /** The paragraphs that have been set. */
  private final List<Integer> set = new ArrayList<>();

  private RichDocument document;
  private Typesetter typesetter;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("rounds", 20));
  }

  private static Fragment<ParagraphStyle, TextStyle> lines(int count, double size) {
    Manuscript text = new Manuscript();
    IntStream.range(0, count).forEach(it -> text.add("").then("w" + it, TYPE.withFontSize(size)));
    return text.fragment();
  }

  private static Fragment<ParagraphStyle, TextStyle> rows(int count) {
    TableBuilder table = new TableBuilder();
    for (int row = 0; row < count; row++) {
      table.row().cell(story("a" + row), TableCell.PLAIN).cell(story("b"), TableCell.PLAIN);
    }
    return table.build();
  }

  /** Makes a row of cells, which begins with paragraph 1. */
  private void open(List<Fragment<ParagraphStyle, TextStyle>> cells) {
    TableBuilder row = new TableBuilder();
    cells.forEach(it -> row.nestingCell(it, Container.cell(TableCell.PLAIN)));
    document = new Manuscript().add("above").add(row.build()).add("below").on(SMALL);
    typesetter = newTypesetter();
    document.addListener(typesetter::documentChanged);
    document.addHighlightListener(typesetter::drop);
  }

  private Typesetter newTypesetter() {
    Typesetter made = Typesetter.forPaper(document, new Typewriter());
    made.setHighlights(
        paragraph -> {
          set.add(paragraph);
          return document.highlightLayers();
        });
    return made;
  }

  private void insert(int paragraph, String text) {
    int at = document.paragraphEnd(paragraph);
    document.replace(at, at, text);
  }

  /** Returns the paragraphs that were set again. */
  private List<Integer> assertSetsFew(Runnable work) {
    Band before = typesetter.bandAt(1, ROOM);
    set.clear();
    work.run();
    Band after = typesetter.bandAt(500, ROOM);
    assertTrue(set.size() < 200, set.size() + " paragraphs were set");
    assertEquals(before.firstParagraph(), after.firstParagraph());
    List<Integer> again = List.copyOf(set);
    assertIterableEquals(describe(newTypesetter().bandAt(1, ROOM)), describe(after));
    return again;
  }

  @Test
  void allTheParagraphsOfARowShareOneBand() {
    open(List.of(lines(3, 10), lines(2, 10)));
    assertSame(typesetter.bandAt(4, ROOM), typesetter.bandAt(2, ROOM));
    assertEquals(List.of(1, 2, 3, 4, 5), set);
  }

  @Test
  void linesFollowOneAnotherAndAreFoundByPlaceAndByHeight() {
    open(List.of(lines(300, 10), lines(200, 12)));
    Band row = typesetter.bandAt(1, ROOM);
    for (int at = 1; at <= 500; at++) {
      ParagraphBox placed = row.paragraph(at);
      Rect box = placed.room();
      assertEquals(document.paragraph(at), placed.paragraph());
      assertEquals(at <= 300 ? 10 * (at - 1) : 12 * (at - 301), box.y() - row.first().y());
      assertEquals(placed, row.holding(document.paragraphEnd(at)));
      assertEquals(placed, row.paragraphAt(box.x() + 1, box.y() + 1));
      assertTrue(row.paragraphsNear(box.y() + 1, box.y() + 1).contains(placed));
    }
    assertTrue(row.paragraphsNear(1000, 1100).size() < 260);
  }

  @Test
  void aKeySetsOnlyWhatIsNearIt() {
    open(List.of(lines(1000, 10), lines(1000, 12)));
    assertSetsFew(() -> insert(400, " more".repeat(30)));
    assertSetsFew(() -> insert(300, "\n"));
    assertSetsFew(() -> document.history().undo());
    assertSetsFew(() -> insert(0, "x"));
    assertSetsFew(() -> IntStream.range(0, 300).forEach(it -> insert(600, "x")));
    assertSetsFew(() -> document.restyleParagraphs(1200, 1201, it -> it.withHeading(1)));
  }

  @Test
  void soDoesAKeyInALongInnerTable() {
    open(List.of(rows(1000)));
    assertSetsFew(() -> insert(400, " more".repeat(30)));
    assertSetsFew(() -> insert(300, "\n"));
    Selection caret = Selection.at(document.paragraphStart(700));
    assertSetsFew(
        () -> document.transact(() -> Tables.add(Axis.ROWS, true).apply(document, caret)));
  }

  @Test
  void soDoHighlightsAndDrafts() {
    open(List.of(lines(1000, 10)));
    HighlightLayer layer = document.addHighlightLayer();
    int at = document.paragraphStart(700);
    assertTrue(assertSetsFew(() -> layer.set(at, at + 2, "hit")).contains(700));
    Band before = typesetter.bandAt(1, ROOM);
    set.clear();
    typesetter.setDraft(new Draft(at, "ka", 2, Selection.at(0)));
    assertEquals("kaw699", typesetter.bandAt(1, ROOM).holding(at).layout().text());
    typesetter.setDraft(Draft.NONE);
    assertEquals("w699", typesetter.bandAt(1, ROOM).holding(at).layout().text());
    assertTrue(set.size() < 200, set.size() + " paragraphs were set");
    assertIterableEquals(describe(before), describe(typesetter.bandAt(1, ROOM)));
  }

  @Test
  void aPageSetsOnlyWhatIsNearItsCut() {
    open(List.of(lines(1000, 10), lines(1000, 11)));
    Pagination pages = new Pagination(typesetter);
    int count = pages.all().size();
    assertTrue(set.size() < 500 * count, set.size() + " paragraphs were set for " + count);
  }

  @Test
  void aKeyFarDownARowLeavesThePagesAboveForLater() {
    open(List.of(lines(1000, 10), lines(1000, 11)));
    Pagination pages = new Pagination(typesetter);
    document.addListener(pages::documentChanged);
    List<Page> old = pages.all();
    Spot caret = Spot.at(document.paragraphEnd(900));
    int place = old.indexOf(pages.showing(caret));
    insert(900, "x");
    typesetter.dropBands(); // So that every page that is set shows in the count.
    set.clear();
    Page page = pages.showing(caret);
    assertEquals(place, pages.indexOf(page));
    assertTrue(Proof.of(pages, page).text().contains("w899x"));
    assertEquals(place - 1, pages.indexOf(pages.before(page)));
    assertTrue(set.size() < 20_000, set.size() + " paragraphs were set");
  }

  @Test
  void whatFloatsInARowIsOnThePageOfItsAnchor() {
    TextStyle stamp = shape(30, 10, at(Placement.Base.TEXT, 0, 0, Placement.Wrap.IN_FRONT));
    open(
        List.of(
            new Manuscript()
                .add(lines(20, 10))
                .add("here")
                .embed(stamp)
                .add(lines(9, 10))
                .fragment()));
    Pagination pages = new Pagination(typesetter);
    Page page = pages.showing(Spot.at(document.paragraphStart(21)));
    assertTrue(pages.indexOf(page) > 1);
    assertEquals(List.of(page), pages.all().stream().filter(it -> !it.floats().isEmpty()).toList());
    assertEquals(Proof.of(pages, page).boxOf("here").y(), page.floats().get(0).box().y(), 1e-6);
  }

  @Test
  void onlyACellThatFitsOnAPageIsAligned() {
    Container low = Container.cell(TableCell.PLAIN).with(Setting.CELL_ALIGNMENT, Alignment.END);
    TableBuilder table = new TableBuilder();
    table.row().cell(story("m"), TableCell.PLAIN.withSpans(2, 1));
    table.nestingCell(story("fits"), low).cell(lines(3, 10), TableCell.PLAIN);
    table.row().nestingCell(story("cut"), low).cell(lines(30, 10), TableCell.PLAIN);
    document = new Manuscript().add(table.build()).on(SMALL);
    Band rows = newTypesetter().bandAt(0, new Room(400, 60, List.of(), null));
    assertEquals(rows.paragraph(4).y(), rows.paragraph(1).y());
    assertEquals(rows.paragraph(6).y(), rows.paragraph(5).y());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRowThatFollowsEditsIsAsANewOne(int seed) {
    Random random = new Random(seed);
    ParagraphStyle item = TIGHT.withListItem(ListItem.of(ListMarker.UPPER_ROMAN));
    Manuscript mixed = new Manuscript().add(lines(70, 10)).add(rows(60)).add("a").note("one");
    IntStream.range(0, 150).forEach(it -> mixed.add("item", item));
    open(List.of(mixed.add(lines(90, 9)).note("two").fragment(), lines(200, 12), story("c")));
    for (int step = 0; step < 25; step++) {
      List<Band> before = typesetter.bandsUpTo(document.paragraphCount(), ROOM);
      IntStream.rangeClosed(0, random.nextInt(2)).forEach(it -> edit(random, item));
      assertIterableEquals(
          describe(newTypesetter().bandsUpTo(document.paragraphCount(), ROOM)),
          describe(typesetter.bandsUpTo(document.paragraphCount(), ROOM)),
          "step " + step + ", from " + before.size() + " bands");
    }
  }

  private void edit(Random random, ParagraphStyle item) {
    int from = random.nextInt(document.length() + 1);
    int to = Math.min(document.length(), from + random.nextInt(random.nextInt(6) == 0 ? 400 : 9));
    int paragraph = document.paragraphAt(from);
    Selection range = new Selection(from, to);
    switch (random.nextInt(12)) {
      case 0, 1 -> document.replace(from, from, "\n".repeat(1 + random.nextInt(3)));
      case 2 -> document.replace(from, to, "");
      case 3 -> document.restyle(from, to, it -> it.withFontSize(14));
      case 4 -> document.restyleParagraphs(paragraph, paragraph + 1, it -> it.withSpaceAfter(30));
      case 5 -> document.history().undo();
      case 6 ->
          document.restyleParagraphs(
              paragraph,
              paragraph + 1,
              it -> it.withListItem(it.listItem().isEmpty() ? item.listItem().get() : null));
      case 7 -> document.replace(from, from, new Footnote("n" + from, story("note")));
      case 8 -> document.transact(() -> Tables.merge(document, range));
      case 9 -> document.transact(() -> Tables.add(Axis.ROWS, true).apply(document, range));
      case 10 ->
          document.transact(
              () -> Numberings.outline(Numberings.Outline.DECIMAL).apply(document, range));
      default -> document.replace(from, from, "some more words to wrap");
    }
  }

  private static List<String> describe(List<Band> bands) {
    return bands.stream().flatMap(it -> describe(it).stream()).toList();
  }

  private static List<String> describe(Band band) {
    List<String> all = new ArrayList<>();
    for (ParagraphBox it : band.paragraphsNear(0, ALL)) {
      all.add(it.paragraph() + it.layout().text() + it.text().start() + round(it.room()));
      it.layout().spans().stream()
          .filter(span -> span.box() != null)
          .forEach(span -> all.add(span.box().label()));
    }
    band.cellsNear(0, ALL)
        .forEach(it -> all.add(it.cell() + round(it.bounds()) + it.grid() + it.borders()));
    band.decorationsNear(0, ALL)
        .forEach(it -> all.add(it.label() + it.first().firstParagraph() + round(it.bounds())));
    band.anchorsBetween(0, ALL)
        .forEach(it -> all.add(it.offset() + " at " + Math.round(it.y() * 64)));
    return all;
  }

  /** Heights are added up in another order. */
  private static String round(Rect box) {
    return List.of(box.x(), box.y(), box.width(), box.height()).stream()
        .map(it -> Math.round(it * 64))
        .toList()
        .toString();
  }
}
