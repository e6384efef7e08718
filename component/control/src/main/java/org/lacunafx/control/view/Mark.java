package org.lacunafx.control.view;

import java.util.stream.Collectors;
import org.lacunafx.control.support.Bylines;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.Comment;
import org.lacunafx.document.Revision;
import org.lacunafx.document.TrackedChange;

/** Something of a review that shows in a paragraph. Its offsets count all that is drawn there. */
sealed interface Mark {
  int from();

  int to();

  /** Returns what a tooltip says of it. */
  String hint();

  /** A tracked change. An empty one is to the paragraph's line feed. */
  record Changed(int from, int to, TrackedChange.Kind kind, Revision revision) implements Mark {
    @Override
    public String hint() {
      return Bylines.of(kind, revision);
    }
  }

  /** The mark of a note that has tracked changes in it. */
  record InNote(int from, int to) implements Mark {
    @Override
    public String hint() {
      return Messages.get("review.inNote");
    }
  }

  /** Text with a comment, or if it is empty, a place with one. */
  record Commented(int from, int to, Comment comment) implements Mark {
    @Override
    public String hint() {
      return comment.entries().stream()
          .map(it -> Bylines.of(it.author(), it.time()) + "\n" + it.text())
          .collect(Collectors.joining("\n"));
    }
  }
}
