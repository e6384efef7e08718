package org.lacunafx.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that the open transaction has done, in order, so that any part of it can be taken back. */
final class Journal<P, S> {
  /** Puts something back that is not text, once the edits made after it have been reverted. */
  private record Restore<P, S>(@Nullable EditStack<P, S> floor, Runnable action) {}

  @Nullable EditStack<P, S> edits;

  private final TextStore<P, S> store;
  private final Consumer<Change<P, S>> onReverted;
  private final List<Restore<P, S>> restores = new ArrayList<>();

  Journal(TextStore<P, S> store, Consumer<Change<P, S>> onReverted) {
    this.store = store;
    this.onReverted = onReverted;
  }

  int restoreCount() {
    return restores.size();
  }

  void onRollback(Runnable action) {
    restores.add(new Restore<>(edits, action));
  }

  void apply(Edit<P, S> edit, boolean aside) {
    if (!store.layers.isEmpty() && edit instanceof Edit.Replace<P, S> it && it.from() < it.to()) {
      store.layers.forEach(layer -> onRollback(layer.savepoint(it.from(), it.to())));
    }
    edits = EditStack.apply(edit, aside, store, edits);
  }

  void rollBackTo(@Nullable EditStack<P, S> floor, int restoreCount) {
    while (restores.size() > restoreCount) {
      Restore<P, S> restore = restores.remove(restores.size() - 1);
      revertTo(restore.floor);
      restore.action.run();
    }
    revertTo(floor);
  }

  void clear() {
    edits = null;
    if (!restores.isEmpty()) {
      restores.clear();
    }
  }

  private void revertTo(@Nullable EditStack<P, S> floor) {
    if (edits != null && edits != floor) {
      EditStack<P, S> reverts = edits.revert(store, floor);
      edits = floor;
      onReverted.accept(new Change<>(reverts.inOrder(), Change.Cause.EDIT));
    }
  }
}
