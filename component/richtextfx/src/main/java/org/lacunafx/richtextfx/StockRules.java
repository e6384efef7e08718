package org.lacunafx.richtextfx;

import java.util.Iterator;
import org.fxmisc.richtext.model.StyleSpan;
import org.fxmisc.richtext.model.StyleSpans;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Run;
import org.lacunafx.text.StyledText;

/** Edits styled text by the rules of RichTextFX's stock document. */
record StockRules<P, S>(StyledText<ParagraphSlot<P, S>, Held<S>> text) {
  /** Where paragraphs join, the first that has text gives the style, or else the replacement. */
  void replace(int from, int to, Fragment<ParagraphSlot<P, S>, Held<S>> replacement) {
    int first = text.paragraphAt(from);
    int last = text.paragraphAt(to);
    boolean head = from > text.paragraphStart(first);
    Fragment<ParagraphSlot<P, S>, Held<S>> fitted =
        head ? replacement.withParagraphStyle(0, text.paragraphStyle(first)) : replacement;
    boolean endsBare = fitted.isEmpty() ? !head : fitted.charAt(fitted.length() - 1) == '\n';
    if (endsBare && to < text.paragraphEnd(last)) {
      fitted = fitted.withParagraphStyle(fitted.paragraphCount() - 1, text.paragraphStyle(last));
    }
    text.splice(from, to, fitted);
  }

  void setStyle(int from, int to, S style) {
    Held<S> held = new Held<>(style);
    text.restyle(from, to, old -> held);
    text.restyleParagraphs(
        text.paragraphAt(from), text.paragraphAt(to) + 1, it -> it.emptied(held));
  }

  void setStyleSpans(int from, int to, StyleSpans<? extends S> spans) {
    text.restyle(() -> runs(from, to, spans.iterator()));
    styleEmptyParagraphs(from, spans);
  }

  private Iterator<Run<Held<S>>> runs(
      int from, int to, Iterator<? extends StyleSpan<? extends S>> spans) {
    return new Iterator<>() {
      private int end = from;

      @Override
      public boolean hasNext() {
        return spans.hasNext();
      }

      @Override
      public Run<Held<S>> next() {
        StyleSpan<? extends S> span = spans.next();
        int start = end;
        end = Math.min(start + span.getLength(), to);
        return new Run<>(start, end, new Held<>(span.getStyle()));
      }
    };
  }

  private void styleEmptyParagraphs(int from, StyleSpans<? extends S> spans) {
    int start = from;
    int index = 0;
    int paragraph = text.paragraphAt(from);
    for (StyleSpan<? extends S> span : spans) {
      int end = start + span.getLength();
      int reach = index + 1 == spans.getSpanCount() ? end + 1 : end;
      for (;
          paragraph < text.paragraphCount() && text.paragraphStart(paragraph) < reach;
          paragraph++) {
        int at = text.paragraphStart(paragraph);
        // The stock document skips an empty paragraph that starts any span but the first two.
        if (at == text.paragraphEnd(paragraph) && (at > start || index < 2)) {
          Held<S> held = new Held<>(span.getStyle());
          text.restyleParagraphs(paragraph, paragraph + 1, it -> it.emptied(held));
        }
      }
      start = end;
      index++;
    }
  }

  void setParagraphStyle(int paragraph, P style) {
    text.restyleParagraphs(
        paragraph, paragraph + 1, old -> new ParagraphSlot<>(style, old.whenEmpty()));
  }
}
