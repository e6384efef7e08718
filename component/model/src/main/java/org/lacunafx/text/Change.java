package org.lacunafx.text;

import java.util.List;

/**
 * What one edit, transaction, undo or redo did. Passing its edits in order to {@link
 * StyledText#apply} keeps a second document equal to the first.
 *
 * @param <P> the type of paragraph styles
 * @param <S> the type of character styles
 */
public final class Change<P, S> {
  /** What brought a change about. */
  public enum Cause {
    /** An edit or a transaction. */
    EDIT,
    /** A step was undone. */
    UNDO,
    /** A step was redone. */
    REDO,
    /** All content was replaced by {@link StyledText#load}. */
    LOAD
  }

  private final List<Edit<P, S>> edits;
  private final Cause cause;

  Change(List<Edit<P, S>> edits, Cause cause) {
    this.edits = edits;
    this.cause = cause;
  }

  /** Returns the edits, each with offsets into the text that the one before it left. */
  public List<Edit<P, S>> edits() {
    return edits;
  }

  /** Returns what brought this about. */
  public Cause cause() {
    return cause;
  }

  /** Returns where an offset into the text before this change is now. */
  public int map(int offset, Bias bias) {
    int mapped = offset;
    for (Edit<P, S> edit : edits) {
      if (edit instanceof Edit.Replace<P, S> it) {
        mapped = bias.map(mapped, it.from(), it.removed().length(), it.inserted().length());
      }
    }
    return mapped;
  }
}
