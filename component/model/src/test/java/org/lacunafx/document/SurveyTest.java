package org.lacunafx.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;
import org.lacunafx.text.Selection;

class SurveyTest {
  private static final ListItem ITEM = ListItem.of(ListMarker.DECIMAL);

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3})
  void whatIsRememberedAgreesWithReadingAfresh(long seed) {
    var random = new Random(seed);
    var document = RichDocument.of("some words\n\n".repeat(5000));
    for (int step = 0; step < 150; step++) {
      switch (random.nextInt(8)) {
        case 0 -> document.history().undo();
        case 1 -> assertThrows(IllegalStateException.class, () -> rollBack(document, random));
        case 2 -> document.transact(() -> List.of(1, 2, 3).forEach(it -> edit(document, random)));
        default -> edit(document, random);
      }
      check(document, random);
    }
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3})
  void rememberedReferencesAgreeWithReadingAfresh(long seed) {
    var random = new Random(seed);
    var document = RichDocument.of(("some words ".repeat(40) + "\n").repeat(150));
    Review review = document.review();
    for (int step = 0; step < 120; step++) {
      review.setTracking(random.nextBoolean());
      int from = random.nextInt(document.length() + 1);
      int end = document.paragraphEnd(document.paragraphAt(from));
      List<Comment> comments = review.comments();
      switch (random.nextInt(7)) {
        case 0 -> document.history().undo();
        case 1 -> review.addComment(from, end, "Why?");
        case 2 -> review.addComment(end, end, "Here?");
        case 3 -> comments.stream().findFirst().ifPresent(it -> review.reply(it, "So"));
        case 4 -> review.next(Selection.at(from)).ifPresent(it -> review.reject(List.of(it)));
        default -> edit(document, random);
      }
      Set<String> afresh = References.in(document, 0, document.length(), document.stories());
      assertEquals(afresh, document.survey.references(), "step " + step);
      Stream<Piece> all = document.tracker.markup.unfold(Piece.all(document)).stream();
      assertEquals(
          Set.copyOf(Comments.in(Stories.withNotes(all, document.tracker.markup))),
          Set.copyOf(review.comments()),
          "step " + step);
    }
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3})
  void rememberedNumbersAgreeWithCountingAfresh(long seed) {
    var random = new Random(seed);
    var document = longList();
    for (int step = 0; step < 200; step++) {
      int at = random.nextInt(document.paragraphCount() - 1);
      int end = document.paragraphEnd(at);
      switch (random.nextInt(6)) {
        case 0 -> document.history().undo();
        case 1 -> document.replace(end, end, "\nnew");
        case 2 -> document.replace(end, end + 1, "");
        case 3 -> document.restyleParagraphs(at, at + 1, it -> it.withListItem(null));
        case 4 -> document.restyleParagraphs(at, at + 1, it -> it.withListItem(ITEM.withDepth(1)));
        default -> document.load(longList().snapshot());
      }
      int asked = random.nextInt(document.paragraphCount());
      assertEquals(
          new ListNumbers(document.snapshot()).numberOf(asked),
          new ListNumbers(document).numberOf(asked),
          "step " + step);
    }
  }

  @Test
  void goingUpALongListDoesNotCountItAgain() {
    var document = longList();
    int[] reads = {0};
    var numbers =
        new ListNumbers(
            at -> {
              reads[0]++;
              return document.paragraphStyle(at);
            },
            new KnownNumbers(() -> {}));
    assertEquals(1000, numbers.numberOf(999));
    int once = reads[0];
    for (int at = 998; at > 990; at--) {
      assertEquals(at + 1, numbers.numberOf(at));
    }
    assertTrue(reads[0] < 2 * once, reads[0] + " reads, of which the first count took " + once);
  }

  private static RichDocument longList() {
    return RichDocument.of(
        Fragment.of(
            "item\n".repeat(1000), ParagraphStyle.BODY.withListItem(ITEM), TextStyle.PLAIN));
  }

  @Test
  void theCommentsOfARangeAreThoseOfTheWholeList() {
    var random = new Random(1);
    var document = RichDocument.of("some words\n".repeat(5000));
    Review review = document.review();
    for (int step = 0; step < 30; step++) {
      int from = random.nextInt(document.length());
      int length = random.nextInt(step % 3 == 0 ? 40_000 : 30);
      review.addComment(from, Math.min(document.length(), from + length), "Why?");
    }
    List<Comment> all = review.comments();
    for (Comment comment : all) {
      for (int at : List.of(comment.from(), (comment.from() + comment.to()) / 2, comment.to())) {
        assertEquals(
            Set.copyOf(all.stream().filter(it -> it.from() <= at && at <= it.to()).toList()),
            Set.copyOf(review.comments(at, at)));
      }
      Selection range = new Selection(comment.from(), comment.to());
      int index = all.indexOf(comment);
      assertEquals(all.get((index + 1) % all.size()), review.nextComment(range).orElseThrow());
      assertEquals(
          all.get(Math.floorMod(index - 1, all.size())),
          review.previousComment(range).orElseThrow());
    }
  }

  @Test
  void aCommentIsEditedWhereverItsPartsHaveGone() {
    var document = RichDocument.of("one two three\n");
    Review review = document.review();
    Comment comment = review.addComment(0, 13, "Why?").orElseThrow();
    document.replace(8, 8, "\n", TextStyle.PLAIN);
    document.restyle(8, 9, it -> TextStyle.PLAIN);
    document.replace(9, 9, "filler\n".repeat(10_000), TextStyle.PLAIN);
    review.setTracking(true);
    document.replace(0, 4, "");
    review.reply(comment, "So");
    review.rejectAll();
    assertEquals(
        List.of(2),
        document.stylesIn(0, document.length()).stream()
            .flatMap(it -> it.attributes().entrySet().stream())
            .map(it -> Comment.of(it.getKey(), it.getValue()).orElseThrow().entries().size())
            .toList());
    assertEquals(Set.of(), document.stories().keySet());
  }

  @Test
  void bothHalvesOfALongMoveAreDecidedTogether() {
    String words = "These words will move. ";
    String text = words + "filler\n".repeat(10_000);
    var document = RichDocument.of(text);
    Review review = document.review().setTracking(true);
    document.replace(0, words.length(), "");
    document.replace(document.length(), document.length(), words);
    document.replace(35_000, 35_000, "x");
    review.reject(review.changes().subList(0, 1));
    assertEquals(
        new StringBuilder(text).insert(35_000 + words.length(), "x") + "", document.text());
    assertEquals(List.of("x"), review.changes().stream().map(TrackedChange::text).toList());
  }

  @Test
  void aBookmarkIsNotDoubledWhenItsDeletionIsAcceptedFarFromIt() {
    String point = Attributes.bookmark("here", Attributes.Role.POINT);
    var document = RichDocument.of("one two three");
    document.restyle(4, 5, it -> it.withAttribute(point, ""));
    Review review = document.review().setTracking(true);
    document.replace(4, 8, "");
    document.replace(4, 4, "new" + "\nline".repeat(9), TextStyle.PLAIN);
    review.accept(review.changes().subList(0, 1));
    assertEquals(
        List.of(document.text().indexOf("three")),
        document.runs(0, document.length()).stream()
            .filter(it -> it.style().attribute(point).isPresent())
            .map(Run::start)
            .toList());
  }

  @Test
  void aLookKeepsOnlyWhatAToolbarShows() {
    var document = RichDocument.of("one two");
    TextStyle named = TextStyle.PLAIN.withBold(true).with(Setting.STYLE, "Strong");
    document.restyle(
        0, 3, it -> named.withLink("https://example.com").withAttribute("app:id", "1"));
    document.review().addComment(4, 7, "Why?");
    assertEquals(Set.of(named.withLink("#"), TextStyle.PLAIN), document.looksIn(0, 7));
  }

  private static void rollBack(RichDocument document, Random random) {
    document.transact(
        () -> {
          edit(document, random);
          document.embeds();
          throw new IllegalStateException();
        });
  }

  private static void edit(RichDocument document, Random random) {
    int from = random.nextInt(document.length() + 1);
    int to =
        Math.min(document.length(), from + random.nextInt(random.nextInt(9) == 0 ? 20_000 : 3));
    int paragraph = document.paragraphAt(from);
    int number = 1 + random.nextInt(50);
    var words = Fragment.of("note " + number, ParagraphStyle.BODY, TextStyle.PLAIN);
    switch (random.nextInt(6)) {
      case 0 -> document.replace(from, to, "ab\n".repeat(random.nextBoolean() ? 0 : 100 * number));
      case 1 -> document.restyle(from, to, it -> it.withFontSize(number));
      case 2 -> document.replace(from, from, new Footnote("1", words));
      case 3 -> document.paste(from, from, new TableBuilder().row().cell("a").cell("b").build());
      case 4 ->
          document.restyleParagraphs(
              paragraph, paragraph + 1, it -> it.with(Setting.SECTION, Section.A4));
      default ->
          document.restyleParagraphs(paragraph, paragraph + 1, it -> it.withHeading(number % 6));
    }
  }

  private static void check(RichDocument document, Random random) {
    var copy = document.snapshot();
    int from = random.nextBoolean() ? 0 : random.nextInt(copy.length() + 1);
    int to = random.nextBoolean() ? copy.length() : from + random.nextInt(copy.length() - from + 1);
    assertEquals(
        copy.runs(from, to).stream()
            .filter(it -> !copy.text(it.start(), it.end()).equals("\n"))
            .map(Run::style)
            .collect(Collectors.toSet()),
        document.stylesIn(from, to));
    assertEquals(
        document.stylesIn(from, to).stream()
            .map(it -> it.withEmbed(null))
            .collect(Collectors.toSet()),
        document.looksIn(from, to));
    int first = copy.paragraphAt(from);
    assertEquals(
        copy.paragraphs(from, to).stream().map(Paragraph::style).collect(Collectors.toSet()),
        document.paragraphStylesIn(first, copy.paragraphAt(to) + 1));
    assertEquals(
        copy.runs(0, copy.length()).stream()
            .flatMap(
                it ->
                    it
                        .style()
                        .embed()
                        .map(embed -> new Run<>(it.start(), it.end(), embed))
                        .stream())
            .toList(),
        document.embeds());
    assertEquals(
        IntStream.range(first, copy.paragraphCount())
            .filter(at -> copy.paragraphStyle(at).heading() == 1)
            .findFirst()
            .orElse(-1),
        document.findParagraph(first, true, it -> it.heading() == 1));
    assertEquals(
        IntStream.rangeClosed(0, first)
            .filter(at -> copy.paragraphStyle(at).heading() == 1)
            .max()
            .orElse(-1),
        document.findParagraph(first, false, it -> it.heading() == 1));
    Grids.print(document);
  }
}
