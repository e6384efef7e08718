package org.lacunafx.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the text, its positions, its events and its history to lists that are copied whole. */
class StyledTextPropertyTest {
  private record Cell(char character, int style) {}

  private record State(List<Cell> cells, List<Integer> paragraphs, List<Integer> positions) {
    State copy() {
      return new State(
          new ArrayList<>(cells), new ArrayList<>(paragraphs), new ArrayList<>(positions));
    }

    int paragraphAt(int offset) {
      return (int) cells.subList(0, offset).stream().filter(c -> c.character == '\n').count();
    }
  }

  private final StyledText<Integer, Integer> text = new StyledText<>(0, 0);
  private final StyledText<Integer, Integer> mirror = new StyledText<>(0, 0);
  private final List<Position> positions = new ArrayList<>();
  private State state;

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void agreesWithPlainLists(long seed) {
    var random = new Random(seed);
    text.addListener(change -> change.edits().forEach(mirror::apply));
    text.load(Fragment.of("x".repeat(30), 0, 0));
    for (int i = 0; i < 20; i++) {
      positions.add(text.track(random.nextInt(31), Bias.values()[i % 2]));
    }
    state = read(text);
    var undo = new ArrayDeque<State>();
    var redo = new ArrayDeque<State>();
    for (int step = 0; step < 1200; step++) {
      int choice = random.nextInt(10);
      if (choice < 3) {
        var from = choice < 2 ? undo : redo;
        var history = text.history();
        assertEquals(!from.isEmpty(), choice < 2 ? history.canUndo() : history.canRedo());
        if (!from.isEmpty()) {
          (choice < 2 ? redo : undo).push(state);
          state = from.pop();
          assertTrue((choice < 2 ? history.undo() : history.redo()).isPresent());
        }
      } else if (choice == 3) {
        State before = state.copy();
        assertThrows(ArithmeticException.class, () -> text.transact(() -> failAfterEdits(random)));
        state = before;
      } else {
        State before = state.copy();
        long revision = text.history().revision();
        text.transact(() -> IntStream.range(0, 1 + choice / 8).forEach(i -> edit(random)));
        if (text.history().revision() != revision) {
          undo.push(before);
          redo.clear();
        }
      }
      assertEquals(state, read(text), "step " + step);
      assertEquals(state, read(text.snapshot()), "snapshot at step " + step);
      assertEquals(text.snapshot(), mirror.snapshot(), "mirror at step " + step);
    }
  }

  private void failAfterEdits(Random random) {
    edit(random);
    edit(random);
    throw new ArithmeticException();
  }

  private void edit(Random random) {
    int from = random.nextInt(state.cells.size() + 1);
    int to = Math.min(state.cells.size(), from + random.nextInt(5));
    int first = state.paragraphAt(from);
    int end = state.paragraphAt(to) + 1;
    int style = random.nextInt(400);
    switch (random.nextInt(5)) {
      case 0 -> {
        text.restyle(from, to, old -> (old + style) % 400);
        state
            .cells
            .subList(from, to)
            .replaceAll(c -> new Cell(c.character, (c.style + style) % 400));
      }
      case 1 -> {
        text.restyleParagraphs(first, end, old -> style);
        state.paragraphs.subList(first, end).replaceAll(old -> style);
      }
      default -> {
        String inserted = "a\n\nb€\ncd".substring(random.nextInt(9));
        text.splice(from, to, Fragment.of(inserted, style, style));
        state.cells.subList(from, to).clear();
        state.cells.addAll(
            from, inserted.chars().mapToObj(c -> new Cell((char) c, style)).toList());
        state.paragraphs.subList(first, end).clear();
        state.paragraphs.addAll(first, Collections.nCopies(inserted.split("\n", -1).length, style));
        for (int i = 0; i < positions.size(); i++) {
          state.positions.set(i, moved(i, from, to, from + inserted.length()));
        }
      }
    }
  }

  private int moved(int position, int from, int to, int newEnd) {
    int offset = state.positions.get(position);
    if (offset < from || (offset == from && from < to)) {
      return offset;
    }
    if (offset > to || (offset == to && from < to)) {
      return offset - to + newEnd;
    }
    return positions.get(position).bias() == Bias.BEFORE ? from : newEnd;
  }

  private State read(StyledContent<Integer, Integer> content) {
    var cells = new ArrayList<Cell>();
    for (Run<Integer> run : content.runs(0, content.length())) {
      content
          .text(run.start(), run.end())
          .chars()
          .forEach(c -> cells.add(new Cell((char) c, run.style())));
    }
    var styles = new ArrayList<Integer>();
    var lines = new ArrayList<String>();
    for (Paragraph<Integer> paragraph : content.paragraphs(0, content.length())) {
      styles.add(paragraph.style());
      lines.add(content.text(paragraph.start(), paragraph.end()));
      assertEquals(paragraph.index(), content.paragraphAt(paragraph.end()));
    }
    assertEquals(List.of(content.text().split("\n", -1)), lines);
    return new State(
        cells, styles, new ArrayList<>(positions.stream().map(Position::offset).toList()));
  }
}
