package org.lacunafx.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table whose columns are parallel arrays around one shared gap. The buffer adds and removes
 * rows; its columns read and write them.
 *
 * <pre>{@code
 * MultiGapBuffer rows = new MultiGapBuffer();
 * CharColumn letters = rows.addCharColumn();
 * IntColumn styles = rows.addIntColumn();
 * rows.insert(0, 5);
 * letters.setText(0, "Hello");
 * styles.fill(0, 5, 1);
 * }</pre>
 *
 * <p>An edit takes time in proportion to its size plus its distance from the last one. Nothing is
 * allocated until the first insert, and a buffer that falls to a quarter of what it held gives
 * memory back. Ranges are half-open. A bad argument, or a predicate that throws, changes nothing.
 */
public final class MultiGapBuffer {
  /** Compares two rows of one buffer. */
  @FunctionalInterface
  public interface RowComparison {
    /** Returns whether the rows count as the same. */
    boolean same(int earlierRow, int laterRow);
  }

  final Gap gap;

  /** Makes a buffer with no rows and no columns. */
  public MultiGapBuffer() {
    this(0);
  }

  /** Makes a buffer whose first insert allocates room for this many rows. */
  public MultiGapBuffer(int initialCapacity) {
    this(new Gap(initialCapacity, true));
  }

  MultiGapBuffer(Gap gap) {
    this.gap = gap;
  }

  // Columns

  /** Adds a column of integers, which takes no memory until one is not zero. */
  public IntColumn addIntColumn() {
    return attach(new IntColumn(gap));
  }

  /** Adds a column of UTF-16 units. */
  public CharColumn addCharColumn() {
    return attach(new CharColumn(gap));
  }

  /** Adds a column of longs. */
  public LongColumn addLongColumn() {
    return attach(new LongColumn(gap));
  }

  /** Adds a column of doubles. */
  public DoubleColumn addDoubleColumn() {
    return attach(new DoubleColumn(gap));
  }

  /** Adds a column of objects. */
  public <E extends @Nullable Object> ReferenceColumn<E> addReferenceColumn() {
    return attach(new ReferenceColumn<E>(gap));
  }

  /** Removes a column, which must not be used again. */
  public void removeColumn(Column<?> column) {
    if (!Arrays.asList(gap.columns).contains(column)) {
      throw new IllegalArgumentException("The column is not one of this buffer's");
    }
    gap.columns = Arrays.stream(gap.columns).filter(c -> c != column).toArray(Column<?>[]::new);
  }

  /** Returns a buffer with no rows, and columns like this one's. */
  public MultiGapBuffer emptyCopy() {
    MultiGapBuffer copy = new MultiGapBuffer();
    for (Column<?> column : gap.columns) {
      copy.attach(column.sibling(copy.gap));
    }
    return copy;
  }

  /**
   * Returns the column that stands here where the given one stands in its own buffer. This is how
   * to read the result of {@link #splitOff}, {@link #extractIf} or {@link #emptyCopy}.
   */
  @SuppressWarnings("unchecked") // The classes are compared first.
  public <C extends Column<?>> C columnLike(C column) {
    int index = Arrays.asList(column.gap.columns).indexOf(column);
    if (index < 0
        || index >= gap.columns.length
        || gap.columns[index].getClass() != column.getClass()) {
      throw new IllegalArgumentException("This buffer has no column like that one");
    }
    return (C) gap.columns[index];
  }

  private <C extends Column<?>> C attach(C column) {
    gap.columns = Arrays.copyOf(gap.columns, gap.columns.length + 1);
    gap.columns[gap.columns.length - 1] = column;
    return column;
  }

  // Size and memory

  /** Returns the number of rows. */
  public int size() {
    return gap.size;
  }

  /** Returns whether there are no rows. */
  public boolean isEmpty() {
    return gap.size == 0;
  }

  /** Returns how many rows fit before the buffer must grow. */
  public int capacity() {
    return gap.reportedCapacity();
  }

  /** Makes room for at least this many more rows, and spare room so that growth is amortised. */
  public void reserve(int extra) {
    gap.reserve(Gap.checkCount(extra), gap.start);
  }

  /** Makes room for this many more rows, and no spare room. */
  public void reserveExact(int extra) {
    gap.reserveExact(Gap.checkCount(extra));
  }

  /** Gives back all spare room. */
  public void trimToSize() {
    if (capacity() > size()) {
      gap.reallocate(size(), gap.start);
    }
  }

  // The gap

  /** Returns how many rows lie before the gap. */
  public int gapPosition() {
    return gap.start;
  }

  /** Moves the gap to just before a row, or to the end. */
  public void moveGap(int row) {
    gap.moveTo(checkPosition(row));
  }

  /** Inserts blank rows just before the gap, as typing does. */
  public void insertBeforeGap(int count) {
    insert(gap.start, count);
  }

  /** Inserts blank rows just after the gap. */
  public void insertAfterGap(int count) {
    gap.insertAfter(Gap.checkCount(count));
  }

  /** Removes the rows just before the gap, as Backspace does. */
  public void removeBeforeGap(int count) {
    remove(gap.start - count, gap.start);
  }

  /** Removes the rows just after the gap, as Delete does. */
  public void removeAfterGap(int count) {
    remove(gap.start, gap.start + count);
  }

  // Inserting and removing

  /** Inserts blank rows before a row, or at the end. */
  public void insert(int row, int count) {
    splice(row, row, count);
  }

