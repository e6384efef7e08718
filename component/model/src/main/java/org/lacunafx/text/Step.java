package org.lacunafx.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of history. Its edits are whichever way round they were last applied. */
class Step<P, S> {
  EditStack<P, S> edits;
  @Nullable Step<P, S> earlier;
  @Nullable Step<P, S> later;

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
