package org.lacunafx.layout.band;

import org.lacunafx.document.Comment;
import org.lacunafx.document.Revision;
import org.lacunafx.document.TrackedChange;

/** Something of a review that shows in a paragraph. Its offsets count all that is drawn there. */
public sealed interface Mark {
  int from();

  int to();

  /** A tracked change. An empty one is to the paragraph's line feed. */
  record Changed(int from, int to, TrackedChange.Kind kind, Revision revision) implements Mark {}

  /** The mark of a note that has tracked changes in it. */
  record InNote(int from, int to) implements Mark {}

  /** Text with a comment, or if it is empty, a place with one. */
  record Commented(int from, int to, Comment comment) implements Mark {}
}
