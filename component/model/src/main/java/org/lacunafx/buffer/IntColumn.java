package org.lacunafx.buffer;

import java.util.Arrays;
import java.util.Objects;

/**
 * A column of integers that is as narrow as its values allow: no bytes a row while all are zero,
 * one up to 255, two up to 65,535, and otherwise four. It widens when a value needs it.
 */
public sealed class IntColumn extends Column<Integer> permits CharColumn {
  private int width;

  IntColumn(Gap gap) {
    super(gap);
  }

  /** Returns how many bytes a row takes now: 0, 1, 2 or 4. */
  public final int bytesPerRow() {
    return width;
  }

  /** Returns a row's value. */
  public final int get(int row) {
    return read(slots, gap.slotOf(row));
  }

  /** Sets a row's value. */
  public final void set(int row, int value) {
    int slot = gap.slotOf(row);
    widenFor(value);
    write(slots, slot, value);
  }

  /** Gives every row of a range the same value. */
  public final void fill(int from, int to, int value) {
    Objects.checkFromToIndex(from, to, gap.size);
    if (from < to) {
      widenFor(value);
      int split = Math.max(from, Math.min(gap.start, to));
      fillSlots(from, split, value);
      fillSlots(split + (gap.end - gap.start), to + (gap.end - gap.start), value);
    }
  }

  /** Returns the lowest byte of each row of a range. */
  public final byte[] toBytes(int from, int to) {
    Objects.checkFromToIndex(from, to, gap.size);
    byte[] values = new byte[to - from];
    if (width <= 1) {
      copyRows(from, to, values, 0);
    } else {
      for (int row = from; row < to; row++) {
        values[row - from] = (byte) get(row);
      }
    }
    return values;
  }

  /** Sets the rows of a range from the start of an array, reading each byte as 0 to 255. */
  public final void setBytes(int from, int to, byte[] values) {
    Objects.checkFromToIndex(from, to, gap.size);
    Objects.checkFromIndexSize(0, to - from, values.length);
    for (int row = from; row < to; ) {
      widenFor(1);
      int slot = gap.slotOf(row);
      int count = gap.contiguous(row, to);
      if (slots instanceof byte[] bytes) {
        System.arraycopy(values, row - from, bytes, slot, count);
      } else {
        for (int i = 0; i < count; i++) {
          write(slots, slot + i, values[row - from + i] & 0xFF);
        }
      }
      row += count;
    }
  }

  /** Adds an amount to every row of a range, wrapping on overflow as {@code int} does. */
  public final void add(int from, int to, int amount) {
    Objects.checkFromToIndex(from, to, gap.size);
    for (int row = from; row < to; ) {
      if (slots instanceof int[] ints) {
        int first = gap.slotOf(row);
        int count = gap.contiguous(row, to);
        for (int slot = first; slot < first + count; slot++) {
          ints[slot] += amount;
        }
        row += count;
      } else {
        set(row, get(row) + amount);
        row++;
      }
    }
  }

  /** Returns the first row after {@code from} whose value differs from its, or else {@code to}. */
  public final int runEnd(int from, int to) {
    Objects.checkFromToIndex(from, to, gap.size);
    if (width == 0 || to - from <= 1) {
      return to;
    }
    int count = gap.contiguous(from, to);
    int change = firstChange(gap.slotOf(from), count);
    if (change >= 0) {
      return from + change + 1;
    }
    int pastGap = from + count;
    return pastGap == to || get(pastGap) != get(from) ? pastGap : runEnd(pastGap, to);
  }

  /** Compares a stretch with itself, one slot along, which the JVM does many slots at a time. */
  private int firstChange(int slot, int count) {
    int end = slot + count;
    if (slots instanceof byte[] bytes) {
      return Arrays.mismatch(bytes, slot, end - 1, bytes, slot + 1, end);
    }
    if (slots instanceof char[] chars) {
      return Arrays.mismatch(chars, slot, end - 1, chars, slot + 1, end);
    }
    int[] ints = (int[]) slots;
    return Arrays.mismatch(ints, slot, end - 1, ints, slot + 1, end);
  }

  final void widenFor(int value) {
    if (width < 4 && value >>> (8 * width) != 0) {
      widenTo(value >>> 8 == 0 ? 1 : value >>> 16 == 0 ? 2 : 4);
    }
  }

  private void widenTo(int newWidth) {
    Object wider = array(newWidth, gap.capacity);
    if (width > 0) {
      for (int slot = 0; slot < gap.capacity; slot++) {
        write(wider, slot, read(slots, slot));
      }
    }
    slots = wider;
    width = newWidth;
  }

  private static Object array(int width, int capacity) {
    return switch (width) {
      case 0 -> NO_ARRAY;
      case 1 -> new byte[capacity];
      case 2 -> new char[capacity];
      default -> new int[capacity];
    };
  }

  private static int read(Object array, int slot) {
    if (array instanceof byte[] bytes) {
      return bytes[slot] & 0xFF;
    }
    if (array instanceof char[] chars) {
      return chars[slot];
    }
    return array instanceof int[] ints ? ints[slot] : 0;
  }

  static void write(Object array, int slot, int value) {
    if (array instanceof byte[] bytes) {
      bytes[slot] = (byte) value;
    } else if (array instanceof char[] chars) {
      chars[slot] = (char) value;
    } else if (array instanceof int[] ints) {
      ints[slot] = value;
    }
  }

  private void fillSlots(int from, int to, int value) {
    if (from == to) {
      return;
    }
    if (to - from == 1) {
      write(slots, from, value);
    } else if (slots instanceof byte[] bytes) {
      Arrays.fill(bytes, from, to, (byte) value);
    } else if (slots instanceof char[] chars) {
      Arrays.fill(chars, from, to, (char) value);
    } else if (slots instanceof int[] ints) {
      Arrays.fill(ints, from, to, value);
    }
  }

  @Override
  final Integer boxed(int row) {
    return get(row);
  }

  @Override
  final Object allocate(int capacity) {
    return array(width, capacity);
  }

  @Override
  Column<Integer> sibling(Gap otherGap) {
    return new IntColumn(otherGap);
  }

  @Override
  final void blank(int fromSlot, int toSlot) {
    fillSlots(fromSlot, toSlot, 0);
  }

  @Override
  final void copyRowsTo(int from, int to, Column<?> sibling, int targetRow) {
    IntColumn target = (IntColumn) sibling;
    if (target.width < width) {
      target.widenTo(width);
    }
    if (target.width == width) {
      super.copyRowsTo(from, to, target, targetRow);
    } else {
      for (int row = from; row < to; row++) {
        target.set(targetRow + row - from, get(row));
      }
    }
  }
}
