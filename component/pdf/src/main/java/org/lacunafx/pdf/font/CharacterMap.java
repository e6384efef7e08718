package org.lacunafx.pdf.font;

import java.nio.ByteBuffer;

/** A font's {@code cmap} table, searched where it lies. */
final class CharacterMap {
  private static final int SEGMENTS = 4;
  private static final int GROUPS = 12;
  private static final int WINDOWS = 3;
  private static final int SYMBOL_PAGE = 0xF000;

  private final ByteBuffer table;
  private int start;
  private int format;
  private boolean symbolic;

  CharacterMap(ByteBuffer table) {
    this.table = table;
    int bestRank = 0;
    for (int entry = 4, end = 4 + 8 * table.getChar(2); entry < end; entry += 8) {
      int platform = table.getChar(entry);
      int encoding = table.getChar(entry + 2);
      int at = table.getInt(entry + 4);
      int kind = table.getChar(at);
      boolean unicode = platform == 0 || (platform == WINDOWS && (encoding == 1 || encoding == 10));
      boolean symbols = platform == WINDOWS && encoding == 0;
      int rank = unicode ? kind : symbols ? 1 : 0;
      if ((kind == SEGMENTS || kind == GROUPS) && rank > bestRank) {
        bestRank = rank;
        start = at;
        format = kind;
        symbolic = symbols;
      }
    }
  }

  /** Returns a character's glyph, or 0 if there is none. */
  int glyphOf(int codePoint) {
    try {
      return switch (format) {
        case GROUPS -> inGroups(codePoint);
        case SEGMENTS ->
            inSegments(symbolic && codePoint < 0x100 ? SYMBOL_PAGE + codePoint : codePoint);
        default -> 0;
      };
    } catch (IndexOutOfBoundsException damaged) {
      return 0;
    }
  }

  private int inGroups(int codePoint) {
    int low = 0;
    int high = table.getInt(start + 12) - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int group = start + 16 + 12 * middle;
      if (codePoint < table.getInt(group)) {
        high = middle - 1;
      } else if (codePoint > table.getInt(group + 4)) {
        low = middle + 1;
      } else {
        return table.getInt(group + 8) + codePoint - table.getInt(group);
      }
    }
    return 0;
  }

  private int inSegments(int codePoint) {
    int column = table.getChar(start + 6);
    int ends = start + 14;
    int low = 0;
    int high = column / 2;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (table.getChar(ends + 2 * middle) < codePoint) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    int first = ends + column + 2 + 2 * low;
    if (low == column / 2 || codePoint < table.getChar(first)) {
      return 0;
    }
    int delta = table.getChar(first + column);
    int offset = table.getChar(first + 2 * column);
    if (offset == 0) {
      return (codePoint + delta) & 0xFFFF;
    }
    int glyph = table.getChar(first + 2 * column + offset + 2 * (codePoint - table.getChar(first)));
    return glyph == 0 ? 0 : (glyph + delta) & 0xFFFF;
  }
}
