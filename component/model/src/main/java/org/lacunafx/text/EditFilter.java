package org.lacunafx.text;

import java.util.Optional;

/**
 * Sees each edit before it is made, and can refuse or alter it. Undo, redo and loading are not
 * filtered. A filter may read the document but not edit it.
 *
 * @param <P> the type of paragraph styles
 * @param <S> the type of character styles
 */
@FunctionalInterface
public interface EditFilter<P, S> {
  /** Returns the edit to make, which may be the one given, or nothing to refuse it. */
  Optional<Edit<P, S>> filter(Edit<P, S> edit, StyledContent<P, S> document);

  /** Returns a filter that cuts insertions short, between graphemes, to keep within a length. */
  static <P, S> EditFilter<P, S> maxLength(int limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("A length limit cannot be negative, but was " + limit);
    }
    return (edit, document) -> {
      if (!(edit instanceof Edit.Replace<P, S> replace)) {
        return Optional.of(edit);
      }
      Fragment<P, S> inserted = replace.inserted();
      int room = replace.removed().length() + Math.max(0, limit - document.length());
      if (inserted.length() <= room) {
        return Optional.of(edit);
      }
      int kept = Graphemes.floor(inserted, room);
      return kept == 0
          ? Optional.empty()
          : Optional.of(replace.withInserted(inserted.slice(0, kept)));
    };
  }

  /** Returns a filter that refuses to change the text between two positions, or its styles. */
  static <P, S> EditFilter<P, S> protect(Position start, Position end) {
    return (edit, document) -> {
      int from = start.offset();
      int to = end.offset();
      boolean touches = false;
      if (edit instanceof Edit.Replace<P, S> it) {
        touches = it.from() < to && it.to() > from;
      } else if (edit instanceof Edit.Restyle<P, S> it) {
        touches = it.from() < to && it.to() > from;
      } else if (edit instanceof Edit.RestyleParagraphs<P, S> it) {
        touches =
            document.paragraphStart(it.firstParagraph()) < to
                && document.paragraphEnd(it.endParagraph() - 1) >= from;
      }
      return touches ? Optional.empty() : Optional.of(edit);
    };
  }

  /** Returns a filter that hands whatever this one lets through to another. */
  default EditFilter<P, S> andThen(EditFilter<P, S> next) {
    return (edit, document) -> filter(edit, document).flatMap(it -> next.filter(it, document));
  }
}
