package org.lacunafx.buffer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultiGapBufferTest {
  private record Row(int number, char letter, long wide, double real, String name) {
    static final Row BLANK = new Row(0, '\0', 0, 0, null);
  }

  private final MultiGapBuffer buffer = new MultiGapBuffer();
  private final IntColumn numbers = buffer.addIntColumn();
  private final CharColumn letters = buffer.addCharColumn();
  private final LongColumn wides = buffer.addLongColumn();
  private final DoubleColumn reals = buffer.addDoubleColumn();
  private final ReferenceColumn<String> names = buffer.addReferenceColumn();
  private final List<Row> oracle = new ArrayList<>();

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void agreesWithAPlainList(long seed) {
    var random = new Random(seed);
    for (int step = 0; step < 1500; step++) {
      int from = random.nextInt(oracle.size() + 1);
      int to = Math.min(oracle.size(), from + random.nextInt(step % 300 == 299 ? 2000 : 5));
      edit(random, from, to);
      for (int i = 0; i < 4 && !oracle.isEmpty(); i++) {
        write(random.nextInt(oracle.size()), random.nextInt(1 << Math.min(30, step / 50)));
      }
      assertEquals(oracle, rowsOf(buffer), "step " + step);
      assertEquals(
          oracle.stream().filter(row -> row.name != null).count(),
          Arrays.stream(names.array()).filter(Objects::nonNull).count(),
          "free slots hold no references");
    }
  }

  @ParameterizedTest(name = "widest value {0}")
  @ValueSource(ints = {0, 200, 0x1234, 0x123456})
  void bytesAreCopiedAcrossTheGapAtAnyWidth(int widest) {
    buffer.splice(0, 0, 6);
    numbers.set(0, widest);
    for (int gap = 0; gap <= 6; gap++) {
      buffer.moveGap(gap);
      assertArrayEquals(new byte[] {(byte) widest}, numbers.toBytes(0, 1));
      numbers.setBytes(1, 5, new byte[] {1, (byte) gap, -1, 4, 9});
      assertArrayEquals(new byte[] {(byte) widest, 1, (byte) gap, -1, 4, 0}, numbers.toBytes(0, 6));
      assertEquals(List.of(widest, 255), List.of(numbers.get(0), numbers.get(3)));
      assertArrayEquals(new byte[0], numbers.toBytes(6, 6));
    }
    assertThrows(IndexOutOfBoundsException.class, () -> numbers.setBytes(0, 3, new byte[2]));
    assertEquals(widest, numbers.get(0));
  }

  private void edit(Random random, int from, int to) {
    int count = random.nextInt(12);
    switch (random.nextInt(12)) {
      case 0 -> buffer.moveGap(from);
      case 1 -> {
        oracle.addAll(buffer.gapPosition(), Collections.nCopies(count, Row.BLANK));
        buffer.insertAfterGap(count);
      }
      case 2 -> {
        int[] rows = random.ints(count, 0, oracle.size() + 1).sorted().toArray();
        buffer.insertAtEach(rows);
        IntStream.range(0, count).forEach(i -> oracle.add(rows[i] + i, Row.BLANK));
      }
      case 3 -> {
        var expected = oracle.stream().filter(row -> row.number % 97 == 1).toList();
        assertEquals(expected, rowsOf(buffer.extractIf(row -> numbers.get(row) % 97 == 1)));
        oracle.removeAll(expected);
      }
      case 4 -> {
        int at = Math.max(0, oracle.size() - count);
        assertEquals(oracle.subList(at, oracle.size()), rowsOf(buffer.splitOff(at)));
        oracle.subList(at, oracle.size()).clear();
      }
      case 5 -> {
        if (from < oracle.size()) {
          buffer.swapRemove(from);
          Collections.swap(oracle, from, oracle.size() - 1);
          oracle.remove(oracle.size() - 1);
        }
      }
      case 6 -> {
        int end = from;
        while (end < to && oracle.get(end).number == oracle.get(from).number) {
          end++;
        }
        assertEquals(end, numbers.runEnd(from, to));
        buffer.trimToSize();
      }
      default -> {
        buffer.splice(from, to, count);
        oracle.subList(from, to).clear();
        oracle.addAll(from, Collections.nCopies(count, Row.BLANK));
      }
    }
  }

  private void write(int row, int value) {
    numbers.set(row, value);
    letters.setText(row, String.valueOf((char) value));
    wides.set(row, -value);
    reals.set(row, value / 2.0);
    names.set(row, "n" + value);
    oracle.set(row, new Row(value, (char) value, -value, value / 2.0, "n" + value));
  }

  private List<Row> rowsOf(MultiGapBuffer rows) {
    String text = rows.columnLike(letters).text(0, rows.size());
    var n = rows.columnLike(numbers);
    var w = rows.columnLike(wides);
    var r = rows.columnLike(reals);
    var s = rows.columnLike(names);
    return IntStream.range(0, rows.size())
        .mapToObj(i -> new Row(n.get(i), text.charAt(i), w.get(i), r.get(i), s.get(i)))
        .toList();
  }

  @Test
  void integerColumnsAreAsNarrowAsTheirValues() {
    buffer.insert(0, 4);
    var widths = new ArrayList<Integer>();
    int row = 0;
    for (int value : new int[] {0, 255, 65_535, -1}) {
      numbers.set(row++, value);
      widths.add(numbers.bytesPerRow());
    }
    assertEquals(List.of(0, 1, 2, 4), widths);
    assertEquals(List.of(0, 255, 65_535, -1), numbers.view(0, 4));
  }

  @Test
  void textWidensInTheMiddleOfAWriteAcrossTheGap() {
    buffer.insert(0, 4);
    buffer.moveGap(2);
    letters.setText(0, "café");
    assertEquals(1, letters.bytesPerRow());
    letters.setText(0, "abc€");
    assertEquals(2, letters.bytesPerRow());
    assertEquals("abc€", letters.text(0, 4));
    assertEquals(List.of(97, 98), letters.beforeGap());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ÿ", "Ā", "\uD83D"})
  void longTextIsNarrowedOnlyIfAllOfItFits(String last) {
    String text = "é".repeat(8191) + last;
    buffer.insert(0, text.length());
    letters.setText(0, text);
    assertEquals(text, letters.text(0, text.length()));
    assertEquals(last.equals("ÿ") ? 1 : 2, letters.bytesPerRow());
  }

  @Test
  void allocatesNothingUntilTheFirstInsert() {
    var rows = new MultiGapBuffer(1 << 20);
    ReferenceColumn<String> column = rows.addReferenceColumn();
    assertEquals(0, column.array().length);
    rows.addFirst();
    assertEquals(1 << 20, column.array().length);
  }

  @Test
  void drainsIntoABufferOfAnotherWidth() {
    buffer.insert(0, 3);
    numbers.fill(0, 2, 7);
    var target = buffer.emptyCopy();
    target.columnLike(numbers).set(target.addLast(), 100_000);
    assertEquals(2, buffer.drainWhile(row -> numbers.get(row) == 7, target));
    assertEquals(List.of(100_000, 7, 7), target.columnLike(numbers).view(0, 3));
    assertEquals(1, buffer.size());
  }

  @Test
  void aTypedRowRepeatsTheOneBeforeIt() {
    var rows = new MultiGapBuffer();
    CharColumn text = rows.addCharColumn();
    IntColumn styles = rows.addIntColumn();
    rows.insert(0, 2);
    text.setText(0, "ab");
    styles.set(0, 7);
    rows.trimToSize();
    text.insertLikePrevious(1, 'ж');
    text.insertLikePrevious(3, 'c');
    assertEquals("aжbc", text.text(0, 4));
    assertEquals(List.of(7, 7, 0, 0), styles.view(0, 4));
    assertThrows(IndexOutOfBoundsException.class, () -> text.insertLikePrevious(0, 'x'));
  }

  @Test
  void aBadRangeChangesNothing() {
    buffer.insert(0, 3);
    assertThrows(IndexOutOfBoundsException.class, () -> buffer.splice(2, 4, 1));
    assertThrows(IndexOutOfBoundsException.class, () -> buffer.removeAfterGap(1));
    assertThrows(IllegalArgumentException.class, () -> buffer.insert(0, Integer.MAX_VALUE));
    assertEquals(3, buffer.size());
  }
}
