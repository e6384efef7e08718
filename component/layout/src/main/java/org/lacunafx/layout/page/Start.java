package org.lacunafx.layout.page;

import java.util.List;

/**
 * All that a page takes over from those before it. Pages with equal starts are equal.
 *
 * @param cursor where its text starts
 * @param number its number, unless its section counts anew
 * @param notes the footnotes that the last page had no room for
 */
record Start(Cursor cursor, int number, List<Notes.Rest> notes) {
  static final Start FIRST = new Start(Cursor.at(0), 1, List.of());
}
