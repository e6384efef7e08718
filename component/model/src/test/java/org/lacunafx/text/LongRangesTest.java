package org.lacunafx.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long ranges of short runs are kept in another form, and shared. Neither may show. */
class LongRangesTest {
  private record State(String text, List<Integer> styles) {}

  private static final String LINES = "one\n\ntwo and six\nten\n".repeat(1500);

  private final StyledText<String, Integer> text = new StyledText<>("p", 0);
  private final StyledText<String, Integer> mirror = new StyledText<>("p", -1);
  private final List<Change<String, Integer>> changes = new ArrayList<>();
  private State state = new State(LINES, Collections.nCopies(LINES.length(), 0));

  LongRangesTest() {
    text.addListener(change -> change.edits().forEach(mirror::apply));
    text.load(Fragment.of(LINES, "p", 0));
    text.addListener(changes::add);
  }

  /** 150 styles make the palette sweep, and 400 do not fit in a byte. */
  @ParameterizedTest(name = "seed {0}, {1} styles")
  @CsvSource({"1, 3", "2, 3", "3, 150", "4, 150", "5, 250", "6, 400"})
  void agreesWithPlainLists(long seed, int styleCount) {
    var random = new Random(seed);
    var undo = new ArrayDeque<State>();
    var kept = text.snapshot();
    State keptState = state;
    for (int step = 0; step < 60; step++) {
      if (random.nextInt(4) == 0 && !undo.isEmpty()) {
        text.history().undo();
        assertEquals(undo.element(), read(text.snapshot()), "undo at step " + step);
        if (random.nextBoolean()) {
          text.history().redo();
        } else {
          state = undo.pop();
        }
      } else {
        State before = state;
        long revision = text.history().revision();
        text.transact(() -> edit(random, styleCount));
        if (text.history().revision() != revision) {
          undo.push(before);
        }
      }
      assertEquals(state, read(text), "step " + step);
      assertEquals(state, read(text.snapshot()), "snapshot at step " + step);
      assertEquals(text.snapshot(), mirror.snapshot(), "mirror at step " + step);
      assertEquals(keptState, read(kept), "the snapshot before step " + step);
      kept = text.snapshot();
      keptState = state;
    }
  }

  private void edit(Random random, int styleCount) {
    int length = text.length();
    int from = random.nextBoolean() ? 0 : random.nextInt(length / 3);
    int to = random.nextBoolean() ? length : length - random.nextInt(length / 3);
    var styles = new ArrayList<>(state.styles);
    var characters = new StringBuilder(state.text);
    switch (random.nextInt(5)) {
      case 0 -> {
        text.replace(from, from + 2, "\nx", 1);
        characters.replace(from, from + 2, "\nx");
        styles.subList(from, from + 2).replaceAll(old -> 1);
      }
      case 1 -> {
        text.splice(length - (to - from), length, text.snapshot().slice(from, to));
        characters.replace(length - (to - from), length, state.text.substring(from, to));
        Collections.copy(
            styles.subList(length - (to - from), length), state.styles.subList(from, to));
      }
      case 2 -> {
        text.restyle(from, from + 3, old -> 2);
        styles.subList(from, from + 3).replaceAll(old -> 2);
      }
      default -> {
        int base = random.nextInt(3) * styleCount / 2;
        var choices = IntStream.range(base, base + styleCount).boxed().toList();
        int longest = random.nextInt(5) == 0 ? 300 : 20;
        int[] ends =
            IntStream.iterate(from, end -> end <= to, end -> end + random.nextInt(longest))
                .toArray();
        int[] indexes = random.ints(ends.length, 0, styleCount).toArray();
        text.restyle(from, ends, indexes, choices);
        for (int run = 1; run < ends.length; run++) {
          Collections.fill(styles.subList(ends[run - 1], ends[run]), choices.get(indexes[run]));
        }
      }
    }
    state = new State(characters.toString(), styles);
  }

  private static State read(StyledContent<String, Integer> content) {
    var styles = new ArrayList<Integer>();
    for (Run<Integer> run : content.runs(0, content.length())) {
      assertTrue(styles.isEmpty() || !styles.get(styles.size() - 1).equals(run.style()));
      styles.addAll(Collections.nCopies(run.length(), run.style()));
    }
    String all = content.text();
    assertArrayEquals(
        IntStream.rangeClosed(0, all.length())
            .filter(i -> i == 0 || all.charAt(i - 1) == '\n')
            .toArray(),
        IntStream.range(0, content.paragraphCount()).map(content::paragraphStart).toArray());
    return new State(all, styles);
  }

