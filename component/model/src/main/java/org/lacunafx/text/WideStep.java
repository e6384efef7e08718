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

  @Override
  long ownBytes() {
    return OWN_BYTES + ranges.bytes();
  }

  @Override
  boolean join(Step<P, S> step) {
    if (!(step instanceof WideStep<P, S> key)
        || !ranges.after().equals(key.ranges.before())
        || key.editsOfAKey != editsOfAKey
        || key.edits.changesParagraphs()
        || !KeyRuns.continues(edits, key.edits.main().onTopOf(null))) {
      return false;
    }
    ranges = new RangesOfStep(ranges.before(), key.ranges.after());
    takeEditsOf(key);
    return true;
  }
}
