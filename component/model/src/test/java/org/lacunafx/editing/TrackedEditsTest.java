package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Command;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Grids;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Review;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.TextStyle;
import org.lacunafx.document.TrackedChange;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Search;
import org.lacunafx.text.Selection;

/**
 * Random edits by several authors, tracked in one document and not in its twin. Set {@code
 * fuzz.rounds} for more.
 */
class TrackedEditsTest {
  private static final String START =
      "|#:A title\nSome plain words, and some more of them.\n1:one\n1:two\n1.:inner\n1:three\n>:quoted\n{a,b,c/d,e,f/g,h,i}\n`:code\n\nThe end";

  /** Rounds that leave a table in need of repair, which is rare. */
  private static final int[] REPAIRED_AFTER_THE_LAST_DECISION = {586, 851};

  private final Random random = new Random();
  private RichDocument start;
  private RichDocument tracked;
  private RichDocument plain;

  /** How much text that is never edited lies on each side of the sample. */
  private int margin;

  private boolean isLong;

  @Test
  void rejectingAllGivesTheStartAndAcceptingAllTheUntrackedResult() {
    forEachRound(
        name -> {
          assertEquals(plain.text(), tracked.text(), name);
          assertSame(start, tracked.review().original(), name);
          tracked.review().acceptAll();
          assertSame(plain, tracked, name);
          assertFalse(tracked.review().hasChanges(), name);
          while (tracked.history().canUndo()) {
            tracked.history().undo();
          }
          assertSame(start, tracked, name);
        });
  }

  @Test
  void decidingAllIsAsExactWhereALongTextIsReadInBlocks() {
    isLong = true;
    forEachRound(
        name -> {
          assertSame(start, tracked.review().original(), name);
          tracked.review().acceptAll();
          assertSame(plain, tracked, name);
        });
  }

  @Test
  void acceptingOneAtATimeGivesTheSame() {
    forEachRound(
        name -> {
          decideOneByOne(change -> tracked.review().accept(List.of(change)), name);
          tracked.review().rejectAll();
          assertSame(plain, tracked, name);
        });
  }

  @Test
  void anyMixOfDecisionsEndsWithWholeTablesAndNoTrace() {
    forEachRound(
        name -> {
          decideOneByOne(
              change ->
                  assertTrue(
                      random.nextBoolean()
                          ? tracked.review().accept(List.of(change))
                          : tracked.review().reject(List.of(change))),
              name);
          Grids.print(tracked);
          assertEquals(
              List.of(),
              tracked.stories().keySet().stream().filter(it -> it.startsWith("review")).toList(),
              name);
        });
  }

  @Test
  void betweenEditsAcceptingKeepsThePresentTextAndRejectingTheOriginal() {
    forEachRound(
        name -> {
          plain = tracked;
          var session = new EditSession(tracked, it -> false);
          for (int turns = 0; turns < 8; turns++) {
            Review review = tracked.review().setAuthor(any(List.of("A", "B")));
            review.setTracking(random.nextInt(4) > 0);
            session.select(range());
            edit().accept(session);
            List<TrackedChange> all = review.changes();
            List<TrackedChange> one = all.isEmpty() ? all : List.of(any(all));
            boolean accept = random.nextBoolean();
            String kept = letters(accept ? tracked : review.original());
            assertTrue(accept ? review.accept(one) : review.reject(one), name);
            assertEquals(kept, letters(accept ? tracked : review.original()), name);
            Grids.print(tracked);
          }
        });
  }

  @Test
  void unfoldingAndFoldingKeepsBothTexts() {
    forEachRound(
        name -> {
          var losses = new ArrayList<String>();
          var unfolded = new Markup(tracked.stories()).unfold(tracked.snapshot(), losses::add);
          var markup = new Markup();
          RichDocument again = RichDocument.of(markup.fold(RichDocument.of(unfolded).snapshot()));
          tracked.stories().forEach((key, story) -> again.setStory(key, story));
          markup.stories().forEach(again::setStory);
          assertEquals(Grids.print(tracked), Grids.print(again), name);
          assertEquals(letters(start), letters(again.review().original()), name);
        });
  }

