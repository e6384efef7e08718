package org.lacunafx.document;

/**
 * A change that is neither accepted nor rejected yet. Its offsets hold until the next edit.
 *
 * @param from where it starts. A deletion takes no room, and a change in a note is at its mark.
 * @param text the text that it is about
 * @param story the key of the header or footer that it is in, at offset 0, or else empty
 */
public record TrackedChange(
    Kind kind, Revision revision, int from, int to, String text, String story) {
  /** What was done. */
  public enum Kind {
    /** Text, paragraphs or rows were put in, or moved here. */
    INSERTION,
    /** They were taken out, or moved away. */
    DELETION,
    /** Text was given another style. */
    FORMATTING,
    /** Paragraphs were: a heading, a list or an alignment, say. */
    PARAGRAPH
  }

  /** Returns whether it is half of a move. The halves are decided together. */
  public boolean isMove() {
    return !revision.move().isEmpty();
  }
}
