package org.lacunafx.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The steps that can be undone and redone, within a budget of memory. */
final class UndoStack<P, S> {
  private static final int STEP_BYTES = 56;
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);

  /** One step. Its edits are whichever way round they were last applied. */
  static class Step<P, S> {
    EditStack<P, S> edits;
    final @Nullable Selection before;
    @Nullable Selection after;
    int bytes;

    /** The revision that reverting this step leads to. */
    long otherRevision;

    /** How many keys have joined the first. Each added its edits and one revision. */
    int joined;

    Step(EditStack<P, S> edits, @Nullable Selection before, long otherRevision) {
      this.edits = edits;
      this.before = before;
      this.otherRevision = otherRevision;
    }

    /** Returns the ranges to select once it has been undone or redone, if they were recorded. */
    List<Selection> ranges(boolean back) {
      Selection recorded = back ? before : after;
      return recorded == null ? List.of() : List.of(recorded);
    }

    int editsOfAKey() {
      return 1;
    }

    /** Gives up its last keys, as a step that undoes to a revision. */
    Step<P, S> splitOff(int keys, long between) {
      Step<P, S> rest = new Step<>(edits.newest(keys * editsOfAKey()), null, between);
      rest.after = after;
      rest.joined = keys - 1;
      edits = edits.withoutNewest(keys * editsOfAKey());
      after = null;
      joined -= keys;
      return rest;
    }
  }

  /** A step at several ranges. It is a class of its own, so that the usual step stays small. */
  private static final class WideStep<P, S> extends Step<P, S> {
    private final int editsOfAKey;
    private RangesOfStep ranges;

    WideStep(EditStack<P, S> edits, int editsOfAKey, RangesOfStep ranges, long otherRevision) {
      super(edits, null, otherRevision);
      this.editsOfAKey = editsOfAKey;
      this.ranges = ranges;
    }

    @Override
    List<Selection> ranges(boolean back) {
      return back ? ranges.before() : ranges.after();
    }

    @Override
    int editsOfAKey() {
      return editsOfAKey;
    }

    @Override
    Step<P, S> splitOff(int keys, long between) {
      Step<P, S> later = super.splitOff(keys, between);
      WideStep<P, S> rest =
          new WideStep<>(
              later.edits, editsOfAKey, new RangesOfStep(List.of(), ranges.after()), between);
      rest.joined = later.joined;
      ranges = new RangesOfStep(ranges.before(), List.of());
      return rest;
    }

    /** Takes in one more key, if that goes on with the same word at the same carets. */
    boolean join(EditStack<P, S> key, RangesOfStep next) {
      if (!ranges.after().equals(next.before())
          || key.count() != editsOfAKey
          || key.changesParagraphs()
          || !continues(edits, key.main().onTopOf(null))) {
        return false;
      }
      edits = key.allOnTopOf(edits);
      ranges = new RangesOfStep(ranges.before(), next.after());
      joined++;
      return true;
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

  private @Nullable WideStep<P, S> typingWide;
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
    if (!advance()) {
      return;
    }
    long added = edits.bytes() + carried;
    long now = typed ? clock.getAsLong() : 0;
    Step<P, S> step = typed && now - typedAt < PAUSE_NANOS ? typing : null;
    if (step != null && Objects.equals(step.after, before) && continues(step.edits, edits)) {
      step.edits = edits.allOnTopOf(step.edits);
      step.joined++;
    } else {
      step = new Step<>(edits, before, previousRevision);
      added += STEP_BYTES;
      done.addLast(step);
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
    if (step == null || !step.equals(done.peekLast()) || !step.join(edits, ranges)) {
      step = new WideStep<>(edits, edits.count(), ranges, previousRevision);
      added += STEP_BYTES + ranges.bytes();
      done.addLast(step);
    }
    typing = null;
    typingWide = typed ? step : null;
    typedAt = now;
    count(step, added);
  }

  /** Begins a new revision, which leaves nothing to redo. Returns whether steps are recorded. */
  private boolean advance() {
    revision = ++newestRevision;
    while (!undone.isEmpty()) {
      bytes -= undone.removeLast().bytes;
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
    typingWide = null;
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
    if (next.main().previous == null && rewritesAgain(step.main().edit, next.main().edit)) {
      return true;
    }

    if (next.main().previous != null
        || !(step.main().edit instanceof Edit.Replace<?, ?> last)
        || !(next.main().edit instanceof Edit.Replace<?, ?> edit)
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

  /** A key in a story, or in a text that a style carries, rewrites it. The typist ends the step. */
  private static boolean rewritesAgain(Edit<?, ?> last, Edit<?, ?> next) {
    if (last instanceof Edit.SetProperty<?, ?> was && next instanceof Edit.SetProperty<?, ?> now) {
      return was.isStory() && now.isStory() && was.name().equals(now.name());
    }
    return last instanceof Edit.Restyle<?, ?> was
        && next instanceof Edit.Restyle<?, ?> now
        && was.from() == now.from()
        && was.to() == now.to();
  }

  private static boolean startsWord(CharSequence earlier, CharSequence later) {
    return Character.isWhitespace(earlier.charAt(earlier.length() - 1))
        && !Character.isWhitespace(later.charAt(0));
  }
}
