package org.lacunafx.buffer;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One array of a {@link MultiGapBuffer}, which makes it and decides how many rows it has. A new row
 * holds zero or null.
 *
 * @param <T> the type of a value, boxed if need be
 */
public abstract sealed class Column<T extends @Nullable Object>
    permits IntColumn, LongColumn, DoubleColumn, ReferenceColumn {
  /** Stands for the array of a column that needs none, because every value in it is zero. */
  static final Object NO_ARRAY = new Object();

  final Gap gap;
  Object slots = NO_ARRAY;

  Column(Gap gap) {
    this.gap = gap;
  }

  /** Returns a read-only view of some rows. It copies nothing, so it shows later changes. */
  public final List<T> view(int from, int to) {
    Objects.checkFromToIndex(from, to, gap.size);
    return new AbstractList<T>() {
      @Override
      public T get(int index) {
        return boxed(from + Objects.checkIndex(index, size()));
      }

      @Override
      public int size() {
        return to - from;
      }
    };
  }

  /** Returns a {@linkplain #view view} of the rows that are now before the gap. */
  public final List<T> beforeGap() {
    return view(0, gap.start);
  }

  /** Returns a {@linkplain #view view} of the rows that are now after the gap. */
  public final List<T> afterGap() {
    return view(gap.start, gap.size);
  }

  abstract T boxed(int row);

  /** Makes an array of the kind that this column now uses. */
  abstract Object allocate(int capacity);

  /** Makes an empty column of the same class for another buffer. */
  abstract Column<T> sibling(Gap otherGap);

  /** Prepares slots that have just left the gap. */
  abstract void blank(int fromSlot, int toSlot);

  /** Lets go of whatever slots that have just joined the gap refer to. */
  void forget(int fromSlot, int toSlot) {}

  /** Copies rows over rows of a sibling, which lie just before its gap. */
  void copyRowsTo(int from, int to, Column<?> sibling, int targetRow) {
    copyRows(from, to, sibling.slots, targetRow);
  }

  final void move(int fromSlot, int toSlot, int count) {
    if (slots != NO_ARRAY) {
      System.arraycopy(slots, fromSlot, slots, toSlot, count);
    }
  }

  final void copyRows(int from, int to, Object array, int index) {
    for (int row = from; row < to && slots != NO_ARRAY; ) {
      int count = gap.contiguous(row, to);
      System.arraycopy(slots, gap.slotOf(row), array, index + row - from, count);
      row += count;
    }
  }
}
