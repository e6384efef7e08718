package org.lacunafx.pdf.font;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a font's {@code name} and {@code OS/2} tables say of it: enough to choose it by. */
public final class FontEntry {
  private static final int FAMILY = 1;
  private static final int POSTSCRIPT_NAME = 6;
  private static final int MACINTOSH = 1;
  private static final int US_ENGLISH = 0x409;
  private static final int NORMAL_WIDTH = 5;
  private static final int RESTRICTED = 2;
  private static final int WHOLE_OR_BITMAPS_ONLY = 0x300;

  final Path file;
  final int index;
  final int start;
  final String family;
  final String postScriptName;
  final boolean bold;
  final boolean italic;
  final Typeface.Kind kind;

  /** Whether its licence lets a subset of its outlines go into a document. */
  final boolean embeddable;

  private final int weight;
  private final int width;

  private FontEntry(Path file, int index, int start, Tables tables) throws IOException {
    this.file = file;
    this.index = index;
    this.start = start;
    ByteBuffer names = tables.get("name");
    family = name(names, FAMILY);
    postScriptName = name(names, POSTSCRIPT_NAME);
    kind =
        tables.has("CBDT")
            ? Typeface.Kind.BITMAPS
            : tables.has("glyf") ? Typeface.Kind.TRUE_TYPE : Typeface.Kind.CFF;
    ByteBuffer os2 = tables.get("OS/2");
    if (os2.limit() >= 64) {
      bold = (os2.getChar(62) & 0x20) != 0;
      italic = (os2.getChar(62) & 1) != 0;
      weight = os2.getChar(4);
      width = os2.getChar(6);
      int rights = os2.getChar(8);
      embeddable = (rights & 0xE) != RESTRICTED && (rights & WHOLE_OR_BITMAPS_ONLY) == 0;
    } else {
      int style = tables.get("head").getChar(44);
      bold = (style & 1) != 0;
      italic = (style & 2) != 0;
      weight = bold ? 700 : 400;
      width = NORMAL_WIDTH;
      embeddable = true;
    }
  }

  /** Returns the fonts that can be drawn in a file: none, if it is damaged or no font at all. */
  static List<FontEntry> in(Path file) {
    try (Tables tables = new Tables(file)) {
      List<FontEntry> found = new ArrayList<>();
      int[] starts = tables.fonts();
      for (int index = 0; index < starts.length; index++) {
        tables.select(starts[index]);
        // Apple's emoji have outlines too, but they are empty.
        if ((tables.has("glyf") || tables.has("CFF ") || tables.has("CBDT"))
            && !tables.has("sbix")) {
          found.add(new FontEntry(file, index, starts[index], tables));
        }
      }
      return found;
    } catch (IOException | IndexOutOfBoundsException | UnsupportedOperationException unreadable) {
      return List.of();
    }
  }

  /** Returns how badly this font would serve for a style of its family. */
  int distance(boolean wantsBold, boolean wantsItalic) {
    return (italic == wantsItalic ? 0 : italic ? 40_000 : 20_000)
        + (bold == wantsBold ? 0 : bold ? 30_000 : 10_000)
        + 1000 * Math.abs(width - NORMAL_WIDTH)
        + Math.abs(weight - (wantsBold ? 700 : 400));
  }

  private static String name(ByteBuffer table, int id) {
    int best = -1;
    int bestRank = -1;
    for (int entry = 6, end = 6 + 12 * table.getChar(2); entry < end; entry += 12) {
      if (table.getChar(entry + 6) == id) {
        int language = table.getChar(entry + 4);
        int rank = language == US_ENGLISH ? 2 : language == 0 ? 1 : 0;
        if (rank > bestRank) {
          best = entry;
          bestRank = rank;
        }
      }
    }
    if (best < 0) {
      return "";
    }
    byte[] name = new byte[table.getChar(best + 8)];
    table.get(table.getChar(4) + table.getChar(best + 10), name);
    boolean narrow = table.getChar(best) == MACINTOSH;
    return new String(name, narrow ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE);
  }
}