  @Test
  void anEditThatSkipsTheRepairsNeededNone() {
    forEachRound(
        name -> {
          RichDocument alone = RichDocument.of(tracked.snapshot());
          plain = RichDocument.of(tracked.snapshot());
          for (int edits = 0; edits < 20; edits++) {
            Selection range = range();
            String words = any(List.of("", "x", "\n", "two words", "two\nlines"));
            Consumer<RichDocument> edit =
                random.nextInt(5) == 0
                    ? it -> it.restyle(range.from(), range.to(), style -> style.withItalic(true))
                    : it -> it.replace(range.from(), range.to(), words);
            edit.accept(alone);
            plain.transact(() -> edit.accept(plain));
            assertSame(plain, alone, name);
          }
        });
  }

  @Test
  void theNextAndThePreviousChangeAreThoseOfTheWholeList() {
    Comparator<Selection> inOrder =
        Comparator.comparingInt(Selection::from).thenComparingInt(Selection::to);
    Function<TrackedChange, Selection> rangeOf = it -> new Selection(it.from(), it.to());
    forEachRound(
        name -> {
          String filler = "Words.\n".repeat(random.nextInt(4000));
          Review review = tracked.review().setTracking(false);
          tracked.replace(0, 0, filler, TextStyle.PLAIN);
          List<Selection> all = review.changes().stream().map(rangeOf).toList();
          Selection start = Selection.at(random.nextInt(tracked.length() + 1));
          for (Selection from : Stream.concat(Stream.of(start), all.stream()).toList()) {
            assertEquals(nextOf(all, from, inOrder), review.next(from).map(rangeOf), name);
            assertEquals(
                nextOf(all, from, inOrder.reversed()), review.previous(from).map(rangeOf), name);
          }
        });
  }

  private static Optional<Selection> nextOf(
      List<Selection> all, Selection from, Comparator<Selection> order) {
    return all.stream()
        .filter(it -> order.compare(it, from) > 0)
        .min(order)
        .or(() -> all.stream().min(order));
  }

  private static String letters(RichDocument document) {
    return document.text().replace("\n", "");
  }

  private void decideOneByOne(Consumer<TrackedChange> decide, String name) {
    for (int left = 500; !tracked.review().changes().isEmpty(); left--) {
      assertTrue(left > 0, name + " " + tracked.review().changes());
      decide.accept(any(tracked.review().changes()));
    }
  }

  private static void assertSame(RichDocument expected, RichDocument actual, String name) {
    assertEquals(expected.text(), actual.text(), name);
    for (int at = 0; at < expected.paragraphCount(); at++) {
      assertEquals(
          expected.paragraphStyle(at), actual.paragraphStyle(at), name + ", paragraph " + at);
    }
    for (int at = 0; at < expected.length(); at++) {
      assertEquals(expected.styleAt(at), actual.styleAt(at), name + " at " + at);
    }
    assertEquals(
        Sections.storiesInUse(expected.snapshot()), Sections.storiesInUse(actual.snapshot()), name);
  }

  private void forEachRound(Consumer<String> check) {
    assertAll(
        IntStream.concat(
                IntStream.range(0, Integer.getInteger("fuzz.rounds", 200) / (isLong ? 4 : 1)),
                IntStream.of(REPAIRED_AFTER_THE_LAST_DECISION))
            .mapToObj(
                round ->
                    () -> {
                      random.setSeed(round * 7919L);
                      start = isLong ? inMargins(sample()) : sample();
                      tracked = RichDocument.of(start.snapshot());
                      plain = RichDocument.of(start.snapshot());
                      var sessions =
                          List.of(
                              new EditSession(tracked, it -> false),
                              new EditSession(plain, it -> false));
                      for (int edits = 1 + random.nextInt(1 + round % 16); edits > 0; edits--) {
                        tracked
                            .review()
                            .setTracking(true)
                            .setAuthor(any(List.of("A", "A", "B", "C")));
                        Selection selection = range();
                        Consumer<EditSession> edit = edit();
                        for (EditSession session : sessions) {
                          session.setInputRules(true);
                          session.select(selection);
                          edit.accept(session);
                        }
                        assertEquals(plain.text(), tracked.text(), "round " + round);
                      }
                      check.accept("round " + round);
                    }));
  }

