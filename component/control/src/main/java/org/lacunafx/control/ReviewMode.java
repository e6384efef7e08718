package org.lacunafx.control;

import org.lacunafx.control.support.Messages;

/** How an editor shows tracked changes and comments. No mode changes the document. */
public enum ReviewMode {
  /** Insertions, deletions and comments are marked in the text. */
  MARKUP,
  /** The text as it would be with every change accepted. */
  FINAL,
  /** The text as it would be with every change rejected. It cannot be edited. */
  ORIGINAL;

  /** Returns the name to show people, in the default locale. */
  public String label() {
    return Messages.get("review.mode." + name());
  }
}
