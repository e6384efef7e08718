package org.lacunafx.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Change;
import org.lacunafx.text.EditFilter;
import org.lacunafx.text.Position;
import org.lacunafx.text.StyledText;

/**
 * A lone edit may take a short way. It must end as it does for a follower, which it never takes.
 */
class PlainEditsTest {
  private static final TextStyle BOLD = TextStyle.PLAIN.withBold(true);

  private final Random random = new Random();
  private int caret;

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void loneEditsEndAsFollowedOnesDo(long seed) {
    random.setSeed(seed);
    RichDocument alone = RichDocument.of("Some words\nand more");
    RichDocument followed = RichDocument.of("Some words\nand more");
    followed.addFollower(change -> {});
    RichDocument mirror = RichDocument.of(alone.snapshot());
    boolean heard = seed % 3 == 0;
    if (heard) {
      alone.addListener(change -> change.edits().forEach(mirror::apply));
    }
    var ours = new ArrayList<Position>();
    var theirs = new ArrayList<Position>();
    for (int step = 0; step < 1500; step++) {
      if (seed % 2 == 0 && step % 200 == 50) {
        int offset = random.nextInt(alone.length() + 1);
        Bias bias = any(Bias.values());
        ours.add(alone.track(offset, bias));
        theirs.add(followed.track(offset, bias));
      }
      Function<RichDocument, Object> action = action(alone.length());
      assertEquals(action.apply(followed), action.apply(alone), "result at step " + step);
      assertEquals(state(followed, theirs), state(alone, ours), "step " + step);
      assertTrue(!heard || alone.snapshot().equals(mirror.snapshot()), "mirror at step " + step);
    }
    while (followed.history().canUndo()) {
      assertEquals(followed.history().undo(), alone.history().undo());
      assertEquals(state(followed, theirs), state(alone, ours));
    }
  }

  @Test
  void whatStartsToWatchBetweenTwoKeysSeesTheSecond() {
    RichDocument heard = typing();
    var changes = new ArrayList<Change<ParagraphStyle, TextStyle>>();
    heard.addListener(changes::add);
    heard.replace(3, 3, "d");
    assertEquals(1, changes.size());

    RichDocument filtered = typing();
    filtered.setFilter(EditFilter.maxLength(3));
    assertFalse(filtered.replace(3, 3, "d"));

    RichDocument tracked = typing();
    tracked.review().setTracking(true);
    tracked.replace(3, 3, "d");
    assertEquals(1, tracked.review().changes().size());
  }

  @Test
  void whatWasReadOfALongTextIsReadAgainAfterAPlainEdit() {
    RichDocument document = RichDocument.of("word ".repeat(10_000));
    assertEquals(Set.of(TextStyle.PLAIN), document.stylesIn(0, 50_000));
    document.restyle(25_000, 25_004, style -> BOLD);
    assertEquals(Set.of(TextStyle.PLAIN, BOLD), document.stylesIn(0, 50_000));

    RichDocument copied = RichDocument.of("word ".repeat(10_000));
    String before = copied.text(0, 40_000);
    copied.replace(1, 1, "x");
    assertEquals("wx" + before.substring(1, 39_999), copied.text(0, 40_000));
  }

  @Test
  void aSubclassSeesEveryEditUnlessItSaysOtherwise() {
    var repairs = new ArrayList<Change<String, String>>();
    var text =
        new StyledText<>("", "") {
          @Override
          protected void repairParagraphs(Change<String, String> change) {
            repairs.add(change);
          }
        };
    text.replace(0, 0, "a\nb");
    assertEquals(1, repairs.size());
  }

  @Test
  void aLowerLimitLeavesOnlyTheNewestKey() {
    RichDocument document = RichDocument.of("");
    IntStream.range(0, 100).forEach(at -> document.replace(at, at, "x"));
    document.replace(0, 1, "");
    long revision = document.history().revision();
    document.replace(5, 5, "y");
    document.history().setMemoryLimit(0);
    assertTrue(document.history().undo().isPresent());
    assertEquals("x".repeat(99), document.text());
    assertEquals(revision, document.history().revision());
    assertFalse(document.history().canUndo());
  }

  @Test
  void aLimitThatIsSetInsideATransactionSpoilsNoStep() {
    RichDocument document = typing();
    document.transact(
        () -> {
          document.replace(0, 3, "something else");
          document.history().setMemoryLimit(1 << 20);
        });
    document.history().undo();
    document.history().undo();
    assertEquals("ab", document.text());
    document.history().redo();
    assertEquals("abc", document.text());
  }

  @Test
  void aKeyOutsideTheTextIsRefusedByName() {
    RichDocument document = typing();
    assertEquals(
        "Range 4..4 ends past the document's length, 3",
        assertThrows(IndexOutOfBoundsException.class, () -> document.replace(4, 4, "x"))
            .getMessage());
  }

  private static RichDocument typing() {
    RichDocument document = RichDocument.of("a");
    document.replace(1, 1, "b");
    document.replace(2, 2, "c");
    return document;
  }

  private static List<Object> state(RichDocument document, List<Position> positions) {
    return List.of(
        document.snapshot(),
        positions.stream().map(Position::offset).toList(),
        document.history().revision(),
        document.history().isModified(),
        document.history().canUndo(),
        document.history().canRedo());
  }

  private Function<RichDocument, Object> action(int length) {
    int from = random.nextInt(4) == 0 ? random.nextInt(length + 1) : Math.min(caret, length);
    int to = Math.min(length, from + random.nextInt(any(2, 4, 20)));
    String key = any("a", "b", " ", "é", "ж", "\n", "\r", "\t");
    String words = any("", "", "x", "two words", "two\nlines", "\r\n");
    TextStyle style =
        any(BOLD, BOLD, TextStyle.PLAIN, TextStyle.PLAIN, BOLD.withLink("https://example.org"));
    ParagraphStyle body = ParagraphStyle.BODY;
    ParagraphStyle paragraph =
        any(
            body,
            body,
            body.withHeading(1),
            body.withCodeBlock(true).withOpensCodeBlock(true),
            body.withListItem(ListItem.of(ListMarker.DECIMAL)));
    int choice = random.nextInt(24);
    caret = choice < 12 ? from : from + 1;
    return switch (choice) {
      case 0, 1, 2 -> it -> it.history().undo();
      case 3, 4 -> it -> it.history().redo();
      case 5, 6, 7 -> it -> it.replace(from, to, words);
      case 8 -> it -> it.replace(from, to, words, style);
      case 9 -> it -> it.restyle(from, to, old -> style);
      case 10 ->
          it ->
              it.restyleParagraphs(it.paragraphAt(from), it.paragraphAt(to) + 1, old -> paragraph);
      case 11 ->
          it -> {
            it.history().markSaved(it.history().revision() - words.length());
            return it.history().isModified();
          };
      default -> it -> it.replace(from, from, key);
    };
  }

  @SafeVarargs
  private <T> T any(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
