package org.lacunafx.editing;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Change;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/**
 * Where a header, a footer or a note is kept.
 *
 * @param margin which of its section's it is, or null for a note
 * @param page the index of the page on which a header or footer is looked at
 * @param offset that of a note's mark, or else any in the section
 */
public record StoryPlace(Section.@Nullable Place margin, int page, int offset) {
  public static StoryPlace ofNote(int mark) {
    return new StoryPlace(null, 0, mark);
  }

  /** Returns the note, if this is the place of one. */
  public Optional<Footnote> noteIn(RichDocument document) {
    return margin == null
            && offset < document.length()
            && document.embedAt(offset).orElse(null) instanceof Footnote note
        ? Optional.of(note)
        : Optional.empty();
  }

  /** Returns the text, unless the document has none here. */
  public Optional<Fragment<ParagraphStyle, TextStyle>> read(RichDocument document) {
    return margin == null
        ? noteIn(document).map(Footnote::content)
        : Paging.story(document, document.paragraphAt(offset), margin);
  }

  void write(RichDocument document, Fragment<ParagraphStyle, TextStyle> text) {
    (margin == null
            ? Footnotes.rewrite(noteIn(document).orElseThrow(), text)
            : Paging.setStory(margin, text))
        .apply(document, Selection.at(offset));
  }

  StoryPlace after(Change<?, ?> change) {
    return new StoryPlace(
        margin, page, change.map(offset, margin == null ? Bias.AFTER : Bias.BEFORE));
  }
}
