package org.lacunafx.pdf.font;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lacunafx.document.PictureData;

/**
 * A coloured glyph, such as an emoji, and where it lies in its cluster, in ems.
 *
 * @param picture its pixels
 * @param left how far right it starts
 * @param bottom how far above the baseline it starts
 * @param width its width
 * @param height its height
 */
public record Bitmap(PictureData picture, double left, double bottom, double width, double height) {
  private static final int STRIKE = 48;
  private static final int PIXELS_PER_EM = 45;
  private static final int LONG_OFFSETS = 1;
  private static final int SHORT_OFFSETS = 3;
  private static final int PNG_WITH_SMALL_METRICS = 17;
  private static final int PNG_WITH_BIG_METRICS = 18;

  /** Reads a cluster's glyphs at their largest size from the tables CBLC and CBDT. */
  static List<Bitmap> of(Cluster cluster, ByteBuffer index, ByteBuffer data) {
    int strike = 8;
    for (int at = strike; at < 8 + STRIKE * index.getInt(4); at += STRIKE) {
      if (unsigned(index, at + PIXELS_PER_EM) > unsigned(index, strike + PIXELS_PER_EM)) {
        strike = at;
      }
    }
    double pixel = 1.0 / unsigned(index, strike + PIXELS_PER_EM);
    double unit = 1.0 / cluster.typeface().unitsPerEm();
    List<Bitmap> bitmaps = new ArrayList<>();
    int[] parts = cluster.parts;
    for (int part = 0; part < parts.length; part += Cluster.PART) {
      ByteBuffer glyph = find(parts[part], strike, index, data);
      if (glyph.limit() > 0) {
        byte[] png = new byte[glyph.getInt()];
        glyph.get(png);
        bitmaps.add(
            new Bitmap(
                PictureData.of(png),
                parts[part + 1] * unit + glyph.get(2) * pixel,
                parts[part + 2] * unit + (glyph.get(3) - unsigned(glyph, 0)) * pixel,
                unsigned(glyph, 1) * pixel,
                unsigned(glyph, 0) * pixel));
      }
    }
    return bitmaps;
  }

  /** Returns a glyph's record, positioned after its metrics. It is empty if there is none. */
  private static ByteBuffer find(int glyph, int strike, ByteBuffer index, ByteBuffer data) {
    int ranges = index.getInt(strike);
    for (int range = ranges; range < ranges + 8 * index.getInt(strike + 8); range += 8) {
      int nth = glyph - index.getChar(range);
      if (nth >= 0 && glyph <= index.getChar(range + 2)) {
        int header = ranges + index.getInt(range + 4);
        int layout = index.getChar(header);
        int format = index.getChar(header + 2);
        if ((layout != LONG_OFFSETS && layout != SHORT_OFFSETS)
            || (format != PNG_WITH_SMALL_METRICS && format != PNG_WITH_BIG_METRICS)) {
          throw new IllegalArgumentException("Bitmaps of format " + layout + "/" + format);
        }
        int from = offset(index, header, nth);
        int length = offset(index, header, nth + 1) - from;
        return data.slice(index.getInt(header + 4) + from, length)
            .position(length == 0 ? 0 : format == PNG_WITH_SMALL_METRICS ? 5 : 8);
      }
    }
    return ByteBuffer.allocate(0);
  }

  private static int offset(ByteBuffer index, int header, int nth) {
    return index.getChar(header) == LONG_OFFSETS
        ? index.getInt(header + 8 + 4 * nth)
        : index.getChar(header + 8 + 2 * nth);
  }

  private static int unsigned(ByteBuffer table, int at) {
    return Byte.toUnsignedInt(table.get(at));
  }
}
