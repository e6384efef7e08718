package org.lacunafx.text;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacunafx.buffer.GapBuffer;

/**
 * Tracked positions, sorted by offset and then bias.
 *
 * <pre>
 *   stored  [ 2  7 | 9  20 ]    Marks from firstShifted on lie `shift` further than they say.
 *   true    [ 2  7 | 12 23 ]    Typing at the bar adds to `shift` and touches no mark.
 * </pre>
 */
final class Positions {
  /** The part of a position that outlives it. */
  static final class Mark extends WeakReference<Position> {
    final Bias bias;
    boolean released;
    private int stored;
    private boolean shifted;

    private Mark(Position position, ReferenceQueue<Position> queue, int offset, Bias bias) {
      super(position, queue);
      this.stored = offset;
      this.bias = bias;
    }
  }

  /** Where the marks in a replaced range were, so that undo can put them back. */
  static final class Displaced {
    private final List<Mark> marks;
    private final int[] offsets;

    private Displaced(List<Mark> marks) {
      this.marks = List.copyOf(marks);
      this.offsets = marks.stream().mapToInt(mark -> mark.stored).toArray();
    }

    long bytes() {
      return 64 + 8L * offsets.length;
    }
  }

  private final GapBuffer<Mark> marks = new GapBuffer<>();
  private final ReferenceQueue<Position> unreachable = new ReferenceQueue<>();
  private int firstShifted;
  private int shift;
  private int releasedCount;
  private boolean inUse;

  Mark add(Position position, int offset, Bias bias) {
    dropUnreachable();
    Mark mark = new Mark(position, unreachable, offset, bias);
    splitAt(key(offset, bias) + 1);
    marks.add(firstShifted++, mark);
    inUse = true;
    return mark;
  }

  int offsetOf(Mark mark) {
    return mark.shifted ? mark.stored + shift : mark.stored;
  }

  int size() {
    dropUnreachable();
    return marks.size() - releasedCount;
  }

  /** Released marks are removed many at a time, so that releasing is amortised constant time. */
  void release(Mark mark) {
    if (!mark.released) {
      mark.released = true;
      if (++releasedCount * 2 > marks.size()) {
        splitAt(Long.MAX_VALUE);
        marks.removeIf(it -> it.released);
        firstShifted = marks.size();
        releasedCount = 0;
      }
    }
  }

  /** Returns whether replacing a range would move any mark other than with its character. */
  boolean anyMoveBy(int from, int to) {
    splitAt(key(from, Bias.AFTER));
    return firstShifted < marks.size() && key(marks.get(firstShifted)) <= key(to, Bias.BEFORE);
  }

  @Nullable Displaced replace(int from, int removed, int inserted, @Nullable Displaced toRestore) {
    return inUse ? move(from, removed, inserted, toRestore) : null;
  }

  private @Nullable Displaced move(
      int from, int removed, int inserted, @Nullable Displaced toRestore) {
    dropUnreachable();
    int to = from + removed;
    boolean restoring = toRestore != null;
    splitAt(key(from, restoring ? Bias.BEFORE : Bias.AFTER));
    int first = firstShifted;
    splitAt(key(to, restoring ? Bias.AFTER : Bias.BEFORE) + 1);
    if (firstShifted == first) {
      shift += inserted - removed;
      return null;
    }
    List<Mark> inside = marks.subList(first, firstShifted);
    Displaced displaced = new Displaced(inside); // Before anything moves, since it may not fit.
    shift += inserted - removed;
    for (Mark mark : inside) {
      mark.stored = mark.bias.map(mark.stored, from, removed, inserted);
    }
    if (toRestore != null) {
      restore(toRestore, from, from + inserted);
    }
    inside.sort(Comparator.comparingLong(this::key));
    return displaced;
  }

  private void restore(Displaced displaced, int from, int to) {
    for (int i = 0; i < displaced.offsets.length; i++) {
      Mark mark = displaced.marks.get(i);
      if (!mark.shifted && mark.stored >= from && mark.stored <= to) {
        mark.stored = displaced.offsets[i];
      }
    }
  }

  /** Moves the bar to just before the first mark whose key is at least this. */
  private void splitAt(long key) {
    while (firstShifted > 0 && key(marks.get(firstShifted - 1)) >= key) {
      Mark mark = marks.get(--firstShifted);
      mark.stored -= shift;
      mark.shifted = true;
    }
    while (firstShifted < marks.size() && key(marks.get(firstShifted)) < key) {
      Mark mark = marks.get(firstShifted++);
      mark.stored += shift;
      mark.shifted = false;
    }
  }

  private long key(Mark mark) {
    return key(offsetOf(mark), mark.bias);
  }

  private static long key(int offset, Bias bias) {
    return 2L * offset + (bias == Bias.AFTER ? 1 : 0);
  }

  private void dropUnreachable() {
    for (Reference<?> mark = unreachable.poll(); mark != null; mark = unreachable.poll()) {
      release((Mark) mark);
    }
  }
}
