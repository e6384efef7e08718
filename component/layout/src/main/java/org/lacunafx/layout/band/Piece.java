package org.lacunafx.layout.band;

import org.lacunafx.layout.line.Rect;

/** Some of a band's text: a paragraph, or a stretch of a long cell. */
sealed interface Piece permits ParagraphBox, Stretch {
  ParagraphBox first();

  int firstParagraph();

  int endParagraph();

  int start();

  Rect room();

  boolean hasPageFields();

  Piece moved(Shift shift);
}
