package org.lacunafx.buffer;

import java.util.Arrays;

/** A column of {@code double} values. */
public final class DoubleColumn extends Column<Double> {
  DoubleColumn(Gap gap) {
    super(gap);
    slots = allocate(gap.capacity);
  }

  /** Returns a row's value. */
  public double get(int row) {
    return ((double[]) slots)[gap.slotOf(row)];
  }

  /** Sets a row's value. */
  public void set(int row, double value) {
    ((double[]) slots)[gap.slotOf(row)] = value;
  }

  @Override
  Double boxed(int row) {
    return get(row);
  }

  @Override
  Object allocate(int capacity) {
    return new double[capacity];
  }

  @Override
  Column<Double> sibling(Gap otherGap) {
    return new DoubleColumn(otherGap);
  }

  @Override
  void blank(int fromSlot, int toSlot) {
    Arrays.fill((double[]) slots, fromSlot, toSlot, 0);
  }
}
