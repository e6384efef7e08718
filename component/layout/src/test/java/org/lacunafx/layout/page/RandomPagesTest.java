package org.lacunafx.layout.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lacunafx.layout.page.Manuscript.SMALL;
import static org.lacunafx.layout.page.Manuscript.TIGHT;
import static org.lacunafx.layout.page.Manuscript.TYPE;
import static org.lacunafx.layout.page.Manuscript.at;
import static org.lacunafx.layout.page.Manuscript.pagesOf;
import static org.lacunafx.layout.page.Manuscript.proofs;
import static org.lacunafx.layout.page.Manuscript.shape;
import static org.lacunafx.layout.page.Manuscript.story;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Container;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Placement;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Footnotes;
import org.lacunafx.editing.Numberings;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

class RandomPagesTest {
  private static final Section PAPER = SMALL.withPaper(260, 240);

  private static final String HEADER = Sections.storyKey("header");

  private Random random;
  private int written;

  /** The negative ones stand for documents that lie in one long row. */
  static IntStream seeds() {
    int rounds = Integer.getInteger("rounds", 40);
    return IntStream.range(-rounds / 4, rounds);
  }

  private String words(int most) {
    return IntStream.range(0, 1 + random.nextInt(most))
        .mapToObj(it -> "w" + written++)
        .collect(Collectors.joining(" ", "", " "));
  }

