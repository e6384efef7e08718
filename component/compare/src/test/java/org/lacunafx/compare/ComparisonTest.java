package org.lacunafx.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Review;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.document.TrackedChange;
import org.lacunafx.text.Fragment;

class ComparisonTest {
  private static List<String> changes(RichDocument original, RichDocument revised) {
    return Comparison.of(original.snapshot(), revised.snapshot(), "A").review().changes().stream()
        .map(it -> it.kind() + " " + it.text())
        .toList();
  }

  @Test
  void wholeWordsDiffer() {
    assertEquals(
        List.of(
            "DELETION ten",
            "INSERTION ninety",
            "DELETION at once",
            "INSERTION in May",
            "INSERTION New.\n"),
        changes(
            RichDocument.of("A fee of ten, due at once.\nSame.\nEnd."),
            RichDocument.of("A fee of ninety, due in May.\nSame.\nNew.\nEnd.")));
  }

  @Test
  void formatsAndNotesDifferToo() {
    var original = RichDocument.of("a b\nc");
    var revised = RichDocument.of("a b\nc");
    original.replace(
        5, 5, new Footnote("1", Fragment.of("See 5.", ParagraphStyle.BODY, TextStyle.PLAIN)));
    revised.replace(
        5, 5, new Footnote("2", Fragment.of("See 7.", ParagraphStyle.BODY, TextStyle.PLAIN)));
    revised.restyle(2, 3, it -> it.withBold(true));
    revised.restyleParagraphs(0, 1, it -> it.withHeading(1));
    assertEquals(
        List.of("PARAGRAPH a b\n", "FORMATTING b", "DELETION 5", "INSERTION 7"),
        changes(original, revised));
    assertEquals(List.of(), changes(revised, revised));
  }

  @Test
  void aRowIsOneChangeThoughItEndsLikeTheOneAbove() {
    RichDocument original = table("Oak,plank,dry/Elm,beam,wet/Fir,pole,wet");
    RichDocument revised = table("Oak,plank,dry/Ash,plank,dry/Elm,beam,damp");
    assertEquals(
        List.of(
            "INSERTION Ash\nplank\ndry\n",
            "DELETION wet",
            "INSERTION damp",
            "DELETION Fir\npole\nwet\n"),
        changes(original, revised));
    RichDocument third = Comparison.of(original.snapshot(), revised.snapshot(), "A");
    third.review().reject(third.review().changes().subList(0, 1));
    assertEquals(table("Oak,plank,dry/Elm,beam,damp").text(), third.text());
  }

  @Test
  void aColumnIsTheSameCellOfEachRow() {
    assertEquals(
        List.of("INSERTION dry\n", "INSERTION wet\n", "INSERTION dry\n"),
        changes(table("Oak,dry/Elm,dry/Fir,wet"), table("Oak,dry,dry/Elm,wet,dry/Fir,dry,wet")));
  }

  @Test
  void decidingTheChangesOfTablesOneByOneGivesEitherSide() {
    for (int round = 0; round < Integer.getInteger("fuzz.rounds", 300); round++) {
      var random = new SplittableRandom(round);
      RichDocument original = randomTable(random);
      RichDocument revised = randomTable(random);
      for (boolean accept : List.of(false, true)) {
        RichDocument third = Comparison.of(original.snapshot(), revised.snapshot(), "A");
        Review review = third.review();
        for (int left = 99; left > 0 && review.hasChanges(); left--) {
          List<TrackedChange> first = review.changes().subList(0, 1);
          assertTrue(accept ? review.accept(first) : review.reject(first));
        }
        assertEquals(cellsOf(accept ? revised : original), cellsOf(third), "round " + round);
      }
    }
  }

  private static List<String> cellsOf(RichDocument document) {
    return document.paragraphs(0, document.length()).stream()
        .map(it -> document.text(it.start(), it.end()) + it.style().cell().map(TableCell::opens))
        .toList();
  }

