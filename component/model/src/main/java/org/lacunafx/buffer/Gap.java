package org.lacunafx.buffer;

import java.util.Objects;

/**
 * Where the gap is, and the only code that moves it. Every column has the same shape.
 *
 * <pre>
 *   column 0  [ a b . . . c d ]    Slot i of each column belongs to the same row.
 *   column 1  [ 0 0 . . . 1 1 ]    Slots in [start, end) mean nothing, and hold no references.
 *                   ^     ^        0 ≤ start ≤ end ≤ capacity
 *               start     end
 * </pre>
 *
 * <p>Callers check their arguments.
 */
final class Gap {
  private static final int MAX_CAPACITY = Integer.MAX_VALUE - 8;
  private static final int MIN_SPARE = 16;
  private static final int SMALL = 1 << 16;
  private static final int NEVER_SHRUNK = 256;

  int start;
  int end;
  int capacity;
  int size;
  Column<?>[] columns = {};

  /** Whether a large buffer grows by an eighth, to save memory, rather than by a half. */
  private final boolean frugal;

  /** What the first allocation must hold. */
  private int promisedCapacity;

  /** Tells room that was used and freed from room that was reserved and is yet to be used. */
  private int peakSize;

  Gap(int initialCapacity, boolean frugal) {
    this.promisedCapacity = checkCount(initialCapacity);
    this.frugal = frugal;
  }

  static int checkCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("A count cannot be negative, but was " + count);
    }
    return count;
  }

  int slotOf(int row) {
    Objects.checkIndex(row, size);
    return row < start ? row : row + (end - start);
  }

  /** How many rows from {@code row} on, short of {@code to}, lie side by side in the arrays. */
  int contiguous(int row, int to) {
    return (row < start ? Math.min(start, to) : to) - row;
  }

  int reportedCapacity() {
    return Math.max(capacity, promisedCapacity);
  }

  void moveTo(int row) {
    if (row == start) {
      return;
    }
    int width = end - start;
    if (width > 0) {
      int count = Math.abs(row - start);
      int from = row < start ? row : end;
      int to = row < start ? row + width : start;
      // Only the slots that were left and not filled again can hold stale references.
      int stale = Math.min(count, width);
      int staleFrom = row < start ? row : end + count - stale;
      for (Column<?> column : columns) {
        column.move(from, to, count);
        column.forget(staleFrom, staleFrom + stale);
      }
    }
    start = row;
    end = row + width;
  }

  /** Adds a row and returns its slot, which the caller must set in every column. */
  int open(int row) {
    if (start == end) {
      reserve(1, row);
    }
    moveTo(row);
    size++;
    return start++;
  }

  /** Removes a row and returns its slot, whose references the caller must drop. */
  int close(int row) {
    peakSize = Math.max(peakSize, size--);
    if (row < start) {
      moveTo(row + 1);
      return --start;
    }
    moveTo(row);
    return end++;
  }

  /** Replaces rows with {@code count} blank ones, and leaves the gap after them. */
  void splice(int from, int to, int count) {
    int removed = to - from;
    if (count - removed > end - start) {
      reserve(count - removed, to);
    }
    moveTo(Math.max(from, Math.min(start, to)));
    if (removed > 0) {
      int newEnd = end + (to - start);
      for (Column<?> column : columns) {
        column.forget(from, start);
        column.forget(end, newEnd);
      }
      end = newEnd;
      peakSize = Math.max(peakSize, size);
    }
    start = from + count;
    size += count - removed;
    if (count > 0) {
      blank(from, start);
    }
    if (removed > count) {
      giveBack();
    }
  }

  void insertAfter(int count) {
    reserve(count, start);
    end -= count;
    size += count;
    if (count > 0) {
      blank(end, end + count);
    }
  }

  /** Makes room for more rows. If that takes new arrays, their gap is at {@code gapRow}. */
  void reserve(int extra, int gapRow) {
    if (extra > end - start) {
      long needed = needed(extra);
      long grown = capacity + (long) (frugal && capacity > SMALL ? capacity / 8 : capacity / 2);
      long wanted = Math.max(grown, needed + needed / 64 + MIN_SPARE);
      reallocate(
          needed <= promisedCapacity ? promisedCapacity : (int) Math.min(wanted, MAX_CAPACITY),
          gapRow);
    }
  }

  void reserveExact(int extra) {
    if (extra > end - start) {
      reallocate(Math.max(needed(extra), promisedCapacity), start);
    }
  }

  void reallocate(int newCapacity, int gapRow) {
    // Allocate everything first, so that running out of memory changes nothing.
    Object[] arrays = new Object[columns.length];
    for (int i = 0; i < arrays.length; i++) {
      arrays[i] = columns[i].allocate(newCapacity);
    }
    int newEnd = gapRow + newCapacity - size;
    for (int i = 0; i < arrays.length; i++) {
      columns[i].copyRows(0, gapRow, arrays[i], 0);
      columns[i].copyRows(gapRow, size, arrays[i], newEnd);
      columns[i].slots = arrays[i];
    }
    start = gapRow;
    end = newEnd;
    capacity = newCapacity;
    promisedCapacity = 0;
    peakSize = size;
  }

  private int needed(int extra) {
    if (extra > MAX_CAPACITY - size) {
      throw new IllegalArgumentException(
          "Adding " + extra + " rows to " + size + " passes the limit of " + MAX_CAPACITY);
    }
    return size + extra;
  }

  private void blank(int fromSlot, int toSlot) {
    for (Column<?> column : columns) {
      column.blank(fromSlot, toSlot);
    }
  }

  void giveBack() {
    if (size < capacity / 4 && capacity > NEVER_SHRUNK && peakSize > capacity / 2) {
      try {
        reallocate(size + size / 2 + MIN_SPARE, start);
      } catch (OutOfMemoryError full) {
        peakSize = size; // The rows are gone, so the removal must not fail. The room stays.
      }
    }
  }
}
