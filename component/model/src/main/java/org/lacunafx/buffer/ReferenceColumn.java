package org.lacunafx.buffer;

import org.jspecify.annotations.Nullable;

/**
 * A column of objects. A row holds null until it is set, and a removed row lets go of its object.
 *
 * @param <E> the type of the objects
 */
public final class ReferenceColumn<E extends @Nullable Object> extends Column<@Nullable E> {
  private static final Object[] EMPTY = {};
  private static final Object[] NULLS = new Object[1024];

  ReferenceColumn(Gap gap) {
    super(gap);
    slots = allocate(gap.capacity);
  }

  /** Returns a row's object. */
  @SuppressWarnings("unchecked") // Only an E is ever stored.
  public @Nullable E get(int row) {
    return (E) array()[gap.slotOf(row)];
  }

  /** Sets a row's object. */
  public void set(int row, @Nullable E value) {
    array()[gap.slotOf(row)] = value;
  }

  @Nullable Object[] array() {
    return (Object[]) slots;
  }

  @Override
  @SuppressWarnings("NullAway") // It cannot see that this column's T is nullable.
  @Nullable E boxed(int row) {
    return get(row);
  }

  @Override
  Object allocate(int capacity) {
    return capacity == 0 ? EMPTY : new Object[capacity];
  }

  @Override
  Column<@Nullable E> sibling(Gap otherGap) {
    return new ReferenceColumn<E>(otherGap);
  }

  @Override
  void blank(int fromSlot, int toSlot) {
    // Slots in the gap are null already.
  }

  @Override
  void forget(int fromSlot, int toSlot) {
    // A fill pays the collector's barrier for each slot, and a copy only once.
    for (int at = fromSlot; at < toSlot; at += NULLS.length) {
      System.arraycopy(NULLS, 0, slots, at, Math.min(NULLS.length, toSlot - at));
    }
  }
}
