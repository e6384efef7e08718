package org.lacunafx.document;

import org.lacunafx.text.Selection;

/**
 * Something that a user does to a document. An editor runs it as one transaction, and so as one
 * undo step that happens whole or not at all.
 *
 * <pre>{@code
 * Command quote = (document, selection) -> {
 *   document.replace(selection.to(), selection.to(), "”");
 *   document.replace(selection.from(), selection.from(), "“");
 *   return new Selection(selection.from() + 1, selection.to() + 1);
 * };
 * }</pre>
 */
@FunctionalInterface
public interface Command {
  /** Makes the edits, if there are any to make, and returns the selection that they leave. */
  Selection apply(RichDocument document, Selection selection);
}
