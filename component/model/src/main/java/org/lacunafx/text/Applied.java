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
final class Applied<P, S> {
  private static final int OWN_BYTES = 24;

  final Edit<P, S> edit;
  private final Positions.@Nullable Displaced displaced;
  final @Nullable Applied<P, S> previous;

  private Applied(
      Edit<P, S> edit, Positions.@Nullable Displaced displaced, @Nullable Applied<P, S> previous) {
    this.edit = edit;
    this.displaced = displaced;
    this.previous = previous;
  }

  static <P, S> Applied<P, S> apply(
      Edit<P, S> edit, TextStore<P, S> store, @Nullable Applied<P, S> previous) {
    return apply(edit, null, store, previous);
  }

  private static <P, S> Applied<P, S> apply(
      Edit<P, S> edit,
      Positions.@Nullable Displaced toRestore,
      TextStore<P, S> store,
      @Nullable Applied<P, S> previous) {
    edit.applyTo(store);
    Positions.Displaced displaced = null;
    if (edit instanceof Edit.Replace<P, S> replace) {
      displaced =
          store.positions.replace(
              replace.from(), replace.removed().length(), replace.inserted().length(), toRestore);
    }
    return new Applied<>(edit, displaced, previous);
  }

  /** Takes back the edits above {@code floor}, of which there must be at least one. */
  Applied<P, S> revert(TextStore<P, S> store, @Nullable Applied<P, S> floor) {
    Applied<P, S> reverts = null;
    for (Applied<P, S> at = this; at != null && at != floor; at = at.previous) {
      reverts = apply(at.edit.inverse(), at.displaced, store, reverts);
    }
    return requireNonNull(reverts);
  }

  /** Returns this stack, of one edit, on top of another. */
  Applied<P, S> onTopOf(@Nullable Applied<P, S> earlier) {
    return new Applied<>(edit, displaced, earlier);
  }

  /** Returns the top edits as a stack of their own. */
  Applied<P, S> newest(int count) {
    Deque<Applied<P, S>> top = new ArrayDeque<>();
    for (Applied<P, S> at = this; top.size() < count; at = requireNonNull(at.previous)) {
      top.push(at);
    }
    Applied<P, S> stack = top.pop().onTopOf(null);
    while (!top.isEmpty()) {
      stack = top.pop().onTopOf(stack);
    }
    return stack;
  }

  Applied<P, S> withoutNewest(int count) {
    Applied<P, S> at = this;
    for (int i = 0; i < count; i++) {
      at = requireNonNull(at.previous);
    }
    return at;
  }

  List<Edit<P, S>> inOrder() {
    List<Edit<P, S>> edits = new ArrayList<>();
    for (Applied<P, S> at = this; at != null; at = at.previous) {
      edits.add(at.edit);
    }
    Collections.reverse(edits);
    return Collections.unmodifiableList(edits);
  }

  boolean changesParagraphs() {
    for (Applied<P, S> at = this; at != null; at = at.previous) {
      if (at.edit.changesParagraphs()) {
        return true;
      }
    }
    return false;
  }

  long bytes() {
    long bytes = 0;
    for (Applied<P, S> at = this; at != null; at = at.previous) {
      bytes += OWN_BYTES + at.edit.bytes() + (at.displaced == null ? 0 : at.displaced.bytes());
    }
    return bytes;
  }
}
