package org.lacunafx.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The steps that can be undone and redone, within a budget of memory. */
final class UndoStack<P, S> {
  private static final int STEP_BYTES = 56;
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);

  /** One step. Its edits are whichever way round they were last applied. */
  static final class Step<P, S> {
    EditStack<P, S> edits;
    final @Nullable Selection before;
    @Nullable Selection after;
    int bytes;

    /** The revision that reverting this step leads to. */
    long otherRevision;

    /** How many keys have joined the first. Each added one edit and one revision. */
    int joined;

    Step(EditStack<P, S> edits, @Nullable Selection before, long otherRevision) {
      this.edits = edits;
      this.before = before;
      this.otherRevision = otherRevision;
    }

    /** Gives up its last keys, as a step that undoes to a revision. */
    Step<P, S> splitOff(int keys, long between) {
      Step<P, S> rest = new Step<>(edits.newest(keys), null, between);
      rest.after = after;
      rest.joined = keys - 1;
      edits = edits.withoutNewest(keys);
      after = null;
      joined -= keys;
      return rest;
    }
  }

  long revision;
  long savedRevision;
  long limit = 64L << 20;
  boolean enabled = true;
  LongSupplier clock = System::nanoTime;

  private final Deque<Step<P, S>> done = new ArrayDeque<>();
  private final Deque<Step<P, S>> undone = new ArrayDeque<>();
  private long newestRevision;
  private long bytes;

  /** The step that more typing may join. */
  private @Nullable Step<P, S> typing;

  private long typedAt;

  boolean canMove(boolean back) {
    return !(back ? done : undone).isEmpty();
  }

  void record(
      EditStack<P, S> edits,
      long carried,
      @Nullable Selection before,
      @Nullable Selection after,
      boolean typed) {
    long previousRevision = revision;
    revision = ++newestRevision;
    if (!enabled) {
      return;
    }
    while (!undone.isEmpty()) {
      bytes -= undone.removeLast().bytes;
    }
    long added = edits.bytes() + carried;
    long now = typed ? clock.getAsLong() : 0;
    Step<P, S> step = typed && now - typedAt < PAUSE_NANOS ? typing : null;
    if (step != null && Objects.equals(step.after, before) && continues(step.edits, edits)) {
      step.edits = edits.onTopOf(step.edits);
      step.joined++;
    } else {
      step = new Step<>(edits, before, previousRevision);
      added += STEP_BYTES;
      done.addLast(step);
    }
    step.after = after;
    int counted = (int) Math.min(added, Integer.MAX_VALUE - step.bytes);
    step.bytes += counted;
    bytes += counted;
    typing = typed ? step : null;
    typedAt = now;
    trim();
  }

  @Nullable Step<P, S> next(boolean back) {
    endStep();
    return (back ? done : undone).peekLast();
  }

  /** Moves the next step, which has been reverted, to the other stack. */
  void move(boolean back) {
    Step<P, S> step = (back ? done : undone).removeLast();
    (back ? undone : done).addLast(step);
    long reached = step.otherRevision;
    step.otherRevision = revision;
    revision = reached;
  }

  /** Makes undo stop at a revision that typing has since gone past within one step. */
  void splitAt(long wanted) {
    Deque<Step<P, S>> later = new ArrayDeque<>();
    for (long reached = revision; wanted < reached && wanted > 0 && !done.isEmpty(); ) {
      Step<P, S> step = done.removeLast();
      if (reached - wanted <= step.joined) {
        later.addFirst(step.splitOff((int) (reached - wanted), wanted));
      }
      later.addFirst(step);
      reached = step.otherRevision;
    }
    done.addAll(later);
  }

  void endStep() {
    typing = null;
  }

  void clear() {
    endStep();
    done.clear();
    undone.clear();
    bytes = 0;
  }

  void reset() {
    clear();
    revision = ++newestRevision;
    savedRevision = revision;
  }

  void trim() {
    while (bytes > limit && done.size() + undone.size() > 1) {
      bytes -= (done.size() > 1 ? done : undone).removeFirst().bytes;
    }
  }

  /** A step is a word and the spaces after it, whether it is being typed or deleted. */
  private static boolean continues(EditStack<?, ?> step, EditStack<?, ?> next) {
    if (next.previous != null
        || !(step.edit instanceof Edit.Replace<?, ?> last)
        || !(next.edit instanceof Edit.Replace<?, ?> edit)
        || last.inserted().paragraphCount() > 1
        || edit.changesParagraphs()) {
      return false;
    }
    if (edit.removed().isEmpty() && !edit.inserted().isEmpty()) {
      return !last.inserted().isEmpty() && !startsWord(last.inserted(), edit.inserted());
    }
    return edit.inserted().isEmpty()
        && !edit.removed().isEmpty()
        && last.inserted().isEmpty()
        && !last.changesParagraphs()
        && !last.removed().isEmpty()
        && !startsWord(last.removed(), edit.removed());
  }

  private static boolean startsWord(CharSequence earlier, CharSequence later) {
    return Character.isWhitespace(earlier.charAt(earlier.length() - 1))
        && !Character.isWhitespace(later.charAt(0));
  }
}
