package org.lacunafx.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stack of edits that have been made, newest on top. Reverting it gives the stack that reverts
 * the revert, so rollback, undo and redo are one operation.
 */
final class EditStack<P, S> {
  private static final int OWN_BYTES = 24;

  final Edit<P, S> edit;

  /** Whether the edit only {@linkplain StyledText#annotate annotates} the one before. */
  final boolean aside;

  private Positions.@Nullable Displaced displaced;
  final @Nullable EditStack<P, S> previous;

  private EditStack(
      Edit<P, S> edit,
      boolean aside,
      Positions.@Nullable Displaced displaced,
      @Nullable EditStack<P, S> previous) {
    this.edit = edit;
    this.aside = aside;
    this.displaced = displaced;
    this.previous = previous;
  }

  /** Returns the stack of one edit that has been made, and displaced no position. */
  static <P, S> EditStack<P, S> of(Edit<P, S> edit) {
    return new EditStack<>(edit, false, null, null);
  }

  static <P, S> EditStack<P, S> apply(
      Edit<P, S> edit, boolean aside, TextStore<P, S> store, @Nullable EditStack<P, S> previous) {
    return apply(edit, aside, null, store, previous);
  }

  private static <P, S> EditStack<P, S> apply(
      Edit<P, S> edit,
      boolean aside,
      Positions.@Nullable Displaced toRestore,
      TextStore<P, S> store,
      @Nullable EditStack<P, S> previous) {
    EditStack<P, S> top = new EditStack<>(edit, aside, null, previous);
    edit.applyTo(store);
    if (edit instanceof Edit.Replace<P, S> it) {
      try {
        top.displaced =
            store.positions.replace(
                it.from(), it.removed().length(), it.inserted().length(), toRestore);
      } catch (OutOfMemoryError full) {
        store.replace(it.from(), it.inserted(), it.removed());
        throw full;
      }
    }
    store.onApplied.accept(edit);
    return top;
  }

  /** Takes back the edits above {@code floor}, of which there must be at least one. */
  EditStack<P, S> revert(TextStore<P, S> store, @Nullable EditStack<P, S> floor) {
    EditStack<P, S> reverts = null;
    try {
      for (EditStack<P, S> at = this; at != null && at != floor; at = at.previous) {
        reverts = apply(at.edit.inverse(), at.aside, at.displaced, store, reverts);
      }
    } catch (OutOfMemoryError full) {
      if (reverts != null) {
        reverts.revert(store, null);
      }
      throw full;
    }
    return requireNonNull(reverts);
  }

  /** Returns this stack, of one edit, on top of another. */
  EditStack<P, S> onTopOf(@Nullable EditStack<P, S> earlier) {
    return new EditStack<>(edit, aside, displaced, earlier);
  }

  /** Returns the stack from the newest edit that is no aside. */
  EditStack<P, S> main() {
    EditStack<P, S> at = this;
    while (at.aside && at.previous != null) {
      at = at.previous;
    }
    return at;
  }

  /** Counts the edits that are no asides, as the methods below do. */
  int count() {
    int count = 0;
    for (EditStack<P, S> at = this; at != null; at = at.previous) {
      count += at.aside ? 0 : 1;
    }
    return count;
  }

  /** Returns the top edits as a stack of their own. */
  EditStack<P, S> newest(int count) {
    return newestOnTopOf(count, null);
  }

  EditStack<P, S> allOnTopOf(EditStack<P, S> earlier) {
    return previous == null ? onTopOf(earlier) : newestOnTopOf(count(), earlier);
  }

  private EditStack<P, S> newestOnTopOf(int count, @Nullable EditStack<P, S> earlier) {
    Deque<EditStack<P, S>> top = new ArrayDeque<>();
    top.push(this);
    for (int taken = aside ? 0 : 1; taken < count; taken += top.getFirst().aside ? 0 : 1) {
      top.push(requireNonNull(top.getFirst().previous));
    }
    EditStack<P, S> stack = top.pop().onTopOf(earlier);
    while (!top.isEmpty()) {
      stack = top.pop().onTopOf(stack);
    }
    return stack;
  }

  EditStack<P, S> withoutNewest(int count) {
    EditStack<P, S> at = this;
    for (int i = 0; i < count; i++) {
      at = requireNonNull(at.main().previous);
    }
    return at;
  }

  List<Edit<P, S>> inOrder() {
    List<Edit<P, S>> edits = new ArrayList<>();
    for (EditStack<P, S> at = this; at != null; at = at.previous) {
      edits.add(at.edit);
    }
    Collections.reverse(edits);
    return Collections.unmodifiableList(edits);
  }

  boolean changesParagraphs() {
    for (EditStack<P, S> at = this; at != null; at = at.previous) {
      if (!at.aside && at.edit.changesParagraphs()) {
        return true;
      }
    }
    return false;
  }

  long bytes() {
    long bytes = 0;
    for (EditStack<P, S> at = this; at != null; at = at.previous) {
      bytes += OWN_BYTES + at.edit.bytes() + (at.displaced == null ? 0 : at.displaced.bytes());
    }
    return bytes;
  }
}
