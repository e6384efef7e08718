package org.lacunafx.layout.page;

import java.util.List;
import org.lacunafx.layout.line.Rect;

/**
 * How far a text has been set.
 *
 * @param paragraph the first of the next band
 * @param y how much of that band is in earlier columns
 * @param obstacles what that part went round, so that the band is set the same again
 * @param intoTable how many paragraphs before this one its table began
 * @param overflow whether the last column ended only because it was full
 */
record Cursor(int paragraph, double y, List<Rect> obstacles, int intoTable, boolean overflow) {
  static Cursor at(int paragraph) {
    return new Cursor(paragraph, 0, List.of(), 0, false);
  }

  boolean isBefore(Cursor other) {
    return paragraph < other.paragraph || (paragraph == other.paragraph && y < other.y);
  }

  Cursor moved(int paragraphs) {
    return new Cursor(paragraph + paragraphs, y, obstacles, intoTable, overflow);
  }

  Cursor overflowed() {
    return new Cursor(paragraph, y, obstacles, intoTable, true);
  }
}
