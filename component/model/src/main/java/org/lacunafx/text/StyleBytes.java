package org.lacunafx.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lacunafx.buffer.IntColumn;

/**
 * Styles in the form that a narrow column has: a byte for each item, and a palette. Where runs are
 * many and short, as in highlighted code, these are copied and compared as whole arrays.
 */
final class StyleBytes<T> implements Styles<T> {
  /** How many ids a byte can tell apart. */
  static final int MAX_STYLES = 256;

  private static final int FEWEST_RUNS = 1024;
  private static final int LONGEST_MEAN_RUN = 64;

  private static final int SHORT_RUN = 2 * Long.BYTES;
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

  /** May go on past the last item. */
  private final byte[] ids;

  /** A copy that nothing changes. */
  private final Palette<T> palette;

  private StyleBytes(byte[] ids, Palette<T> palette) {
    this.ids = ids;
    this.palette = palette;
  }

  /** Returns whether runs are many and short. */
  static boolean suits(int runs, int length) {
    return runs >= FEWEST_RUNS && length < (long) LONGEST_MEAN_RUN * runs;
  }

  /** Uses the ids that a column's palette would give. Null if one does not fit in a byte. */
  static <T> @Nullable StyleBytes<T> of(RunTable<T> runs, Palette<T> target) {
    Palette<T> palette = target.copy();
    int[] idOfIndex = runs.styles.stream().mapToInt(palette::idOf).toArray();
    return Arrays.stream(idOfIndex).allMatch(id -> id < MAX_STYLES)
        ? new StyleBytes<>(spread(runs, idOfIndex), palette)
        : null;
  }

  private static byte[] spread(RunTable<?> runs, int[] idOfIndex) {
    byte[] ids = new byte[runs.to() - runs.from + SHORT_RUN];
    for (int run = 0, start = 0; run < runs.ends.length; run++) {
      int id = idOfIndex[runs.indexes[run]];
      int end = runs.ends[run] - runs.from;
      if (end - start <= SHORT_RUN) {
        // Quicker than any loop. What these spill, the next run overwrites.
        long eight = id * 0x0101010101010101L;
        EIGHT_BYTES.set(ids, start, eight);
        EIGHT_BYTES.set(ids, start + Long.BYTES, eight);
      } else {
        Arrays.fill(ids, start, end, (byte) id);
      }
      start = end;
    }
    return ids;
  }

  static <T> StyleBytes<T> copyOf(IntColumn column, int from, int to, Palette<T> palette) {
    return new StyleBytes<>(column.toBytes(from, to), palette.copy());
  }

  /** Copies the ids into a column, unless its palette cannot give them the same meanings. */
  boolean copyTo(IntColumn column, int from, int length, Palette<T> target) {
    boolean agreed = target.adopt(palette);
    if (agreed) {
      column.setBytes(from, from + length, ids);
    }
    return agreed;
  }

  @Override
  public T at(int index) {
    return palette.style(ids[index] & 0xFF);
  }

  @Override
  public int runEnd(int from, int to) {
    int change = to - from <= 1 ? -1 : Arrays.mismatch(ids, from, to - 1, ids, from + 1, to);
    return change < 0 ? to : from + change + 1;
  }

  @Override
  public Styles<T> slice(int from, int to) {
    return from == to
        ? palette.uniform(0)
        : new StyleBytes<>(Arrays.copyOfRange(ids, from, to), palette);
  }

  @Override
  public void forEachStyle(Consumer<T> action) {
    palette.forEachStyle(action);
  }

  @Override
  public boolean anyMatch(Predicate<? super T> test) {
    return palette.anyMatch(test);
  }

  @Override
  public long bytes() {
    return 200 + ids.length + 56L * palette.size();
  }

  @Override
  public boolean matches(int from, Styles<?> other, int otherFrom, int length) {
    return (other instanceof StyleBytes<?> that && palette.agreesWith(that.palette))
        ? Arrays.equals(ids, from, from + length, that.ids, otherFrom, otherFrom + length)
        : Styles.super.matches(from, other, otherFrom, length);
  }
}
