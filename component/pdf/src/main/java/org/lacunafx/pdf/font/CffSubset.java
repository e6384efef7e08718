package org.lacunafx.pdf.font;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.cff.CFFCIDFont;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.cff.CFFParser;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Writes a CID-keyed CFF font with a glyph for each cluster. FontBox reads the outlines, and they
 * are written out plainly, with no subroutines or hints, on a grid of 1,000 to the em.
 */
final class CffSubset {
  private static final int EM = 1000;
  private static final int FIRST_OWN_STRING = 391;

  private static final int LINE = 5;
  private static final int CURVE = 8;
  private static final int END = 14;
  private static final int MOVE = 21;

  private static final int ESCAPE = 12;
  private static final int BOUNDS = 5;
  private static final int CHARSET = 15;
  private static final int CHAR_STRINGS = 17;
  private static final int PRIVATE = 18;
  private static final int NOMINAL_WIDTH = 21;
  private static final int REGISTRY = ESCAPE << 8 | 30;
  private static final int CID_COUNT = ESCAPE << 8 | 34;
  private static final int FONT_DICTS = ESCAPE << 8 | 36;
  private static final int FONT_SELECT = ESCAPE << 8 | 37;

  private final Typeface typeface;
  private final CFFFont source;
  private final double scale;

  private CffSubset(Typeface typeface, CFFFont source) {
    this.typeface = typeface;
    this.source = source;
    scale = (double) EM / typeface.unitsPerEm();
  }

  static byte[] of(Typeface typeface, Tables tables, List<Cluster> clusters, String name)
      throws IOException {
    CFFFont source =
        new CFFParser().parse(new RandomAccessReadBuffer(tables.get("CFF ").array())).get(0);
    CffSubset subset = new CffSubset(typeface, source);
    List<byte[]> glyphs = new ArrayList<>();
    glyphs.add(subset.charString(typeface.advanceOf(0), new int[Cluster.PART]));
    for (Cluster cluster : clusters) {
      glyphs.add(subset.charString(cluster.advance(), cluster.parts));
    }
    return subset.file(glyphs, name);
  }

  private byte[] charString(int advance, int[] parts) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    operand(out, advance * scale);
    double[] pen = new double[2];
    double[] points = new double[6];
    for (int at = 0; at < parts.length; at += Cluster.PART) {
      AffineTransform place = AffineTransform.getScaleInstance(scale, scale);
      place.translate(parts[at + 1], parts[at + 2]);
      int key =
          source instanceof CFFCIDFont ? source.getCharset().getCIDForGID(parts[at]) : parts[at];
      PathIterator path = source.getType2CharString(key).getPath().getPathIterator(place);
      for (; !path.isDone(); path.next()) {
        int segment = path.currentSegment(points);
        if (segment != PathIterator.SEG_CLOSE) {
          boolean curved = segment == PathIterator.SEG_CUBICTO;
          for (int i = 0; i < (curved ? 6 : 2); i++) {
            operand(out, points[i] - pen[i % 2]);
            pen[i % 2] = points[i];
          }
          out.write(curved ? CURVE : segment == PathIterator.SEG_MOVETO ? MOVE : LINE);
        }
      }
    }
    out.write(END);
    return out.toByteArray();
  }

  private static void operand(ByteArrayOutputStream out, double value) {
    int whole = (int) value;
    if (whole != value) {
      out.write(255);
      out.writeBytes(ByteBuffer.allocate(4).putInt((int) Math.round(value * 0x10000)).array());
    } else if (Math.abs(whole) <= 107) {
      out.write(whole + 139);
    } else {
      out.write(28);
      out.write(whole >> 8);
      out.write(whole);
    }
  }

  private byte[] file(List<byte[]> glyphs, String name) {
    int count = glyphs.size();
    byte[] charset =
        ByteBuffer.allocate(5).put((byte) 2).putChar((char) 1).putChar((char) (count - 2)).array();
    byte[] select = {3, 0, 1, 0, 0, 0, (byte) (count >> 8), (byte) count};
    byte[] outlines = index(glyphs);
    byte[] privateDict = entry(NOMINAL_WIDTH, 0);
    // Every number in a dictionary takes five bytes, so the front's length does not depend on them.
    int charsetAt = front(name, count, new int[4]).length;
    int selectAt = charsetAt + charset.length;
    int outlinesAt = selectAt + select.length;
    int privateAt = outlinesAt + outlines.length;
    return join(
        front(name, count, charsetAt, selectAt, outlinesAt, privateAt + privateDict.length),
        charset,
        select,
        outlines,
        privateDict,
        index(List.of(entry(PRIVATE, privateDict.length, privateAt))));
  }

  private byte[] front(String name, int count, int... offsets) {
    int[] bounds = typeface.bounds();
    for (int side = 0; side < bounds.length; side++) {
      bounds[side] = (int) Math.round(bounds[side] * scale);
    }
    byte[] top =
        join(
            entry(REGISTRY, FIRST_OWN_STRING, FIRST_OWN_STRING + 1, 0),
            entry(BOUNDS, bounds),
            entry(CID_COUNT, count),
            entry(CHARSET, offsets[0]),
            entry(FONT_SELECT, offsets[1]),
            entry(CHAR_STRINGS, offsets[2]),
            entry(FONT_DICTS, offsets[3]));
    byte[] noSubroutines = new byte[2];
    return join(
        new byte[] {1, 0, 4, 4},
        index(List.of(ascii(name))),
        index(List.of(top)),
        index(List.of(ascii("Adobe"), ascii("Identity"))),
        noSubroutines);
  }

  private static byte[] entry(int operator, int... operands) {
    boolean escaped = operator >> 8 == ESCAPE;
    ByteBuffer out = ByteBuffer.allocate(5 * operands.length + (escaped ? 2 : 1));
    for (int operand : operands) {
      out.put((byte) 29).putInt(operand);
    }
    return (escaped ? out.putChar((char) operator) : out.put((byte) operator)).array();
  }

  private static byte[] index(List<byte[]> items) {
    ByteBuffer offsets = ByteBuffer.allocate(7 + 4 * items.size());
    offsets.putChar((char) items.size()).put((byte) 4).putInt(1);
    int end = 1;
    for (byte[] item : items) {
      end += item.length;
      offsets.putInt(end);
    }
    return join(offsets.array(), join(items.toArray(new byte[0][])));
  }

  private static byte[] join(byte[]... pieces) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (byte[] piece : pieces) {
      out.writeBytes(piece);
    }
    return out.toByteArray();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
