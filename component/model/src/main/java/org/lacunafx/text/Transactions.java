package org.lacunafx.text;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The one way into a {@link StyledText}: check, then change, then record, then notify. */
final class Transactions<P, S> {
  /** Stands for the selection that a transaction leaves, where none is recorded. */
  static final Selection UNRECORDED = Selection.at(0);

  /** Unwinds a transaction, one of whose edits the filter refused. */
  private static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refused() {
      super("The document's filter refused an edit", null, false, false);
    }
  }

  final Listeners<Consumer<? super Change<P, S>>> listeners = new Listeners<>();
  final Listeners<Follower<P, S>> followers = new Listeners<>();
  final UndoStack<P, S> steps;
  final History history;
  @Nullable EditFilter<P, S> filter;

  private final StyledText<P, S> text;
  private final TextStore<P, S> store;
  private final Journal<P, S> journal;
  private final Leftovers<P, S> leftovers;
  private int depth;
  private boolean doomed;
  private boolean repairing;
  private boolean annotating;
  private boolean loading;

  /** What listeners are to hear when the transaction has closed. */
  private @Nullable Change<P, S> news;

  /** Set only while the open transaction is one at several ranges. */
  private @Nullable RangesOfStep ranges;

  /** Why editing is forbidden just now, if it is. */
  private @Nullable String busy;

  Transactions(StyledText<P, S> text, TextStore<P, S> store) {
    this.text = text;
    this.store = store;
    this.journal = new Journal<>(store, this::tellFollowers);
    this.leftovers = new Leftovers<>(text);
    this.steps = new UndoStack<>(store);
    this.history = new History(steps, this::travel, this::recordRanges);
  }

  /** Returns whether an edit made now would be neither filtered, followed nor rolled back. */
  boolean isAlone() {
    return depth == 0
        && busy == null
        && filter == null
        && followers.isEmpty()
        && store.layers.isEmpty();
  }

  /** Makes an edit whose record of the old content is right. False if the filter refused it. */
  boolean submit(Edit<P, S> edit) {
    return submit(edit, true);
  }

  /**
   * Makes an edit. One from another text's change is followed there by its repairs, so gets none.
   */
  boolean submit(Edit<P, S> edit, boolean repaired) {
    checkMayEdit();
    Edit<P, S> allowed = filter == null || repairing ? edit : filtered(edit, filter);
    if (allowed == null) {
      doomed = depth > 0;
      if (doomed) {
        throw new Refused();
      }
    } else if (depth > 0) {
      make(allowed, repaired);
    } else {
      text.transact(() -> make(allowed, repaired));
    }
    return allowed != null;
  }

  /** Runs edits as one. Returns the selection that they leave, or null if one was refused. */
  @Nullable Selection run(@Nullable Selection before, Supplier<Selection> edits, boolean typing) {
    checkMayEdit();
    EditStack<P, S> floor = journal.edits;
    int restoreCount = journal.restoreCount();
    boolean outermost = depth == 0;
    open();
    Selection after = null;
    try {
      Selection left = requireNonNull(edits.get(), "selection");
      if (!doomed) {
        after = outermost ? commit(before, left, typing) : left;
      }
    } catch (Refused refused) {
      if (!doomed) {
        throw refused; // It is another text's.
      }
    } finally {
      close(after == null, floor, restoreCount);
    }
    if (after == null && !outermost) {
      throw new Refused();
    }
    return after;
  }

  /** Runs part of an open transaction, which goes on without that part if the filter refuses it. */
  boolean attempt(Runnable edits) {
    checkMayEdit();
    try {
      return text.transact(edits);
    } catch (Refused refused) {
      doomed = false;
      return false;
    }
  }

  void load(List<Edit<P, S>> edits) {
    checkIdle("load");
    loading = true;
    text.transact(() -> edits.forEach(edit -> make(edit, false)));
  }

  /** Prepares for a change to something that is not text, which a rollback must take back too. */
  void beforeMarking(Supplier<Runnable> savepoint) {
    followers.forEach(Follower::checkEdit);
    if (depth > 0) {
      journal.onRollback(savepoint.get());
    }
  }

  private void checkMayEdit() {
    if (!followers.isEmpty()) {
      followers.forEach(Follower::checkEdit);
    }
    if (busy != null) {
      throw new IllegalStateException("A document cannot be edited " + busy);
    }
    if (doomed) {
      throw new Refused();
    }
  }

  private void checkIdle(String action) {
    checkMayEdit();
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

  private void open() {
    depth++;
    if (!followers.isEmpty()) {
      followers.tell(follower -> journal.onRollback(follower.savepoint()));
    }
  }

  private void make(Edit<P, S> edit, boolean repaired) {
    journal.apply(edit, annotating);
    if (!followers.isEmpty()) {
      tellFollowers(new Change<>(List.of(edit), cause()));
    }
    if (repaired && !annotating) {
      boolean isRepair = repairing;
      repairing = true;
      annotating = true;
      try {
        text.annotate(edit, isRepair);
        annotating = false;
        if (!isRepair) {
          text.repairAfter(edit);
        }
      } finally {
        annotating = false;
        repairing = isRepair;
      }
    }
  }

  private void tellFollowers(Change<P, S> change) {
    String was = busy;
    busy = "by one of its followers";
    try {
      followers.tell(follower -> follower.follow(change));
    } finally {
      busy = was;
    }
  }

  private Change.Cause cause() {
    return loading ? Change.Cause.LOAD : Change.Cause.EDIT;
  }

  private Selection commit(@Nullable Selection before, Selection after, boolean typing) {
    if (journal.edits == null) {
      return after;
    }
    Selection left = journal.edits.changesParagraphs() ? repair(journal.edits, after) : after;
    EditStack<P, S> done = requireNonNull(journal.edits);
    Change<P, S> change = isHeard() ? new Change<>(done.inOrder(), cause()) : null;
    if (loading) {
      steps.reset();
    } else {
      steps.record(stepOf(done, before, left), leftovers.weigh(done), typing);
      ranges = null;
    }
    news = change;
    return left;
  }

  private Step<P, S> stepOf(EditStack<P, S> done, @Nullable Selection before, Selection after) {
    if (ranges != null) {
      return new WideStep<>(done, done.count(), ranges, steps.revision);
    }
    Step<P, S> step = new Step<>(done, before, steps.revision);
    step.after = before == null ? null : after;
    return step;
  }

  /** Lets the document restore its own rules, and carries a selection over what that takes. */
  private Selection repair(EditStack<P, S> edits, Selection selection) {
    Change<P, S> change = new Change<>(edits.inOrder(), Change.Cause.EDIT);
    repairing = true;
    try {
      text.repairParagraphs(change);
    } finally {
      repairing = false;
    }
    if (journal.edits == edits) {
      return selection;
    }
    List<Edit<P, S>> all = requireNonNull(journal.edits).inOrder();
    Change<P, S> repairs =
        new Change<>(all.subList(change.edits().size(), all.size()), Change.Cause.EDIT);
    UnaryOperator<Selection> carry =
        it ->
            new Selection(
                repairs.map(it.anchor(), Bias.BEFORE), repairs.map(it.caret(), Bias.BEFORE));
    if (ranges != null) {
      ranges = new RangesOfStep(ranges.before(), ranges.after().stream().map(carry).toList());
    }
    return carry.apply(selection);
  }

  private void recordRanges(RangesOfStep value) {
    if (depth == 0) {
      throw new IllegalStateException("Ranges can be recorded only inside a transaction");
    }
    if (depth == 1 && journal.edits != null) {
      ranges = value;
    }
  }

  private void close(boolean failed, @Nullable EditStack<P, S> floor, int restoreCount) {
    try {
      if (failed) {
        ranges = null;
        busy = "while it is being rolled back";
        journal.rollBackTo(floor, restoreCount);
      }
    } finally {
      busy = null;
      if (--depth == 0) {
        doomed = false;
        loading = false;
        journal.clear();
        leftovers.letGo();
        finish();
      }
    }
  }

  private List<Selection> travel(Change.Cause direction) {
    boolean back = direction == Change.Cause.UNDO;
    checkIdle(back ? "undo" : "redo");
    Step<P, S> step = steps.next(back);
    if (step == null) {
      return List.of();
    }
    step.edits = step.edits.revert(store, null);
    steps.move(back);
    List<Selection> recorded = step.ranges(back);
    Selection place = recorded.isEmpty() ? step.edits.main().edit.place(store) : null;
    if (isHeard() || !followers.isEmpty()) {
      news = new Change<>(step.edits.inOrder(), direction);
      tellFollowers(news);
      finish();
    }
    return place == null ? recorded : List.of(place);
  }

  boolean isHeard() {
    return !listeners.isEmpty() || !history.listeners.isEmpty();
  }

  void announce(@Nullable Change<P, S> change) {
    if (change != null) {
      busy = "while it is telling listeners of a change; edit it afterwards";
      try {
        listeners.tell(listener -> listener.accept(change));
        history.listeners.tell(Runnable::run);
      } finally {
        busy = null;
      }
    }
  }

  private void finish() {
    Change<P, S> change = news;
    news = null;
    announce(change);
    if (!followers.isEmpty()) {
      followers.tell(Follower::finished);
    }
  }
}
