package org.lacunafx.text;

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
}
