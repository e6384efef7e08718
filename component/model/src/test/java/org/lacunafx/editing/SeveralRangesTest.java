package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Selection;

class SeveralRangesTest {
  private static EditSession parse(String notation) {
    var session = Notation.parse("|");
    var ranges = new ArrayList<Selection>();
    var text = new StringBuilder();
    int anchor = 0;
    for (char c : notation.toCharArray()) {
      switch (c) {
        case '|' -> ranges.add(Selection.at(text.length()));
        case '[' -> anchor = text.length();
        case ']' -> ranges.add(new Selection(anchor, text.length()));
        default -> text.append(c);
      }
    }
    session.document().load(RichDocument.of(text.toString()).snapshot());
    session.select(SelectionSet.of(ranges));
    return session;
  }

  private static String print(EditSession session) {
    var text = new StringBuilder(session.document().text());
    for (int i = session.ranges().size() - 1; i >= 0; i--) {
      Selection range = session.ranges().get(i);
      text.insert(range.to(), range.isEmpty() ? "|" : "]")
          .insert(range.from(), range.isEmpty() ? "" : "[");
    }
    return text.toString();
  }

  /** The action must be one step, which undo and redo cross with every range. */
  private static void check(Consumer<EditSession> action, String before, String after) {
    EditSession session = parse(before);
    action.accept(session);
    assertEquals(after, print(session));
    session.undo();
    assertEquals(before, print(session));
    session.redo();
    assertEquals(after, print(session));
  }

  @Test
  void aWordTypedAtEveryCaretIsOneStep() {
    check(it -> List.of("x", "y", "z").forEach(it::type), "a|b\n[cd]e|", "axyz|b\nxyz|exyz|");
    check(EditSession::enter, "a|b|", "a\n|b\n|");
  }

  @Test
  void caretsThatMeetBecomeOneAndUndoPartsThem() {
    check(it -> it.runTyping(Deleting::backward), "a|b|c", "|c");
    check(it -> it.runTyping(Deleting::forward), "|a|bc", "|c");
    assertEquals("[ab]c", print(parse("[ab]|c")));
  }

  @Test
  void aCaretInsideWhatAnotherDeletedDeletesNoMore() {
    check(
        it -> it.run((text, at) -> Deleting.forwardTo(text, at, Words.nextStart(text, at.caret()))),
        "|ab|cd ef",
        "|ef");
  }

  @Test
  void aParagraphWithTwoCaretsIsIndentedOnce() {
    EditSession session = parse("a|b|\nc|");
    session.run(Formatting::indent);
    assertEquals(1, session.document().paragraphStyle(0).indent());
    assertEquals(1, session.document().paragraphStyle(1).indent());
    check(it -> it.run(CodeIndent.TABS::remove), "\t\ta|b|", "\ta|b|");
  }

  @Test
  void eachCaretTypesInItsOwnStyle() {
    EditSession session = parse("a| b|");
    session.document().restyle(0, 1, it -> it.withBold(true));
    session.type("x");
    assertTrue(session.document().styleAt(1).bold());
    assertFalse(session.document().styleAt(4).bold());
  }

  @Test
  void aFailureAtOneRangeTakesBackAll() {
    EditSession session = parse("a|b|c|");
    assertThrows(
        ArithmeticException.class,
        () ->
            session.runEach(
                index ->
                    (text, at) -> Typing.insert(text, at, "" + 2 / (2 - index), TextStyle.PLAIN)));
    assertEquals("a|b|c|", print(session));
  }

  @Test
  void undoStopsAtWhatWasSavedInTheMiddleOfAWord() {
    EditSession session = parse("|-|");
    session.type("a");
    long saved = session.document().history().revision();
    session.type("b");
    session.type("c");
    session.document().history().markSaved(saved);
    session.undo();
    assertEquals("a-a", session.document().text());
    assertFalse(session.document().history().isModified());
    session.undo();
    assertEquals("|-|", print(session));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aSweepAgreesWithMovingEveryRangeAtEveryEdit(long seed) {
    var random = new Random(seed);
    for (int round = 0; round < 200; round++) {
      EditSession session = parse("ab|c[de]f\n|g".repeat(4));
      RichDocument document = session.document();
      var naive = new ArrayList<>(session.ranges());
      document.addFollower(change -> naive.replaceAll(it -> SelectionSet.follow(it, change)));
      session.runEach(
          index ->
              (text, at) -> {
                assertEquals(naive.get(index), at);
                int from = random.nextInt(text.length() + 1);
                text.replace(
                    from,
                    Math.min(text.length(), from + random.nextInt(4)),
                    "xyz".substring(random.nextInt(3)));
                naive.set(index, random.nextInt(9) == 0 ? Selection.at(from) : naive.get(index));
                return naive.get(index);
              });
      assertEquals(SelectionSet.of(naive).tidied().ranges(), session.ranges());
    }
  }

  @Test
  void codeIsIndentedAsItIsTyped() {
    var code = new CodeIndent("  ", "{(", "})");
    check(it -> it.run(code::newLine), "  a| b\nif {|", "  a\n  |b\nif {\n  |");
    check(it -> it.run(code::newLine), " f(|)", " f(\n   |\n )");
    check(it -> it.run(code::newLine), "  |", "\n  |");
    check(
        it -> it.run((text, at) -> code.close(text, at, "}")),
        "  {\n    a\n\n    |",
        "  {\n    a\n\n  }|");
    check(it -> it.run((text, at) -> code.close(text, at, "}")), "  {\n  |\nb|", "  {\n  }|\nb}|");
    check(it -> it.run(code::tab), "a|\n|", "a |\n  |");
    check(it -> it.run(code::tab), "[a\n\nb]", "[  a\n\n  b]");
  }
}
