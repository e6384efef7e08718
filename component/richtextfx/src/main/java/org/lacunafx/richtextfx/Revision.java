package org.lacunafx.richtextfx;

import org.fxmisc.richtext.model.RichTextChange;
import org.lacunafx.text.StyledContent;

/** One edit as RichTextFX hears of it: as a change of text, and as a change of whole paragraphs. */
record Revision<P, S>(
    RichTextChange<P, String, S> change,
    int firstParagraph,
    FragmentDocument<P, S> oldParagraphs,
    FragmentDocument<P, S> newParagraphs) {

  /** Runs an edit of a range, and records the document there before and after. */
  static <P, S> Revision<P, S> of(BufferDocument<P, S> document, int from, int to, Runnable edit) {
    int oldLength = document.length();
    FragmentDocument<P, S> removed = document.cut(from, to);
    FragmentDocument<P, S> oldParagraphs = paragraphsAround(document, from, removed);
    edit.run();
    FragmentDocument<P, S> inserted = document.cut(from, to + document.length() - oldLength);
    return new Revision<>(
        new RichTextChange<>(from, removed, inserted),
        document.content().paragraphAt(from),
        oldParagraphs,
        paragraphsAround(document, from, inserted));
  }

  private static <P, S> FragmentDocument<P, S> paragraphsAround(
      BufferDocument<P, S> document, int from, FragmentDocument<P, S> part) {
    StyledContent<?, ?> text = document.content();
    int start = text.paragraphStart(text.paragraphAt(from));
    int end = text.paragraphEnd(text.paragraphAt(from + part.length()));
    return end - start == part.length() ? part : document.cut(start, end);
  }
}
