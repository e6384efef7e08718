package org.lacunafx.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A document's undo history, and whether it differs from what was last saved.
 *
 * <p>Each edit or transaction is one step, except that {@linkplain StyledText#transactTyping
 * typing} merges into words. The history never reaches behind a load.
 */
public final class History {
  final Listeners<Runnable> listeners = new Listeners<>();
  final UndoStack<?, ?> steps;
  private final Function<Change.Cause, List<Selection>> travel;
  private final Consumer<RangesOfStep> recorder;

  History(
      UndoStack<?, ?> steps,
      Function<Change.Cause, List<Selection>> travel,
      Consumer<RangesOfStep> recorder) {
    this.recorder = recorder;
    this.steps = steps;
    this.travel = travel;
  }

  /** Returns whether there is a step to undo. */
  public boolean canUndo() {
    return steps.canMove(true);
  }

  /** Returns whether there is a step to redo. */
  public boolean canRedo() {
    return steps.canMove(false);
  }

  /** Undoes the last step, if there is one, and returns the selection to restore, if any. */
  public Optional<Selection> undo() {
    return primaryOf(undoRanges());
  }

  /** Redoes the last undone step, if there is one, and returns the selection to restore, if any. */
  public Optional<Selection> redo() {
    return primaryOf(redoRanges());
  }

  /** Like {@link #undo}, but returns every range to select, with the primary one last. */
  public List<Selection> undoRanges() {
    return travel.apply(Change.Cause.UNDO);
  }

  /** Like {@link #redo}, but returns every range to select, with the primary one last. */
  public List<Selection> redoRanges() {
    return travel.apply(Change.Cause.REDO);
  }

  /**
   * Says that the open transaction acted on several ranges, which undo and redo will restore. Call
   * it after the last edit. In a nested transaction it does nothing.
   *
   * @param before the ranges as the transaction began, with the primary one last
   * @param after the ranges that it leaves
   * @throws IllegalStateException outside a transaction
   */
  public void recordRanges(List<Selection> before, List<Selection> after) {
    recorder.accept(new RangesOfStep(List.copyOf(before), List.copyOf(after)));
  }

  /** Forgets every step. Whether the document is modified stays as it is. */
  public void clear() {
    steps.clear();
    changed();
  }

  /** Makes the next typing start a new step. Call it when the caret is moved. */
  public void endStep() {
    steps.endStep();
  }

  /** Returns whether the document differs from when it was loaded or last marked as saved. */
  public boolean isModified() {
    return steps.revision != steps.savedRevision;
  }

  /** Returns a number for the document's present state. Undo and redo return to earlier numbers. */
  public long revision() {
    return steps.revision;
  }

  /** Records that the present state has been saved. */
  public void markSaved() {
    markSaved(revision());
  }

  /**
   * Records that a state has been saved. To save in the background, take the {@link #revision} with
   * the snapshot and pass it here afterwards: what was typed meanwhile stays unsaved.
   */
  public void markSaved(long revision) {
    steps.savedRevision = revision;
    steps.splitAt(revision);
    endStep();
    changed();
  }

  /** Records that no state has been saved, as for work recovered after a crash. */
  public void markUnsaved() {
    markSaved(-1);
  }

  /** Returns whether steps are recorded. */
  public boolean isEnabled() {
    return steps.enabled;
  }

  /** Turns recording on or off. Turning it off forgets every step. */
  public void setEnabled(boolean enabled) {
    steps.enabled = enabled;
    if (!enabled) {
      clear();
    }
  }

  /** Returns about how many bytes the steps may take: 64 MiB unless set. */
  public long memoryLimit() {
    return steps.limit;
  }

  /** Sets about how many bytes the steps may take. The oldest go first; the newest is kept. */
  public void setMemoryLimit(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("A memory limit cannot be negative, but was " + bytes);
    }
    steps.setLimit(bytes);
    changed();
  }

  /** Adds a listener that runs whenever an answer of this class may have changed. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Removes a listener. */
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  private static Optional<Selection> primaryOf(List<Selection> ranges) {
    return ranges.isEmpty() ? Optional.empty() : Optional.of(ranges.get(ranges.size() - 1));
  }

  private void changed() {
    listeners.tell(Runnable::run);
  }
}
