package org.lacunafx.richtextfx;

import org.lacunafx.text.Fragment;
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

  void setParagraphStyle(int paragraph, P style) {
    text.restyleParagraphs(
        paragraph, paragraph + 1, old -> new ParagraphSlot<>(style, old.whenEmpty()));
  }
}