  private static RichDocument randomTable(SplittableRandom random) {
    var rows = new StringJoiner("/");
    int[] columns = IntStream.range(0, 4).filter(it -> it == 1 || random.nextInt(4) > 0).toArray();
    for (int row : IntStream.range(0, 5).filter(it -> it == 2 || random.nextInt(4) > 0).toArray()) {
      var cells = new StringJoiner(",");
      for (int column : columns) {
        cells.add(
            random.nextInt(4) > 0
                ? "c" + row + column
                : List.of("", "same", "two\nlines").get(random.nextInt(3)));
      }
      rows.add(cells.toString());
    }
    return table(rows.toString());
  }

  private static RichDocument table(String rows) {
    var table = new TableBuilder();
    for (String row : rows.split("/", -1)) {
      table.row();
      List.of(row.split(",", -1)).forEach(table::cell);
    }
    RichDocument document = RichDocument.of("Before\nAfter");
    document.replace(7, 7, table.build());
    return document;
  }

  @Test
  void aHeaderThatOnlyOneSideHasIsAChange() {
    assertEquals(List.of("INSERTION Draft"), changes(withHeaders(""), withHeaders("Draft")));
    assertEquals(List.of("DELETION Draft"), changes(withHeaders("Draft"), withHeaders("")));
    assertEquals(
        List.of("INSERTION  two"),
        changes(withHeaders("Part", ""), withHeaders("Part", "Part two")));
    assertEquals(List.of(), changes(withHeaders("Part", ""), withHeaders("Part", "Part")));
    assertEquals(
        List.of("INSERTION s"), changes(withHeaders("Part", ""), withHeaders("Parts", "")));
  }

  /** Each section has a header, or for an empty one, none of its own. */
  private static RichDocument withHeaders(String... headers) {
    var document = RichDocument.of("a" + "\na".repeat(headers.length - 1));
    document.restyleParagraphs(0, headers.length - 1, it -> it.with(Setting.SECTION, Section.A4));
    for (int at = 0; at < headers.length; at++) {
      String key = Sections.storyKey("header" + at);
      if (!headers[at].isEmpty()) {
        document.setStory(key, Fragment.of(headers[at], ParagraphStyle.BODY, TextStyle.PLAIN));
        Sections.change(document, at, it -> it.withStory(Section.Place.HEADER, key));
      }
    }
    return document;
  }

  @Test
  void rejectingGivesTheOneAndAcceptingTheOther() {
    for (int round = 0; round < Integer.getInteger("fuzz.rounds", 300); round++) {
      var random = new Random(round * 7919L);
      var original =
          edited(RichDocument.of("one two three\nfour five\n\nsix seven eight nine"), random);
      var revised = edited(RichDocument.of(original.snapshot()), random);
      var third = Comparison.of(original.snapshot(), revised.snapshot(), "A");
      assertEquals(original.snapshot(), third.review().original().snapshot(), "round " + round);
      third.review().acceptAll();
      assertEquals(revised.snapshot(), third.snapshot(), "round " + round);
    }
  }

  private static RichDocument edited(RichDocument document, Random random) {
    for (int edits = random.nextInt(8); edits > 0; edits--) {
      int from = random.nextInt(document.length() + 1);
      int to = Math.min(document.length(), from + random.nextInt(8));
      int paragraph = document.paragraphAt(from);
      switch (random.nextInt(6)) {
        case 0 -> document.restyle(from, to, it -> it.withBold(!it.bold()));
        case 1 ->
            document.restyleParagraphs(
                paragraph, paragraph + 1, it -> it.withListItem(ListItem.of(ListMarker.DECIMAL)));
        case 2 ->
            document.replace(
                from,
                from,
                new TableBuilder().cell("a").cell("b").row().cell("c").cell("d").build());
        default ->
            document.replace(from, to, List.of("", " new ", "\n", "x\ny").get(random.nextInt(4)));
      }
    }
    return document;
  }
}
