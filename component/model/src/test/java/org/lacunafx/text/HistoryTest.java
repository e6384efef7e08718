package org.lacunafx.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private final StyledText<String, String> text = new StyledText<>("", "");
  private final History history = text.history();
  private Selection caret = Selection.at(0);
  private long seconds;

  @BeforeEach
  void stopTheClock() {
    history.steps.clock = () -> TimeUnit.SECONDS.toNanos(seconds);
  }

  /** A less-than sign is Backspace. */
  private void type(String keys) {
    for (char key : keys.toCharArray()) {
      int to = caret.caret();
      int from = key == '<' ? to - 1 : to;
      String typed = key == '<' ? "" : String.valueOf(key);
      Supplier<Selection> edit =
          () -> {
            text.replace(from, to, typed);
            return Selection.at(from + typed.length());
          };
      caret = text.transactTyping(caret, edit).orElseThrow();
    }
  }

  private List<String> undoAll() {
    var states = new ArrayList<String>();
    while (history.canUndo()) {
      history.undo();
      states.add(text.text());
    }
    return states;
  }

  @Test
  void typingMergesIntoWords() {
    type("one  two\nsix");
    assertEquals(List.of("one  two\n", "one  two", "one  ", ""), undoAll());
  }

  @Test
  void deletingIsAStepOfItsOwn() {
    type("abcd<<x");
    assertEquals(List.of("ab", "abcd", ""), undoAll());
  }

  @Test
  void aPauseOrACaretMoveEndsAStep() {
    type("ab");
    seconds += 2;
    type("cd");
    history.endStep();
    type("ef");
    caret = Selection.at(0);
    type("gh");
    assertEquals(List.of("abcdef", "abcd", "ab", ""), undoAll());
  }

  @Test
  void undoAndRedoRestoreTheSelection() {
    text.load(Fragment.of("abcdef", "", ""));
    text.transact(new Selection(5, 2), () -> Selection.at(text.replace(2, 5, "x") ? 3 : 0));
    assertEquals(Optional.of(new Selection(5, 2)), history.undo());
    assertEquals(Optional.empty(), history.undo(), "nothing lies behind a load");
    assertEquals(Optional.of(Selection.at(3)), history.redo());
  }

  @Test
  void undoFindsTheSavedStateEvenInsideAWord() {
    type("ab");
    history.markSaved();
    type("cd");
    assertTrue(history.isModified());
    history.undo();
    assertFalse(history.isModified());
    caret = history.undo().orElseThrow();
    type("ab");
    assertTrue(history.isModified());
  }

  @Test
  void typingDuringASaveStaysUnsaved() {
    type("ab");
    text.snapshot();
    long revision = history.revision();
    type("c");
    history.markSaved(revision);
    assertTrue(history.isModified());
    history.undo();
    assertFalse(history.isModified());
  }

  @Test
  void theOldestStepsGoFirstAndTheNewestIsKept() {
    assertEquals(64L << 20, history.memoryLimit());
    history.setMemoryLimit(5000);
    IntStream.range(0, 10).forEach(i -> text.replace(0, 0, "x".repeat(1000)));
    assertEquals(2, undoAll().size());
    text.replace(0, 0, "y".repeat(10_000));
    assertEquals(List.of("x".repeat(8000)), undoAll());
  }

  @Test
  void withHistoryOffTheDocumentIsStillModified() {
    history.setEnabled(false);
    type("a");
    assertFalse(history.canUndo());
    assertTrue(history.isModified());
  }
}
