package org.lacunafx.text;

import org.jspecify.annotations.Nullable;

/**
 * A caret, and the range between it and an anchor.
 *
 * @param anchor the end that stays still when the selection is extended
 * @param caret the end that moves
 */
public record Selection(int anchor, int caret) {
  /** Refuses negative offsets. */
  public Selection {
    if (anchor < 0 || caret < 0) {
      throw new IndexOutOfBoundsException("Selection " + anchor + ".." + caret + " is negative");
    }
  }

  /** Returns a caret with nothing selected. */
  public static Selection at(int offset) {
    return new Selection(offset, offset);
  }

  /** Returns the lower end. */
  public int from() {
    return Math.min(anchor, caret);
  }

  /** Returns the higher end. */
  public int to() {
    return Math.max(anchor, caret);
  }

  /** Returns whether this is only a caret. */
  public boolean isEmpty() {
    return anchor == caret;
  }

  // Every key compares these, and a record's own way is slow until it has run some thousand times.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Selection that && anchor == that.anchor && caret == that.caret;
  }

  @Override
  public int hashCode() {
    return 31 * anchor + caret;
  }
}
