package org.lacunafx.buffer;

import java.util.Arrays;

/** A column of {@code long} values. */
public final class LongColumn extends Column<Long> {
  LongColumn(Gap gap) {
    super(gap);
    slots = allocate(gap.capacity);
  }

  /** Returns a row's value. */
  public long get(int row) {
    return ((long[]) slots)[gap.slotOf(row)];
  }

  /** Sets a row's value. */
  public void set(int row, long value) {
    ((long[]) slots)[gap.slotOf(row)] = value;
  }

  @Override
  Long boxed(int row) {
    return get(row);
  }

  @Override
  Object allocate(int capacity) {
    return new long[capacity];
  }

  @Override
  Column<Long> sibling(Gap otherGap) {
    return new LongColumn(otherGap);
  }

  @Override
  void blank(int fromSlot, int toSlot) {
    Arrays.fill((long[]) slots, fromSlot, toSlot, 0);
  }
}
