package org.lacunafx.richtextfx;

import java.util.function.IntPredicate;
import org.lacunafx.text.Fragment;

/**
 * How many paragraphs two documents have in common at their starts, and at their ends. As in the
 * stock document, the two may overlap, unless the first already covers a whole document.
 */
record SharedEnds(int leading, int trailing) {
  private interface Stretches {
    boolean match(int skipped, int count);
  }

  static <P, S> SharedEnds of(FragmentDocument<P, S> first, FragmentDocument<P, S> second) {
    Fragment<?, ?> a = first.content();
    Fragment<?, ?> b = second.content();
    int aCount = a.paragraphCount();
    int bCount = b.paragraphCount();
    int most = Math.min(aCount, bCount);
    int leading =
        count(
            most,
            (skipped, count) -> stored(a, skipped, b, skipped, count),
            i -> first.getParagraph(i).equals(second.getParagraph(i)));
    int trailing =
        count(
            leading == most ? 0 : most,
            (skipped, count) ->
                stored(a, aCount - skipped - count, b, bCount - skipped - count, count),
            i -> first.getParagraph(aCount - 1 - i).equals(second.getParagraph(bCount - 1 - i)));
    return new SharedEnds(leading, trailing);
  }

  /**
   * Passes over ever longer stretches that are stored alike. Paragraphs stored differently can
   * still be equal, as a line feed's style does not count, so those are made and compared.
   */
  private static int count(int most, Stretches storedAlike, IntPredicate equal) {
    int shared = 0;
    for (int step = 1; shared < most && step > 0; ) {
      step = Math.min(step, most - shared);
      if (storedAlike.match(shared, step)) {
        shared += step;
        step *= 2;
      } else if (step == 1 && equal.test(shared)) {
        shared++;
      } else {
        step /= 2;
      }
    }
    return shared;
  }

  private static boolean stored(
      Fragment<?, ?> a, int aFirst, Fragment<?, ?> b, int bFirst, int count) {
    int aStart = a.paragraphStart(aFirst);
    int bStart = b.paragraphStart(bFirst);
    int length = a.paragraphEnd(aFirst + count - 1) - aStart;
    return length == b.paragraphEnd(bFirst + count - 1) - bStart
        && a.regionMatches(aStart, b, bStart, length);
  }
}