  /**
   * Inserts one blank row before each of the given rows, in one pass. New row {@code i} ends up at
   * {@code sortedRows[i] + i}.
   *
   * @param sortedRows places in the buffer as it is now, ascending; they may repeat
   */
  public void insertAtEach(int... sortedRows) {
    int count = sortedRows.length;
    for (int i = 0; i < count; i++) {
      if (checkPosition(sortedRows[i]) < sortedRows[Math.max(0, i - 1)]) {
        throw new IllegalArgumentException(
            "Indexes must ascend, but " + sortedRows[i] + " follows " + sortedRows[i - 1]);
      }
    }
    if (count == 0) {
      return;
    }
    gap.reserve(count, sortedRows[0]);
    boolean forward = gap.start - sortedRows[0] <= sortedRows[count - 1] - gap.start;
    for (int i = 0; i < count; i++) {
      gap.moveTo(forward ? sortedRows[i] + i : sortedRows[count - 1 - i]);
      if (forward) {
        insertBeforeGap(1);
      } else {
        insertAfterGap(1);
      }
    }
  }

  /** Adds a blank row at the start. */
  public void addFirst() {
    gap.moveTo(0);
    gap.insertAfter(1);
  }

  /** Adds a blank row at the end and returns its index. */
  public int addLast() {
    insert(size(), 1);
    return size() - 1;
  }

  /** Removes the first row, or throws {@link NoSuchElementException}. */
  public void removeFirst() {
    checkNotEmpty();
    remove(0, 1);
  }

  /** Removes the last row, or throws {@link NoSuchElementException}. */
  public void removeLast() {
    checkNotEmpty();
    truncate(size() - 1);
  }

  /** Removes a range of rows. */
  public void remove(int from, int to) {
    splice(from, to, 0);
  }

  /** Removes a row by moving the last row into its place. */
  public void swapRemove(int row) {
    int slot = gap.slotOf(row);
    for (Column<?> column : gap.columns) {
      column.move(gap.slotOf(size() - 1), slot, 1);
    }
    removeLast();
  }

  /** Replaces a range with {@code count} blank rows, and leaves the gap after them. */
  public void splice(int from, int to, int count) {
    Objects.checkFromToIndex(from, to, gap.size);
    gap.splice(from, to, Gap.checkCount(count));
  }

  /** Keeps only the first rows. A size beyond the present one changes nothing. */
  public void truncate(int size) {
    if (Gap.checkCount(size) < size()) {
      remove(size, size());
    }
  }

  /** Removes every row. */
  public void clear() {
    truncate(0);
  }

  /** Removes the rows from {@code row} on, and returns them as a new buffer. */
  public MultiGapBuffer splitOff(int row) {
    MultiGapBuffer tail = emptyCopy();
    appendTo(tail, checkPosition(row), size());
    truncate(row);
    return tail;
  }

  // Removing by test

  /** Removes each row that is the same as the last one kept before it. Returns how many. */
  public int removeAdjacentDuplicates(RowComparison comparison) {
    BitSet duplicates = new BitSet();
    int kept = 0;
    for (int row = 1; row < size(); row++) {
      if (comparison.same(kept, row)) {
        duplicates.set(row);
      } else {
        kept = row;
      }
    }
    return removeAll(duplicates);
  }

  /** Removes the rows that do not match, and returns how many. */
  public int retainIf(IntPredicate test) {
    return removeAll(matching(test.negate()));
  }

  /** Removes the rows that match, and returns them as a new buffer. */
  public MultiGapBuffer extractIf(IntPredicate test) {
    BitSet rows = matching(test);
    MultiGapBuffer extracted = emptyCopy();
    for (int from = rows.nextSetBit(0); from >= 0; ) {
      int to = rows.nextClearBit(from);
      appendTo(extracted, from, to);
      from = rows.nextSetBit(to);
    }
    removeAll(rows);
    return extracted;
  }

  /** Counts the leading rows that match. */
  public int countWhile(IntPredicate test) {
    int count = 0;
    while (count < size() && test.test(count)) {
      count++;
    }
    return count;
  }

  /** Removes the leading rows that match, and returns how many. */
  public int dropWhile(IntPredicate test) {
    int count = countWhile(test);
    remove(0, count);
    return count;
  }

  /**
   * Moves the leading rows that match to the end of another buffer, and returns how many.
   *
   * @param target a buffer with columns like this one's, such as an {@link #emptyCopy}
   */
  public int drainWhile(IntPredicate test, MultiGapBuffer target) {
    if (target == this || target.gap.columns.length != gap.columns.length) {
      throw new IllegalArgumentException("The target must be another buffer with the same columns");
    }
    int count = countWhile(test);
    appendTo(target, 0, count);
    remove(0, count);
    return count;
  }

  /** Starts a forward pass that can edit as it goes. */
  public RowScan scan() {
    return new RowScan(this);
  }

  private void appendTo(MultiGapBuffer target, int from, int to) {
    List<Column<?>> siblings = new ArrayList<>();
    for (Column<?> column : gap.columns) {
      siblings.add(target.columnLike(column));
    }
    int targetRow = target.size();
    target.insert(targetRow, to - from);
    for (int i = 0; i < siblings.size(); i++) {
      gap.columns[i].copyRowsTo(from, to, siblings.get(i), targetRow);
    }
  }

  private BitSet matching(IntPredicate test) {
    BitSet rows = new BitSet();
    IntStream.range(0, size()).filter(test).forEach(rows::set);
    return rows;
  }

  private int removeAll(BitSet rows) {
    for (int last = rows.length() - 1; last >= 0; ) {
      int kept = rows.previousClearBit(last);
      remove(kept + 1, last + 1);
      last = rows.previousSetBit(kept);
    }
    return rows.cardinality();
  }

  int checkPosition(int row) {
    if (row < 0 || row > gap.size) {
      throw new IndexOutOfBoundsException("Index " + row + " is outside 0.." + gap.size);
    }
    return row;
  }

  void checkNotEmpty() {
    if (isEmpty()) {
      throw new NoSuchElementException("The buffer is empty");
    }
  }
}
