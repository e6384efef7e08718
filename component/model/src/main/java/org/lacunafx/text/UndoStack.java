package org.lacunafx.text;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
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
 * <p>They are linked, because G1 puts a long array straight among its old objects. There it would
 * keep every step alive long after the document had gone.
 */
final class UndoStack<P, S> {
  private static final int STEP_BYTES = 56;
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);

  long revision;
  long savedRevision;
  long limit = 64L << 20;
  boolean enabled = true;
  LongSupplier clock = System::nanoTime;

  private @Nullable Step<P, S> first;
  private @Nullable Step<P, S> lastDone;
  private @Nullable Step<P, S> last;
  private long newestRevision;
  private long bytes;

  /** The step that more typing may join. */
  private @Nullable Step<P, S> typing;

  private @Nullable WideStep<P, S> typingWide;
  private long typedAt;

  boolean canMove(boolean back) {
    return peek(back) != null;
  }

  void record(
      EditStack<P, S> edits,
      long carried,
      @Nullable Selection before,
      @Nullable Selection after,
      boolean typed) {
    long previousRevision = revision;
    if (!advance()) {
      return;
    }
    long added = edits.bytes() + carried;
    long now = typed ? clock.getAsLong() : 0;
    Step<P, S> step = typed && now - typedAt < PAUSE_NANOS ? typing : null;
    if (step != null
        && Objects.equals(step.after, before)
        && KeyRuns.continues(step.edits, edits)) {
      step.edits = edits.allOnTopOf(step.edits);
      step.joined++;
    } else {
      step = new Step<>(edits, before, previousRevision);
      added += STEP_BYTES;
      insertAfter(lastDone, step);
    }
    step.after = after;
    typing = typed ? step : null;
    typedAt = now;
    count(step, added);
  }

  /** Like the other, for what was done at several ranges. */
  void record(EditStack<P, S> edits, long carried, RangesOfStep ranges, boolean typed) {
    long previousRevision = revision;
    if (!advance()) {
      return;
    }
    long added = edits.bytes() + carried;
    long now = typed ? clock.getAsLong() : 0;
    WideStep<P, S> step = typed && now - typedAt < PAUSE_NANOS ? typingWide : null;
    if (step == null || !step.equals(lastDone) || !step.join(edits, ranges)) {
      step = new WideStep<>(edits, edits.count(), ranges, previousRevision);
      added += STEP_BYTES + ranges.bytes();
      insertAfter(lastDone, step);
    }
    typing = null;
    typingWide = typed ? step : null;
    typedAt = now;
    count(step, added);
  }

  /** Begins a new revision, which leaves nothing to redo. Returns whether steps are recorded. */
  private boolean advance() {
    revision = ++newestRevision;
    while (last != lastDone) {
      remove(requireNonNull(last));
    }
    return enabled;
  }

  private void count(Step<P, S> step, long added) {
    int counted = (int) Math.min(added, Integer.MAX_VALUE - step.bytes);
    step.bytes += counted;
    bytes += counted;
    trim();
  }

  @Nullable Step<P, S> next(boolean back) {
    endStep();
    return peek(back);
  }

  /** Moves past the next step, which has been reverted. */
  void move(boolean back) {
    Step<P, S> step = requireNonNull(peek(back));
    lastDone = back ? step.earlier : step;
    long reached = step.otherRevision;
    step.otherRevision = revision;
    revision = reached;
  }

  /** Makes undo stop at a revision that typing has since gone past within one step. */
  void splitAt(long wanted) {
    long reached = revision;
    for (Step<P, S> step = lastDone;
        step != null && wanted < reached && wanted > 0;
        step = step.earlier) {
      if (reached - wanted <= step.joined) {
        insertAfter(step, step.splitOff((int) (reached - wanted), wanted));
      }
      reached = step.otherRevision;
    }
  }

  void endStep() {
    typing = null;
    typingWide = null;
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

  void trim() {
    while (bytes > limit && first != last) {
      remove(requireNonNull(lastDone == null || lastDone == first ? last : first));
    }
  }

  private @Nullable Step<P, S> peek(boolean back) {
    return back ? lastDone : lastDone == null ? first : lastDone.later;
  }

  /** Adds a step that is done. */
  private void insertAfter(@Nullable Step<P, S> earlier, Step<P, S> step) {
    link(step, earlier == null ? first : earlier.later);
    link(earlier, step);
    if (earlier == lastDone) {
      lastDone = step;
    }
  }

  private void remove(Step<P, S> step) {
    link(step.earlier, step.later);
    // Else, once among the old objects, it would keep its neighbours alive, and they theirs.
    step.earlier = null;
    step.later = null;
    bytes -= step.bytes;
  }

  private void link(@Nullable Step<P, S> earlier, @Nullable Step<P, S> later) {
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
