package org.lacunafx.text;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one way into a {@link StyledText}: check, then change, then record, then notify. */
final class Transactions<P, S> {
  /** Unwinds a transaction, one of whose edits the filter refused. */
  private static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refused() {
      super("The document's filter refused an edit", null, false, false);
    }
  }

  final Listeners<Consumer<? super Change<P, S>>> listeners = new Listeners<>();
  final History history;
  @Nullable EditFilter<P, S> filter;

  private final StyledText<P, S> text;
  private final TextStore<P, S> store;
  private final UndoStack<P, S> steps = new UndoStack<>();
  private @Nullable Applied<P, S> open;
  private int depth;
  private boolean repairing;

  /** Why editing is forbidden just now, if it is. */
  private @Nullable String busy;

  Transactions(StyledText<P, S> text, TextStore<P, S> store) {
    this.text = text;
    this.store = store;
    this.history = new History(steps, this::travel);
  }

  /** Makes an edit whose record of the old content is right. False if the filter refused it. */
  boolean submit(Edit<P, S> edit) {
    boolean made = offer(edit);
    if (!made && depth > 0) {
      throw new Refused();
    }
    return made;
  }

  /** Like {@link #submit}, but a refusal leaves an open transaction to go on. */
  boolean offer(Edit<P, S> edit) {
    checkNotBusy();
    Edit<P, S> allowed = filter == null || repairing ? edit : filtered(edit, filter);
    if (allowed == null) {
      return false;
    }
    open = Applied.apply(allowed, store, open);
    if (depth == 0) {
      commit(null, null, false);
    }
    return true;
  }

  /** Runs edits as one. Returns the selection that they leave, or null if one was refused. */
  @Nullable Selection run(@Nullable Selection before, Supplier<Selection> edits, boolean typing) {
    checkNotBusy();
    Applied<P, S> floor = open;
    Selection after = null;
    depth++;
    try {
      after = requireNonNull(edits.get(), "selection");
    } catch (Refused refused) {
      if (depth > 1) {
        throw refused;
      }
    } finally {
      depth--;
      if (after == null) {
        rollBackTo(floor);
      }
    }
    if (depth == 0 && open != null) {
      return commit(before, after, typing);
    }
    return after;
  }

  void load(List<Edit<P, S>> edits) {
    checkIdle("load");
    Applied<P, S> applied = null;
    for (Edit<P, S> edit : edits) {
      applied = Applied.apply(edit, store, applied);
    }
    open = applied;
    repair(null);
    Applied<P, S> done = requireNonNull(open);
    open = null;
    steps.reset();
    announce(done, Change.Cause.LOAD);
  }

  private void checkNotBusy() {
    if (busy != null) {
      throw new IllegalStateException("A document cannot be edited " + busy);
    }
  }

  private void checkIdle(String action) {
    checkNotBusy();
    if (depth > 0) {
      throw new IllegalStateException("A document cannot " + action + " inside a transaction");
    }
  }

  private @Nullable Edit<P, S> filtered(Edit<P, S> edit, EditFilter<P, S> by) {
    busy = "by its own filter; return the edit to make instead";
    try {
      return by.filter(edit, text).map(it -> it == edit ? it : it.against(store)).orElse(null);
    } finally {
      busy = null;
    }
  }

  private @Nullable Selection commit(
      @Nullable Selection before, @Nullable Selection after, boolean typing) {
    Selection left = requireNonNull(open).changesParagraphs() ? repair(after) : after;
    Applied<P, S> done = requireNonNull(open);
    open = null;
    steps.record(done, before, before == null ? null : left, typing);
    announce(done, Change.Cause.EDIT);
    return left;
  }

  /** Lets the document restore its own rules, and carries a selection over what that takes. */
  private @Nullable Selection repair(@Nullable Selection selection) {
    Applied<P, S> edits = requireNonNull(open);
    Change<P, S> change = new Change<>(edits.inOrder(), Change.Cause.EDIT);
    boolean repaired = false;
    depth++;
    repairing = true;
    try {
      text.repairParagraphs(change);
      repaired = true;
    } finally {
      depth--;
      repairing = false;
      if (!repaired) {
        rollBackTo(null);
      }
    }
    if (selection == null || open == edits) {
      return selection;
    }
    List<Edit<P, S>> all = requireNonNull(open).inOrder();
    Change<P, S> repairs =
        new Change<>(all.subList(change.edits().size(), all.size()), Change.Cause.EDIT);
    return new Selection(
        repairs.map(selection.anchor(), Bias.BEFORE), repairs.map(selection.caret(), Bias.BEFORE));
  }

  private void rollBackTo(@Nullable Applied<P, S> floor) {
    if (open != null && open != floor) {
      open.revert(store, floor);
      open = floor;
    }
  }

  private Optional<Selection> travel(Change.Cause direction) {
    boolean back = direction == Change.Cause.UNDO;
    checkIdle(back ? "undo" : "redo");
    UndoStack.Step<P, S> step = steps.move(back);
    if (step == null) {
      return Optional.empty();
    }
    step.edits = step.edits.revert(store, null);
    Selection recorded = back ? step.before : step.after;
    Selection selection = recorded != null ? recorded : step.edits.edit.place(store);
    announce(step.edits, direction);
    return Optional.ofNullable(selection);
  }

  private void announce(Applied<P, S> done, Change.Cause cause) {
    if (listeners.isEmpty() && history.listeners.isEmpty()) {
      return;
    }
    Change<P, S> change = new Change<>(done.inOrder(), cause);
    busy = "while it is telling listeners of a change; edit it afterwards";
    try {
      listeners.tell(listener -> listener.accept(change));
      history.listeners.tell(Runnable::run);
    } finally {
      busy = null;
    }
  }
}
