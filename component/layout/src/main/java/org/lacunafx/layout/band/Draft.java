package org.lacunafx.layout.band;

import org.lacunafx.text.Selection;

/**
 * Text that an input method is still composing. It is shown, but is not in the document.
 *
 * @param offset where it will go
 * @param text what it says so far
 * @param caret where the caret is inside it
 * @param clause the part of it that is being converted now, which may be empty
 */
public record Draft(int offset, String text, int caret, Selection clause) {
  /** No draft. */
  public static final Draft NONE = new Draft(-1, "", 0, Selection.at(0));
}
