package org.lacunafx.control.view;

/**
 * Text that an input method is still composing. It is shown, but is not in the document.
 *
 * @param offset where it will go
 * @param text what it says so far
 * @param caret where the caret is inside it
 */
public record Draft(int offset, String text, int caret) {
  /** No draft. */
  public static final Draft NONE = new Draft(-1, "", 0);
}