  private static RichDocument sample() {
    RichDocument document = Notation.parse(START).document();
    int words = document.text().indexOf("plain");
    document.restyle(
        words,
        words + 11,
        it ->
            it.withBold(true)
                .withAttribute(Attributes.bookmark("range", Attributes.Role.RANGE), ""));
    document.restyle(
        words + 13,
        words + 14,
        it -> it.withAttribute(Attributes.bookmark("point", Attributes.Role.POINT), ""));
    document.replace(words + 12, words + 12, new Footnote("1", text("A note")));
    document.transact(
        () ->
            Paging.setStory(Section.Place.HEADER, text("A header"))
                .apply(document, Selection.at(0)));
    return document;
  }

  /** A block ends somewhere in the sample. */
  private RichDocument inMargins(RichDocument sample) {
    margin = 8192 - random.nextInt(sample.length());
    Fragment<ParagraphStyle, TextStyle> filler = text("a\n".repeat(margin).substring(margin));
    sample.replace(sample.length(), sample.length(), filler);
    sample.replace(0, 0, filler);
    return sample;
  }

  private static Fragment<ParagraphStyle, TextStyle> text(String words) {
    return Fragment.of(words, ParagraphStyle.BODY, TextStyle.PLAIN);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Selection range() {
    int from = margin + random.nextInt(Math.max(0, plain.length() - 2 * margin) + 1);
    return new Selection(
        from, Math.min(plain.length(), from + random.nextInt(any(List.of(1, 1, 5, 30)))));
  }

  private Consumer<EditSession> edit() {
    Selection other = range();
    String words = any(List.of("x", "new words", "a\nb", "- ", "**b**", "A long note\nof two"));
    Axis axis = any(List.of(Axis.values()));
    boolean flag = random.nextBoolean();
    Command command =
        any(
            List.<Command>of(
                Deleting::backward,
                Deleting::backward,
                Deleting::forward,
                Deleting::wordBackward,
                Typing::tab,
                Formatting.restyle(it -> it.withItalic(flag)),
                Formatting.restyle(it -> it.withLink(flag ? "https://example.org" : null)),
                Formatting::clear,
                Formatting::indent,
                Formatting.restyleParagraphs(it -> it.withHeading(flag ? 2 : 0)),
                Formatting.restyleParagraphs(it -> it.withAlignment(Alignment.CENTER)),
                Lists.mark(flag ? ListMarker.BULLET : ListMarker.DECIMAL),
                Nesting::quote,
                (it, at) -> Transfers.paste(Transfers.copy(it, other)).apply(it, at),
                Transfers.drag(other.from(), false),
                Tables.add(axis, flag),
                Tables.add(Axis.ROWS, flag),
                Tables.delete(axis),
                Tables.delete(Axis.ROWS),
                Tables.insert(2, 2),
                Tables::merge,
                Tables::split,
                Tables::toggleHeaderRow,
                (it, at) -> {
                  it.replaceAll(Search.text("e"), words);
                  return Selection.at(0);
                },
                (it, at) ->
                    Footnotes.marksIn(it).stream()
                        .findFirst()
                        .map(mark -> Footnotes.rewrite(mark.style(), text(words)).apply(it, at))
                        .orElse(at),
                Paging.setStory(Section.Place.HEADER, text(words))));
    return switch (random.nextInt(8)) {
      case 0, 1 -> session -> words.chars().forEach(c -> session.type(Character.toString(c)));
      case 2 -> EditSession::enter;
      default -> session -> session.run(command);
    };
  }
}
