package org.lacunafx.text;

/** Which side of text inserted exactly at a position the position stays on. */
public enum Bias {
  /** It stays before the new text. */
  BEFORE,
  /** It moves to after the new text, as a caret does. */
  AFTER;

  /** Says where an offset goes when a range is replaced. The ends of the range hold their sides. */
  int map(int offset, int from, int removed, int inserted) {
    int to = from + removed;
    if (offset < from || offset > to) {
      return offset < from ? offset : offset + inserted - removed;
    }
    boolean atOneEnd = removed > 0 && (offset == from || offset == to);
    return (atOneEnd ? offset == to : this == AFTER) ? from + inserted : from;
  }
}
