package org.lacunafx.layout.band;

import java.util.List;
import org.lacunafx.layout.line.Rect;

/** Some of a band's text: a paragraph, or a stretch of a long cell. */
sealed interface Piece permits ParagraphBox, Stretch {
  ParagraphBox first();

  int firstParagraph();

  int endParagraph();

  int start();

  Rect room();

  boolean hasPageFields();

  /** Returns the marks of footnotes and the characters of what floats, in the order of the text. */
  List<Anchor> anchors();

  Piece moved(Shift shift);
}