  private <T> T any(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private ParagraphStyle style() {
    return TIGHT
        .withSpaceBefore(random.nextInt(3) * 6)
        .withSpaceAfter(random.nextInt(3) * 5)
        .with(Setting.KEEP_WITH_NEXT, random.nextInt(5) == 0)
        .with(Setting.KEEP_LINES, random.nextInt(8) == 0)
        .with(Setting.PAGE_BREAK_BEFORE, random.nextInt(40) == 0);
  }

  /** Roman numbers differ much in width, so a wrong one moves words. */
  private static ParagraphStyle item(ParagraphStyle style) {
    return style.withListItem(ListItem.of(ListMarker.UPPER_ROMAN));
  }

  private Fragment<ParagraphStyle, TextStyle> table() {
    TableBuilder table = new TableBuilder();
    for (int row = 0, rows = 1 + random.nextInt(12); row < rows; row++) {
      table.row();
      for (int column = 0; column < 2; column++) {
        Manuscript cell =
            new Manuscript()
                .add("")
                .then(
                    words(row > 0 && random.nextInt(9) == 0 ? 90 : 4),
                    TYPE.withFontSize(8 + random.nextInt(5)));
        if (row > 0 && random.nextInt(12) == 0) {
          cell.note(words(9));
        }
        table.nestingCell(
            cell.fragment(),
            Container.cell(TableCell.PLAIN.withHeader(row == 0))
                .with(Setting.ROW_WHOLE, row % 5 == 4));
      }
    }
    return table.build();
  }

  private RichDocument longRow() {
    TableBuilder row = new TableBuilder();
    for (int column = 1 + random.nextInt(2); column > 0; column--) {
      Manuscript cell = new Manuscript();
      TextStyle type = TYPE.withFontSize(8 + random.nextInt(5));
      for (int block = 40 + random.nextInt(80); block > 0; block--) {
        switch (random.nextInt(30)) {
          case 0 -> cell.add(nestedTable()).add(random.nextBoolean() ? "" : words(2));
          case 1 -> cell.add(words(3)).note(words(9));
          case 2 -> IntStream.range(0, 9).forEach(it -> cell.add(words(1), item(style())));
          default -> cell.add("", style()).then(words(9), type);
        }
      }
      row.nestingCell(
          cell.fragment(),
          Container.cell(TableCell.PLAIN).with(Setting.CELL_ALIGNMENT, any(Alignment.values())));
    }
    return new Manuscript().add(words(30)).add(row.build()).add(words(30)).on(PAPER);
  }

  private Fragment<ParagraphStyle, TextStyle> nestedTable() {
    TableBuilder table = new TableBuilder();
    for (int row = random.nextInt(50); row >= 0; row--) {
      table.row().cell(story(words(1)), TableCell.PLAIN).cell(story(words(3)), TableCell.PLAIN);
    }
    return table.build();
  }

  private RichDocument document(int blocks) {
    Manuscript text = new Manuscript();
    for (int block = 0; block < blocks; block++) {
      switch (random.nextInt(14)) {
        case 0 -> text.add(table()).add(words(3));
        case 1 ->
            text.add(words(30), style())
                .note(words(random.nextInt(5) == 0 ? 200 : 15))
                .then(" " + words(20), TYPE);
        case 2 ->
            text.add(
                words(4),
                style()
                    .with(
                        Setting.SECTION,
                        PAPER
                            .withColumns(1 + random.nextInt(2), 10)
                            .withStart(any(Section.Start.values()))));
        case 3 ->
            text.add(words(9))
                .then("\u2028", TYPE.with(Setting.BREAK, any(Setting.Break.values())))
                .then(random.nextBoolean() ? "" : words(9), TYPE);
        case 4 ->
            text.add(words(9), style())
                .embed(
                    shape(
                        10 + random.nextInt(120),
                        10 + random.nextInt(120),
                        at(
                            any(Placement.Base.values()),
                            random.nextInt(100),
                            random.nextInt(60),
                            any(Placement.Wrap.values()))))
                .then(words(40), TYPE);
        case 5 -> text.add(words(400), style());
        case 6 ->
            text.add(words(5))
                .embed(
                    TYPE.withEmbed(new Footnote("e" + block, story(words(30))).withEndnote(true)));
        case 7 -> IntStream.range(0, 9).forEach(it -> text.add(words(12), item(style())));
        default -> text.add(words(40), style());
      }
    }
    return text.on(PAPER);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyWordIsOnOnePageInsideTheMarginsAndClearOfTheOthers(int seed) {
    random = new Random(seed);
    List<String> seen = new ArrayList<>();
    List<Proof> pages = proofs(seed < 0 ? longRow() : document(40));
    for (Proof page : pages) {
      String where = " on page " + pages.indexOf(page);
      List<Proof.Word> words = page.words.stream().filter(it -> it.text().startsWith("w")).toList();
      for (Proof.Word word : words) {
        Rect box = word.box().grown(-0.1);
        assertTrue(
            box.x() >= 20 && box.y() >= 20 && box.right() <= 240 && box.bottom() <= 220,
            word + where);
        assertEquals(
            List.of(word), words.stream().filter(it -> it.box().overlaps(box)).toList(), where);
      }
      words.stream().filter(it -> it.part() != Part.REPEATED).forEach(it -> seen.add(it.text()));
    }
    seen.sort(Comparator.comparingInt(it -> Integer.parseInt(it.substring(1))));
    assertEquals(IntStream.range(0, written).mapToObj(it -> "w" + it).toList(), seen);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void absurdPaperStillComesToAnEndWithEveryLetter(int seed) {
    random = new Random(seed);
    RichDocument document = document(4);
    long letters = lettersIn(proofs(document));
    Double[] lengths = {-500.0, 0.0, 1.0, 30.0, 200.0, 900.0};
    for (int at = document.paragraphCount() - 1; at >= 0; at--) {
      Section.Margins margins =
          new Section.Margins(any(lengths), any(lengths), any(lengths), any(lengths), 5, 5);
      Section section =
          PAPER
              .withPaper(Math.max(1, any(lengths)), Math.max(1, any(lengths)))
              .withMargins(margins)
              .withColumns(any(new Integer[] {1, 3, 45}), Math.abs(any(lengths)));
      Sections.change(document, at, it -> section.withStart(it.start()));
      document.restyleParagraphs(
          at,
          at + 1,
          it -> it.with(Setting.LINE_HEIGHT, random.nextInt(9) == 0 ? any(lengths) : null));
    }
    assertEquals(letters, lettersIn(proofs(document)));
  }

  private static long lettersIn(List<Proof> pages) {
    return pages.stream()
        .flatMap(it -> it.words.stream())
        .filter(it -> it.part() != Part.REPEATED)
        .mapToLong(it -> it.text().length())
        .sum();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void pagesThatFollowEditsAndJumpsEndAsNewOnesDo(int seed) {
    random = new Random(seed);
    RichDocument document = seed < 0 ? longRow() : document(seed % 8 == 0 ? 300 : 25);
    Sections.change(document, 0, it -> it.withStory(Section.Place.HEADER, HEADER));
    Pagination pages = following(document);
    Function<Proof, List<Proof.Word>> words = seed < 0 ? RandomPagesTest::rounded : it -> it.words;
    for (int step = 0; step < 12; step++) {
      edit(document);
      Spot spot = Spot.at(random.nextInt(document.length() + 1));
      Page page = pages.showing(spot);
      assertTrue(
          page.slicesOf(document.paragraphAt(spot.offset())).stream()
              .anyMatch(it -> it.on(pages.typesetter(), 0, 0).shows(spot)),
          "step " + step);
      assertEquals(page.isFirst(), pages.before(page) == null);
      IntStream.range(0, random.nextInt(9)).forEach(it -> pages.advance());
      if (step % 4 == 3) {
        assertEquals(
            proofs(document).stream().map(words).toList(),
            pages.all().stream().map(it -> Proof.of(pages, it)).map(words).toList(),
            "step " + step);
      }
    }
  }

  /** A long cell's heights are added up by stretches, so their last bits depend on its edits. */
  private static List<Proof.Word> rounded(Proof page) {
    return page.words.stream()
        .map(
            it -> {
              Rect box = it.box();
              double y = Math.rint(box.y() * 1e6) / 1e6;
              return new Proof.Word(
                  it.text(), new Rect(box.x(), y, box.width(), box.height()), it.part());
            })
        .toList();
  }

  @Test
  void anEditToAHeaderSpoilsPagesOnlyIfItMovesTheirText() {
    random = new Random(1);
    RichDocument document = document(25);
    Sections.change(document, 0, it -> it.withStory(Section.Place.HEADER, HEADER));
    document.setStory(HEADER, story("old"));
    Pagination pages = following(document);
    List<Page> before = pages.all();
    document.setStory(HEADER, story("new"));
    assertEquals(before, pages.all());
    assertTrue(Proof.of(pages, before.get(0)).text().contains("new"));
    document.setStory(HEADER, story("a\nb\nc\nd"));
    assertEquals(
        proofs(document).stream().map(it -> it.words).toList(),
        pages.all().stream().map(it -> Proof.of(pages, it).words).toList());
  }

  @Test
  void enterLeavesThePagesAfterABreakUnsetUntilTheyAreAskedFor() {
    List<Integer> set = new ArrayList<>();
    RichDocument document = chapters();
    Pagination pages = settledAndWatched(document, set);
    document.replace(3, 3, "\n");
    settle(pages);
    assertEquals(List.of(), set.stream().filter(it -> it > 4).toList());
    set.clear();
    document.replace(document.paragraphEnd(41), document.paragraphEnd(41), "\n");
    settle(pages);
    assertEquals(List.of(), set.stream().filter(it -> Math.abs(it - 41) > 4).toList());
    assertEquals(
        proofs(document).stream().map(it -> it.words).toList(),
        pages.all().stream().map(it -> Proof.of(pages, it).words).toList());
  }

  @Test
  void rewordingAFootnoteKeepsLaterPagesButANewOneDoesNot() {
    RichDocument document = chapters();
    Pagination pages = following(document);
    Page last = pages.all().get(49);
    document.replace(3, 3, new Footnote("1", story("old")));
    assertNotSame(last, pages.all().get(49));
    last = pages.all().get(49);
    rewordNote(document, 0, "new");
    assertSame(last, pages.all().get(49));
    assertTrue(Proof.of(pages, pages.get(0)).text().contains("new"));
  }

  @Test
  void aListReachesToItsEndAndANumberingToTheLastPage() {
    RichDocument document = chapters();
    document.restyleParagraphs(0, 20, RandomPagesTest::item);
    Pagination pages = following(document);
    List<Page> before = pages.all();
    document.restyleParagraphs(0, 1, it -> TIGHT);
    assertNotSame(before.get(9), pages.all().get(9));
    assertSame(before.get(12), pages.all().get(12));
    Numberings.outline(Numberings.Outline.DECIMAL).apply(document, Selection.at(0));
    assertNotSame(before.get(49), pages.all().get(49));
  }

  private static RichDocument chapters() {
    Manuscript text = new Manuscript();
    for (int chapter = 0; chapter < 50; chapter++) {
      text.add("words", TIGHT).add("title", TIGHT.with(Setting.PAGE_BREAK_BEFORE, true));
    }
    return text.on(PAPER);
  }

  private static Pagination settledAndWatched(RichDocument document, List<Integer> set) {
    Pagination pages = following(document);
    settle(pages);
    pages
        .typesetter()
        .setHighlights(
            paragraph -> {
              set.add(paragraph);
              return List.of();
            });
    return pages;
  }

  private static void settle(Pagination pages) {
    while (!pages.isComplete()) {
      pages.advance();
    }
  }

  private static void rewordNote(RichDocument document, int after, String words) {
    Footnotes.marksIn(document).stream()
        .filter(it -> it.start() >= after)
        .findFirst()
        .ifPresent(
            it -> Footnotes.rewrite(it.style(), story(words)).apply(document, Selection.at(0)));
  }

  private static Pagination following(RichDocument document) {
    Pagination pages = pagesOf(document);
    document.addListener(
        change -> {
          pages.typesetter().documentChanged(change);
          pages.documentChanged(change);
        });
    return pages;
  }

  private void edit(RichDocument document) {
    int from = random.nextInt(document.length() + 1);
    int to = Math.min(document.length(), from + random.nextInt(random.nextInt(6) == 0 ? 3000 : 30));
    int paragraph = document.paragraphAt(from);
    switch (random.nextInt(12)) {
      case 0, 6 -> document.replace(from, from, "\n");
      case 1 -> document.replace(from, to, "");
      case 2 -> document.restyle(from, to, it -> it.withFontSize(14));
      case 3 -> document.restyleParagraphs(paragraph, paragraph + 1, it -> it.withSpaceAfter(30));
      case 4 -> document.history().undo();
      case 5 -> document.setStory(HEADER, story(words(30)));
      case 7 -> document.restyleParagraphs(paragraph, paragraph + 1, RandomPagesTest::item);
      case 8 -> document.replace(from, from, new Footnote("n" + written, story(words(9))));
      case 9 -> rewordNote(document, from, words(random.nextBoolean() ? 9 : 200));
      default -> document.replace(from, from, words(20));
    }
  }
}
