package org.lacunafx.pdf.font;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes a TrueType font with a glyph for each cluster. A cluster of several glyphs becomes a
 * composite, whose components follow the last cluster.
 */
final class TrueTypeSubset {
  private static final int GLYPH_HEADER = 10;
  private static final int WORD_ARGUMENTS = 1;
  private static final int OFFSET_ARGUMENTS = 2;
  private static final int SCALED = 8;
  private static final int MORE = 0x20;
  private static final int SCALED_APART = 0x40;
  private static final int TRANSFORMED = 0x80;

  private final Typeface typeface;
  private final Tables tables;
  private final ByteBuffer glyf;
  private final ByteBuffer loca;
  private final boolean hasLongOffsets;

  private final List<byte[]> outlines = new ArrayList<>();
  private final List<int[]> metrics = new ArrayList<>();
  private final List<Integer> components = new ArrayList<>();
  private final Map<Integer, Integer> componentIds = new HashMap<>();
  private int firstComponent;
  private int mostParts = 1;

  TrueTypeSubset(Typeface typeface, Tables tables) throws IOException {
    this.typeface = typeface;
    this.tables = tables;
    glyf = tables.get("glyf");
    loca = tables.get("loca");
    hasLongOffsets = typeface.head.getShort(50) != 0;
  }

  byte[] of(List<Cluster> clusters) throws IOException {
    firstComponent = 1 + clusters.size();
    copy(0, typeface.advanceOf(0));
    for (Cluster cluster : clusters) {
      int[] parts = cluster.parts;
      if (parts.length == Cluster.PART
          && parts[1] == 0
          && parts[2] == 0
          && cluster.advance() == typeface.advanceOf(parts[0])) {
        copy(parts[0], cluster.advance());
      } else {
        compose(cluster);
      }
    }
    for (int next = 0; next < components.size(); next++) { // Copying one may add more.
      copy(components.get(next), typeface.advanceOf(components.get(next)));
    }
    return assemble();
  }

  private ByteBuffer outlineOf(int glyph) {
    int from = hasLongOffsets ? loca.getInt(4 * glyph) : 2 * loca.getChar(2 * glyph);
    int to = hasLongOffsets ? loca.getInt(4 * glyph + 4) : 2 * loca.getChar(2 * glyph + 2);
    return glyf.slice(from, to - from < GLYPH_HEADER ? 0 : to - from);
  }

  private void copy(int glyph, int advance) {
    ByteBuffer source = outlineOf(glyph);
    ByteBuffer outline = ByteBuffer.allocate(source.limit()).put(source);
    boolean more = outline.limit() > 0 && outline.getShort(0) < 0;
    for (int at = GLYPH_HEADER; more; ) {
      int flags = outline.getChar(at);
      outline.putChar(at + 2, componentId(outline.getChar(at + 2)));
      at += (flags & WORD_ARGUMENTS) != 0 ? 8 : 6;
      at += (flags & SCALED) != 0 ? 2 : (flags & SCALED_APART) != 0 ? 4 : 0;
      at += (flags & TRANSFORMED) != 0 ? 8 : 0;
      more = (flags & MORE) != 0;
    }
    outlines.add(outline.array());
    metrics.add(new int[] {advance, typeface.leftBearingOf(glyph)});
  }

  private void compose(Cluster cluster) {
    int[] parts = cluster.parts;
    ByteBuffer outline = ByteBuffer.allocate(GLYPH_HEADER + 8 * parts.length / Cluster.PART);
    outline.position(GLYPH_HEADER);
    int[] box = {Short.MAX_VALUE, Short.MAX_VALUE, Short.MIN_VALUE, Short.MIN_VALUE};
    for (int at = 0; at < parts.length; at += Cluster.PART) {
      ByteBuffer part = outlineOf(parts[at]);
      if (part.limit() > 0) {
        int x = parts[at + 1] + typeface.leftBearingOf(parts[at]) - part.getShort(2);
        int y = parts[at + 2];
        outline.putChar((char) (WORD_ARGUMENTS | OFFSET_ARGUMENTS | MORE));
        outline.putChar(componentId(parts[at])).putShort((short) x).putShort((short) y);
        box[0] = Math.min(box[0], x + part.getShort(2));
        box[1] = Math.min(box[1], y + part.getShort(4));
        box[2] = Math.max(box[2], x + part.getShort(6));
        box[3] = Math.max(box[3], y + part.getShort(8));
      }
    }
    int end = outline.position();
    boolean blank = end == GLYPH_HEADER;
    byte[] bytes = new byte[blank ? 0 : end];
    if (!blank) {
      outline.putChar(end - 8, (char) (WORD_ARGUMENTS | OFFSET_ARGUMENTS)).putShort(0, (short) -1);
      for (int side = 0; side < box.length; side++) {
        outline.putShort(2 + 2 * side, (short) box[side]);
      }
      outline.get(0, bytes);
    }
    mostParts = Math.max(mostParts, parts.length / Cluster.PART);
    outlines.add(bytes);
    metrics.add(new int[] {cluster.advance(), blank ? 0 : box[0]});
  }

