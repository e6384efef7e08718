package org.lacunafx.text;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps that can be undone and redone, within a budget of memory.
 *
 * <pre>
 *   first ⇄ … ⇄ lastDone ⇄ … ⇄ last    The steps after lastDone have been undone.
 * </pre>
 *
 * <p>An entry is one step, or several that are packed. They are linked, because G1 puts a long
 * array straight among its old objects. There it would keep every step alive long after the
 * document had gone.
 */
final class UndoStack<P, S> {
  /** What a packed step will take once undo has made objects of it, besides its text. */
  private static final int UNPACKED_BYTES = Step.OWN_BYTES + 128;

  private static final int MOST_PACKED = 1024;
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);

  long revision;
  long savedRevision;
  long limit = 64L << 20;
  boolean enabled = true;
  LongSupplier clock = System::nanoTime;

  private final TextStore<P, S> store;
  private @Nullable HistoryEntry<P, S> first;
  private @Nullable HistoryEntry<P, S> lastDone;
  private @Nullable HistoryEntry<P, S> last;
  private long newestRevision;
  private long bytes;

  /** The step that more typing may join. */
  private @Nullable Step<P, S> typing;

  private long typedAt;

  /** Where the next plain edit may go. */
  private @Nullable PackedSteps<P, S> packing;

  UndoStack(TextStore<P, S> store) {
    this.store = store;
  }

  boolean canMove(boolean back) {
    return peek(back) != null;
  }

  /**
   * Adds a step, or if it was typed, perhaps its edits to the last one.
   *
   * @param carried the bytes of what its styles hold, and the text no longer does
   */
  void record(Step<P, S> step, long carried, boolean typed) {
    packing = null;
    revision = ++newestRevision;
    dropUndone();
    if (!enabled) {
      return;
    }
    long added = step.edits.bytes() + carried;
    long now = typed ? clock.getAsLong() : 0;
    Step<P, S> joined = typed && now - typedAt < PAUSE_NANOS ? typing : null;
    if (joined == null || !joined.join(step)) {
      joined = step;
      added += step.ownBytes();
      insertAfter(lastDone, step);
    }
    typing = typed ? joined : null;
    typedAt = now;
    count(joined, added);
  }

  /**
   * Finds the memory for {@link #pack}. The oldest go an entry at a time, so each is kept small.
   */
  void reservePacked() {
    PackedSteps<P, S> open = packing;
    if (enabled && (open == null || open.isFull() || open.bytes > limit / 64)) {
      int capacity = open == null ? 1 : Math.min(MOST_PACKED, 2 * open.count + 1);
      packing = new PackedSteps<>(capacity, revision);
    }
  }

  /** Adds a plain edit as a step, and returns its revision. */
  long pack(int from, int to, @Nullable Object replaced, long textBytes) {
    revision = ++newestRevision;
    PackedSteps<P, S> open = packing;
    if (open != null) {
      if (open != last) {
        typing = null;
        dropUndone();
        insertAfter(lastDone, open);
      }
      open.add(from, to, replaced);
      count(open, UNPACKED_BYTES + textBytes);
    }
    return revision;
  }

  private void dropUndone() {
    while (last != lastDone) {
      remove(requireNonNull(last));
    }
  }

  private void count(HistoryEntry<P, S> entry, long added) {
    entry.bytes += added;
    bytes += added;
    if (bytes > limit) {
      trim();
    }
  }

  @Nullable Step<P, S> next(boolean back) {
    endStep();
    if (back && lastDone instanceof PackedSteps<P, S> packed) {
      insertAfter(packed, packed.unpackNewest(store, revision));
      if (packed.count == 0) {
        remove(packed);
      }
    }
    return (Step<P, S>) peek(back); // What has been undone is never packed.
  }

  /** Moves past the next step, which has been reverted. */
  void move(boolean back) {
    HistoryEntry<P, S> step = requireNonNull(peek(back));
    lastDone = back ? step.earlier : step;
    long reached = step.otherRevision;
    step.otherRevision = revision;
    revision = reached;
  }

  /** Makes undo stop at a revision that typing has since gone past within one step. */
  void splitAt(long wanted) {
    long reached = revision;
    for (HistoryEntry<P, S> entry = lastDone;
        entry != null && wanted < reached && wanted > 0;
        entry = entry.earlier) {
      if (entry instanceof Step<P, S> step && reached - wanted <= step.joined) {
        insertAfter(step, step.splitOff((int) (reached - wanted), wanted));
      }
      reached = entry.otherRevision;
    }
  }

  void endStep() {
    typing = null;
    packing = null;
  }

  void clear() {
    endStep();
    first = null;
    lastDone = null;
    last = null;
    bytes = 0;
  }

  void reset() {
    clear();
    revision = ++newestRevision;
    savedRevision = revision;
  }

  void setLimit(long value) {
    limit = value;
    trim();
  }

  private void trim() {
    while (bytes > limit && first != last) {
      remove(requireNonNull(lastDone == null || lastDone == first ? last : first));
    }
    if (bytes > limit && last instanceof PackedSteps<P, S> packed && packed.count > 1) {
      bytes -= (packed.count - 1L) * UNPACKED_BYTES;
      packed.bytes = bytes;
      packed.keepOnlyNewest(revision);
    }
  }

  private @Nullable HistoryEntry<P, S> peek(boolean back) {
    return back ? lastDone : lastDone == null ? first : lastDone.later;
  }

  /** Adds a step that is done. */
  private void insertAfter(@Nullable HistoryEntry<P, S> earlier, HistoryEntry<P, S> step) {
    link(step, earlier == null ? first : earlier.later);
    link(earlier, step);
    if (earlier == lastDone) {
      lastDone = step;
    }
  }

  private void remove(HistoryEntry<P, S> step) {
    link(step.earlier, step.later);
    // Else, once among the old objects, it would keep its neighbours alive, and they theirs.
    step.earlier = null;
    step.later = null;
    bytes -= step.bytes;
  }

  private void link(@Nullable HistoryEntry<P, S> earlier, @Nullable HistoryEntry<P, S> later) {
    if (earlier == null) {
      first = later;
    } else {
      earlier.later = later;
    }
    if (later == null) {
      last = earlier;
    } else {
      later.earlier = earlier;
    }
  }
}
