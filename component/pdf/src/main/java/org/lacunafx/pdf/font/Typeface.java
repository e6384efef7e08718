package org.lacunafx.pdf.font;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** One font's characters and measurements, in its own units. Outlines are read only to subset. */
public final class Typeface {
  /** How a font holds its glyphs. */
  public enum Kind {
    TRUE_TYPE,
    CFF,
    BITMAPS
  }

  final FontEntry entry;
  final ByteBuffer head;
  final ByteBuffer hhea;
  private final ByteBuffer hmtx;
  private final CharacterMap characters;
  private final int glyphCount;
  private final int advanceCount;

  Typeface(FontEntry entry) throws IOException {
    this.entry = entry;
    try (Tables tables = open()) {
      head = tables.get("head");
      hhea = tables.get("hhea");
      hmtx = tables.get("hmtx");
      characters = new CharacterMap(tables.get("cmap"));
      glyphCount = tables.get("maxp").getChar(4);
      advanceCount = Math.min(hhea.getChar(34), hmtx.limit() / 4);
      if (advanceCount == 0 || head.limit() < 54 || unitsPerEm() == 0) {
        throw new IOException("the font has no measurements");
      }
    } catch (IndexOutOfBoundsException cutShort) {
      throw new IOException("a table of the font is cut short", cutShort);
    }
  }

  Tables open() throws IOException {
    Tables tables = new Tables(entry.file);
    try {
      tables.select(entry.start);
      return tables;
    } catch (IOException failure) {
      tables.close();
      throw failure;
    }
  }

  public String family() {
    return entry.family;
  }

  public String postScriptName() {
    return entry.postScriptName.isEmpty() ? entry.family : entry.postScriptName;
  }

  public boolean isBold() {
    return entry.bold;
  }

  public boolean isItalic() {
    return entry.italic;
  }

  public Kind kind() {
    return entry.kind;
  }

  public int unitsPerEm() {
    return head.getChar(18);
  }

  public int ascent() {
    return hhea.getShort(4);
  }

  /** Returns the depth below the baseline, as a positive number. */
  public int descent() {
    return -hhea.getShort(6);
  }

  public int lineGap() {
    return hhea.getShort(8);
  }

  /** Returns the box that holds every glyph: left, bottom, right and top. */
  public int[] bounds() {
    return new int[] {head.getShort(36), head.getShort(38), head.getShort(40), head.getShort(42)};
  }

  /** Returns a character's glyph, or 0, which is the box for a missing one. */
  int glyphOf(int codePoint) {
    int glyph = characters.glyphOf(codePoint);
    return glyph > 0 && glyph < glyphCount ? glyph : 0;
  }

  int advanceOf(int glyph) {
    return hmtx.getChar(4 * Math.min(glyph, advanceCount - 1));
  }

  int leftBearingOf(int glyph) {
    int at = glyph < advanceCount ? 4 * glyph + 2 : 2 * (advanceCount + glyph);
    return at + 2 <= hmtx.limit() ? hmtx.getShort(at) : 0;
  }

  /**
   * Returns a TrueType or CFF font whose glyph 0 is the box for a missing character, and whose next
   * glyphs are these clusters.
   */
  public byte[] subset(List<Cluster> clusters, String name) throws IOException {
    try (Tables tables = open()) {
      return kind() == Kind.CFF
          ? CffSubset.of(this, tables, clusters, name)
          : new TrueTypeSubset(this, tables).of(clusters);
    } catch (IOException | RuntimeException damaged) {
      throw damaged(damaged);
    }
  }

  /** Returns the pictures that draw each of some clusters, in a font of bitmaps. */
  public List<List<Bitmap>> bitmaps(List<Cluster> clusters) throws IOException {
    try (Tables tables = open()) {
      ByteBuffer index = tables.get("CBLC");
      ByteBuffer data = tables.get("CBDT");
      return clusters.stream().map(cluster -> Bitmap.of(cluster, index, data)).toList();
    } catch (IOException | RuntimeException damaged) {
      throw damaged(damaged);
    }
  }

  private IOException damaged(Exception cause) {
    return new IOException("the font " + entry.file + " is damaged", cause);
  }
}
