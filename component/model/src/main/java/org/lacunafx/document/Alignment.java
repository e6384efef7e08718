package org.lacunafx.document;

/** Where a paragraph's lines lie between its margins. */
public enum Alignment {
  /** Against the left margin, or the right one in a right-to-left paragraph. */
  START,
  /** In the middle. */
  CENTER,
  /** Against the right margin, or the left one in a right-to-left paragraph. */
  END,
  /** Against both margins, but for the last line. */
  JUSTIFY
}
