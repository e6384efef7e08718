package org.lacunafx.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * {@linkplain PlainEdits Plain edits} in a row, each a step and a revision of its own, as columns.
 * They hold only what the text cannot tell, and become objects one by one as undo reaches them.
 *
 * <pre>
 *   ranges  [ 4 5 | 5 6 | 5 5 | 0 4   ]    Where each edit's result lay, just after it.
 *   before  [     |     | "x" | plain ]    Any fragment that it removed, or the style that it replaced.
 * </pre>
 */
final class PackedSteps<P, S> extends HistoryEntry<P, S> {
  private final int[] ranges;
  private final @Nullable Object[] before;
  int count;

  PackedSteps(int capacity, long otherRevision) {
    super(otherRevision);
    ranges = new int[2 * capacity];
    before = new Object[capacity];
  }

  boolean isFull() {
    return count == before.length;
  }

  void add(int from, int to, @Nullable Object replaced) {
    ranges[2 * count] = from;
    ranges[2 * count + 1] = to;
    if (replaced != null) { // Even null would cost the collector's barrier.
      before[count] = replaced;
    }
    count++;
  }

  /** Forgets all edits but the one that led to a revision. */
  void keepOnlyNewest(long revision) {
    System.arraycopy(ranges, 2 * (count - 1), ranges, 0, 2);
    before[0] = before[count - 1];
    Arrays.fill(before, 1, count, null);
    count = 1;
    otherRevision = revision - 1;
  }

  /** Takes out the newest edit. The text must be as that left it, and have that revision. */
  @SuppressWarnings("unchecked") // Only this text's fragments and styles are added.
  Step<P, S> unpackNewest(TextStore<P, S> store, long revision) {
    int newest = count - 1;
    int from = ranges[2 * newest];
    int to = ranges[2 * newest + 1];
    Object old = before[newest] == null ? store.slice(from, from) : before[newest];
    Edit<P, S> edit =
        old instanceof Runs<?> style
            ? new Edit.Restyle<>(from, to, (Runs<S>) style, store.styles(from, to))
            : new Edit.Replace<>(from, (Fragment<P, S>) old, store.slice(from, to));
    Step<P, S> step =
        new Step<>(EditStack.of(edit), null, newest == 0 ? otherRevision : revision - 1);
    step.bytes = Math.min(bytes, Step.OWN_BYTES + step.edits.bytes());
    bytes -= step.bytes;
    before[--count] = null;
    return step;
  }
}
