package org.lacunafx.text;

import java.util.List;

/** A step at several ranges. It is a class of its own, so that the usual step stays small. */
final class WideStep<P, S> extends Step<P, S> {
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
    Step<P, S> keysGone = super.splitOff(keys, between);
    WideStep<P, S> rest =
        new WideStep<>(
            keysGone.edits, editsOfAKey, new RangesOfStep(List.of(), ranges.after()), between);
    rest.joined = keysGone.joined;
    ranges = new RangesOfStep(ranges.before(), List.of());
    return rest;
  }

  /** Takes in one more key, if that goes on with the same word at the same carets. */
  boolean join(EditStack<P, S> key, RangesOfStep next) {
    if (!ranges.after().equals(next.before())
        || key.count() != editsOfAKey
        || key.changesParagraphs()
        || !KeyRuns.continues(edits, key.main().onTopOf(null))) {
      return false;
    }
    edits = key.allOnTopOf(edits);
    ranges = new RangesOfStep(ranges.before(), next.after());
    joined++;
    return true;
  }
}
