package org.lacunafx.richtextfx;

import org.jspecify.annotations.Nullable;

/**
 * A paragraph style as the buffer stores it. In RichTextFX a line feed has no style, but an empty
 * paragraph has a character style of its own, which is kept here. One with text ignores it.
 */
record ParagraphSlot<P, S>(P style, @Nullable Held<S> whenEmpty) {

  ParagraphSlot<P, S> emptied(Held<S> characterStyle) {
    return new ParagraphSlot<>(style, characterStyle);
  }
}
