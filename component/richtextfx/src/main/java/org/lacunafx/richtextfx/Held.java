package org.lacunafx.richtextfx;

/** A character style as the buffer stores it. RichTextFX permits null, and the buffer does not. */
record Held<S>(S style) {}
