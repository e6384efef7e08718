package org.lacunafx.editing;

import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Selection;

/** Something that a user does. A session runs it as one transaction. */
@FunctionalInterface
public interface Command {
  /** Makes the edits, if there are any to make, and returns the selection that they leave. */
  Selection apply(RichDocument document, Selection selection);
}