  private void stripe(StyledText<String, Integer> target, List<Integer> styles) {
    int[] ends = IntStream.rangeClosed(1, LINES.length() / 3).map(run -> 3 * run).toArray();
    target.restyle(0, ends, IntStream.range(0, ends.length).map(run -> run % 2).toArray(), styles);
  }

  @Test
  void theSameStylesAgainAreNoEdit() {
    stripe(text, List.of(1, 2));
    stripe(text, List.of(1, 2));
    assertEquals(1, changes.size());
    var edit = (Edit.Restyle<String, Integer>) changes.get(0).edits().get(0);
    assertEquals(text.runs(0, text.length()), edit.runs());
  }

  @Test
  void fragmentsAreEqualWhateverTheirFormOrPalette() {
    stripe(text, List.of(1, 2));
    var dense = text.slice(0, text.length());
    assertInstanceOf(StyleBytes.class, dense.styles);
    var built = new FragmentBuilder<>("p", 0).append(dense).build();
    assertInstanceOf(Runs.class, built.styles);
    assertEquals(built, dense);
    assertEquals(dense, built);
    assertEquals(built.hashCode(), dense.hashCode());

    // The same ids, with other meanings; then other ids, with the same meanings.
    var other = new StyledText<>("p", 0);
    other.load(Fragment.of(LINES, "p", 0));
    stripe(other, List.of(2, 1));
    assertFalse(dense.equals(other.snapshot()));
    stripe(other, List.of(1, 2));
    assertEquals(dense, other.snapshot());
  }

  @Test
  void regionsMatchWhenTheirSlicesAreEqual() {
    stripe(text, List.of(1, 2));
    var before = text.snapshot();
    text.restyle(900, 901, old -> 3);
    text.restyleParagraphs(300, 301, old -> "q");
    text.replace(2000, 2001, "?");
    var dense = text.snapshot();
    var random = new Random(1);
    int matched = 0;
    for (var after : List.of(dense, new FragmentBuilder<>("p", 0).append(dense).build())) {
      for (int i = 0; i < 1000; i++) {
        int from = random.nextInt(2500);
        int otherFrom = from + 21 * random.nextInt(3);
        int length = random.nextInt(400);
        boolean equal =
            before.slice(from, from + length).equals(after.slice(otherFrom, otherFrom + length));
        assertEquals(equal, before.regionMatches(from, after, otherFrom, length), "try " + i);
        assertEquals(equal, after.regionMatches(otherFrom, before, from, length), "try " + i);
        matched += equal ? 1 : 0;
      }
    }
    assertTrue(matched > 500 && matched < 1500, matched + " matched");
    assertThrows(
        IndexOutOfBoundsException.class, () -> before.regionMatches(1, dense, 0, LINES.length()));
  }

  @Test
  void restylingDoesNotCopyTheTextAgain() {
    text.replace(0, 1, "O");
    String whole = text.text();
    stripe(text, List.of(1, 2));
    assertSame(whole, text.snapshot().text());
  }

  @Test
  void aBadTableOfRunsChangesNothing() {
    refused("There are 2 ends of runs, but 1 indexes of styles", new int[] {5, 6}, new int[] {0});
    refused("Run 1 ends at 4, before its start, 5", new int[] {5, 4}, new int[] {0, 1});
    refused("Run 0 ends at 1, before its start, 2", new int[] {1}, new int[] {0});
    refused("Run 1 has style 2, but there are 2", new int[] {5, 6}, new int[] {0, 2});
    refused("Run 0 has style -1, but there are 2", new int[] {5}, new int[] {-1});
    refused(
        "Range 2..40000 ends past the document's length, 31500", new int[] {40_000}, new int[] {0});
    assertTrue(text.restyle(2, new int[0], new int[0], List.of()));
    assertEquals(List.of(), changes);
  }

  private void refused(String message, int[] ends, int[] indexes) {
    var error =
        assertThrows(RuntimeException.class, () -> text.restyle(2, ends, indexes, List.of(1, 2)));
    assertEquals(message, error.getMessage());
  }
}
