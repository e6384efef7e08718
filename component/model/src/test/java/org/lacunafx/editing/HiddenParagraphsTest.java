package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Selection;

class HiddenParagraphsTest {
  private final EditSession session = Notation.parse("|a\nb\nc\nd\ne\nf");
  private final RichDocument document = session.document();
  private final HiddenParagraphs hidden = session.hidden();

  private String shown() {
    return IntStream.range(0, document.paragraphCount())
        .filter(it -> !hidden.hides(it))
        .mapToObj(it -> document.text(document.paragraphStart(it), document.paragraphEnd(it)))
        .collect(Collectors.joining(" "));
  }

  @Test
  void anInnerStretchStaysHiddenWhenTheOuterIsShown() {
    session.hide(3, 4);
    session.hide(1, 5);
    assertEquals("a f", shown());
    hidden.show(1, 2);
    assertEquals("a b c e f", shown());
    session.hide(1, 5);
    hidden.show(0, 6);
    assertEquals("a b c d e f", shown());
  }

  @Test
  void aCaretLeavesWhatIsHiddenAndShowsWhatItEnters() {
    session.select(Selection.at(4));
    session.hide(1, 6);
    assertEquals(Selection.at(1), session.selection());
    session.select(new Selection(0, document.length()));
    assertEquals("a", shown());
    session.select(new Selection(4, 5));
    assertEquals("a b c d e f", shown());
  }

  @Test
  void editsBesideItLeaveItAndThoseThatCutItShowIt() {
    session.hide(1, 3);
    session.enter();
    session.select(Selection.at(2));
    session.type("x");
    assertEquals(" ax d e f", shown());
    session.enter();
    assertEquals(" ax  b c d e f", shown());
    session.undo();
    session.hide(2, 4);
    session.select(Selection.at(8));
    session.runTyping(Deleting::backward);
    assertEquals(" ax b cd e f", shown());
  }

  @Test
  void undoShowsWhatItChangesAndARollbackChangesNothing() {
    session.select(Selection.at(3));
    session.type("x");
    session.hide(1, 3);
    assertThrows(
        ArithmeticException.class,
        () ->
            document.transact(
                () -> {
                  document.replace(0, document.length(), "");
                  throw new ArithmeticException();
                }));
    assertEquals("a d e f", shown());
    session.undo();
    assertEquals("a b c d e f", shown());
  }

  @Test
  void theFirstParagraphCannotBeHidden() {
    assertEquals(
        "Paragraphs 0..2 must lie within 1..6",
        assertThrows(IndexOutOfBoundsException.class, () -> session.hide(0, 2)).getMessage());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void whateverIsDoneWhatIsAskedForHoldsAndTheCaretIsShown(long seed) {
    var random = new Random(seed);
    for (int step = 0; step < 5000; step++) {
      int first = 1 + random.nextInt(document.paragraphCount());
      int end = Math.min(document.paragraphCount(), first + random.nextInt(6));
      int at = random.nextInt(document.length() + 1);
      switch (random.nextInt(7)) {
        case 0, 1 -> {
          session.hide(first, end);
          assertTrue(IntStream.range(first, end).allMatch(hidden::hides));
        }
        case 2 -> {
          hidden.show(first, end);
          assertTrue(IntStream.range(first, end).noneMatch(hidden::hides));
        }
        case 3 -> session.select(Selection.at(at));
        case 4 -> session.undo();
        default ->
            document.replace(
                at,
                Math.min(document.length(), at + random.nextInt(6)),
                "x\n\ny\nz".substring(random.nextInt(7)));
      }
      assertTrue(
          !session.selection().isEmpty()
              || !hidden.hides(document.paragraphAt(session.selection().caret())),
          "step " + step);
    }
  }
}
