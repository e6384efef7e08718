package org.lacunafx.text;

import java.util.List;

/**
 * All that a user had selected before and after a step that acted on several ranges.
 *
 * @param before the ranges that undo restores, the primary one last
 * @param after those that redo restores
 */
record RangesOfStep(List<Selection> before, List<Selection> after) {
  private static final int BYTES_A_RANGE = 28;

  long bytes() {
    return (long) BYTES_A_RANGE * (before.size() + after.size());
  }
}