  private char componentId(int glyph) {
    Integer id = componentIds.get(glyph);
    if (id == null) {
      id = firstComponent + components.size();
      components.add(glyph);
      componentIds.put(glyph, id);
    }
    return (char) (int) id;
  }

  private byte[] assemble() throws IOException {
    int count = outlines.size();
    ByteArrayOutputStream glyphs = new ByteArrayOutputStream();
    ByteBuffer offsets = ByteBuffer.allocate(4 * count + 4).putInt(0);
    ByteBuffer widths = ByteBuffer.allocate(4 * count);
    for (int glyph = 0; glyph < count; glyph++) {
      glyphs.writeBytes(outlines.get(glyph));
      glyphs.writeBytes(new byte[-glyphs.size() & 3]);
      offsets.putInt(glyphs.size());
      widths.putChar((char) metrics.get(glyph)[0]).putShort((short) metrics.get(glyph)[1]);
    }
    Map<String, byte[]> all = new TreeMap<>();
    all.put("glyf", glyphs.toByteArray());
    all.put("loca", offsets.array());
    all.put("hmtx", widths.array());
    all.put("head", tables.get("head").putInt(8, 0).putShort(50, (short) 1).array());
    all.put("hhea", tables.get("hhea").putChar(34, (char) count).array());
    all.put("maxp", limits(count).array());
    for (String kept : List.of("OS/2", "cvt ", "fpgm", "prep")) {
      if (tables.has(kept)) {
        all.put(kept, tables.get(kept).array());
      }
    }
    return file(all);
  }

  /** Some readers allocate by these limits, so they must allow for the new composites. */
  private ByteBuffer limits(int count) throws IOException {
    ByteBuffer maxp = tables.get("maxp").putChar(4, (char) count);
    if (maxp.limit() >= 32) {
      for (int simple = 6; simple <= 8; simple += 2) { // Points, and then contours.
        int most = Math.max(maxp.getChar(simple), maxp.getChar(simple + 4));
        maxp.putChar(simple + 4, (char) Math.min(Short.MAX_VALUE, most * mostParts));
      }
      maxp.putChar(28, (char) Math.max(maxp.getChar(28), mostParts));
      maxp.putChar(30, (char) (maxp.getChar(30) + 1));
    }
    return maxp;
  }

  private static byte[] file(Map<String, byte[]> all) {
    int at = 12 + 16 * all.size();
    int size = at;
    for (byte[] table : all.values()) {
      size += (table.length + 3) & ~3;
    }
    int searched = Integer.highestOneBit(all.size());
    ByteBuffer file = ByteBuffer.allocate(size).putInt(0x10000).putChar((char) all.size());
    file.putChar((char) (16 * searched)).putChar((char) Integer.numberOfTrailingZeros(searched));
    file.putChar((char) (16 * (all.size() - searched)));
    int head = 0;
    for (Map.Entry<String, byte[]> table : all.entrySet()) {
      int length = table.getValue().length;
      head = table.getKey().equals("head") ? at : head;
      file.put(at, table.getValue());
      file.putInt(Tables.tag(table.getKey())).putInt(checksum(file, at, at + length));
      file.putInt(at).putInt(length);
      at += (length + 3) & ~3;
    }
    return file.putInt(head + 8, 0xB1B0AFBA - checksum(file, 0, size)).array();
  }

  private static int checksum(ByteBuffer file, int from, int to) {
    int sum = 0;
    for (int at = from; at < to; at += 4) {
      sum += file.getInt(at);
    }
    return sum;
  }
}
