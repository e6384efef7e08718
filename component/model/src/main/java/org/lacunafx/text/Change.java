package org.lacunafx.text;

import java.util.List;
import java.util.Optional;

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

  static <P, S> Change<P, S> of(Edit<P, S> edit) {
    return new Change<>(List.of(edit), Cause.EDIT);
  }

  /** Returns the edits, each with offsets into the text that the one before it left. */
  public List<Edit<P, S>> edits() {
    return edits;
  }

  /** Returns what brought this about. */
  public Cause cause() {
    return cause;
  }

  /**
   * Returns the smallest range of the new text outside which no character was inserted or removed,
   * or nothing if the text is as it was.
   */
  public Optional<Selection> replacedRange() {
    int from = Integer.MAX_VALUE;
    int to = 0;
    for (Edit<P, S> edit : edits) {
      if (edit instanceof Edit.Replace<P, S> it) {
        from = Math.min(from, it.from());
        to = Math.max(to, it.to()) + it.inserted().length() - it.removed().length();
      }
    }
    return from > to ? Optional.empty() : Optional.of(new Selection(from, to));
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
