package org.lacunafx.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of history. Its edits are whichever way round they were last applied. */
sealed class Step<P, S> extends HistoryEntry<P, S> permits WideStep {
  static final int OWN_BYTES = 56;

  EditStack<P, S> edits;
  final @Nullable Selection before;
  @Nullable Selection after;

  /** How many keys have joined the first. Each added its edits and one revision. */
  int joined;

  Step(EditStack<P, S> edits, @Nullable Selection before, long otherRevision) {
    super(otherRevision);
    this.edits = edits;
    this.before = before;
  }

  /** Returns the ranges to select once it has been undone or redone, if they were recorded. */
  List<Selection> ranges(boolean back) {
    Selection recorded = back ? before : after;
    return recorded == null ? List.of() : List.of(recorded);
  }

  /** Estimates its memory, without that of its edits. */
  long ownBytes() {
    return OWN_BYTES;
  }

  /** Takes in one more key, if that goes on with the same word at the same caret. */
  boolean join(Step<P, S> key) {
    if (after == null || !after.equals(key.before) || !KeyRuns.continues(edits, key.edits)) {
      return false;
    }
    after = key.after;
    takeEditsOf(key);
    return true;
  }

  final void takeEditsOf(Step<P, S> key) {
    edits = key.edits.allOnTopOf(edits);
    joined++;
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
