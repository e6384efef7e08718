package org.lacunafx.text;

/**
 * A place in a text that follows edits. If the text around it is deleted it goes to where that text
 * was, and it comes back when the deletion is undone. The text holds it weakly.
 */
public final class Position {
  private final Positions owner;
  private final Positions.Mark mark;

  Position(Positions owner, int offset, Bias bias) {
    this.owner = owner;
    this.mark = owner.add(this, offset, bias);
  }

  /**
   * Returns where it is now.
   *
   * @throws IllegalStateException if it has been released
   */
  public int offset() {
    if (mark.released) {
      throw new IllegalStateException("This position has been released");
    }
    return owner.offsetOf(mark);
  }

  /** Returns which side it takes when text is inserted exactly here. */
  public Bias bias() {
    return mark.bias;
  }

  /** Stops following edits now, rather than when the garbage collector gets to it. */
  public void release() {
    owner.release(mark);
  }
}
