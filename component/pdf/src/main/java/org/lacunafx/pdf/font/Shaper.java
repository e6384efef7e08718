package org.lacunafx.pdf.font;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextAttribute;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.Graphemes;

/** Shapes words with the JDK's HarfBuzz, which is loaded only when the first one comes. */
final class Shaper {
  /** The JDK pads a ligature with glyphs from this one up, which are not to be drawn. */
  private static final int INVISIBLE = 0xFFFE;

  private final Map<Typeface, Font> fonts = new HashMap<>();

  boolean failed;

  /** Returns a word's clusters in the order of their text, or null if the JDK cannot shape it. */
  @Nullable List<Cluster> shape(String text, Typeface typeface, boolean rightToLeft) {
    Font font = fontOf(typeface);
    if (font == null) {
      failed = true;
      return null;
    }
    GlyphVector glyphs =
        font.layoutGlyphVector(
            new FontRenderContext(null, true, true),
            text.toCharArray(),
            0,
            text.length(),
            rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
    return clusters(text, typeface, glyphs, rightToLeft);
  }

  private @Nullable Font fontOf(Typeface typeface) {
    if (!fonts.containsKey(typeface)) {
      fonts.put(typeface, load(typeface));
    }
    return fonts.get(typeface);
  }

  /** Its size makes a pixel one of the font's own units. */
  private static @Nullable Font load(Typeface typeface) {
    try {
      return Font.createFonts(typeface.entry.file.toFile())[typeface.entry.index].deriveFont(
          Map.of(
              TextAttribute.SIZE, (float) typeface.unitsPerEm(),
              TextAttribute.KERNING, TextAttribute.KERNING_ON,
              TextAttribute.LIGATURES, TextAttribute.LIGATURES_ON));
    } catch (IOException
        | FontFormatException
        | RuntimeException
        | LinkageError
        | InternalError
        | AWTError unavailable) {
      return null;
    }
  }

  private static List<Cluster> clusters(
      String text, Typeface typeface, GlyphVector glyphs, boolean rightToLeft) {
    int count = glyphs.getNumGlyphs();
    int[] ids = glyphs.getGlyphCodes(0, count, null);
    int[] characters = glyphs.getGlyphCharIndices(0, count, null);
    float[] places = glyphs.getGlyphPositions(0, count + 1, null);
    if (typeface.kind() == Typeface.Kind.BITMAPS) { // The JDK takes those to have no width.
      for (int i = 0; i < count; i++) {
        places[2 * i + 2] = places[2 * i] + (ids[i] < INVISIBLE ? typeface.advanceOf(ids[i]) : 0);
      }
    }

    // A cluster starts where both a grapheme and a glyph do.
    BitSet starts = new BitSet();
    for (int i = 0; i < count; i++) {
      if (ids[i] < INVISIBLE && Graphemes.floor(text, characters[i]) == characters[i]) {
        starts.set(characters[i]);
      }
    }
    starts.set(text.length());

    List<Cluster> clusters = new ArrayList<>();
    float width = places[2 * count];
    int edge = rightToLeft ? Math.round(width) : 0;
    for (int from = 0, to; from < text.length(); from = to) {
      to = starts.nextSetBit(from + 1);
      int[] parts = new int[Cluster.PART * count];
      int size = 0;
      for (int i = 0; i < count; i++) {
        if (ids[i] < INVISIBLE && characters[i] >= from && characters[i] < to) {
          parts[size++] = ids[i];
          parts[size++] = Math.round(places[2 * i]);
          parts[size++] = -Math.round(places[2 * i + 1]);
        }
      }
      parts = Arrays.copyOf(parts, size);
      int farEdge =
          to == text.length()
              ? rightToLeft ? 0 : Math.round(width)
              : farEdge(typeface, parts, edge, rightToLeft, Math.round(width));
      for (int at = 0; at < size; at += Cluster.PART) {
        parts[at + 1] -= Math.min(edge, farEdge);
      }
      clusters.add(
          new Cluster(typeface, text.substring(from, to), Math.abs(farEdge - edge), parts));
      edge = farEdge;
    }
    return clusters;
  }

  /** Returns where a cluster ends, by the glyphs in it that take up room. */
  private static int farEdge(
      Typeface typeface, int[] parts, int edge, boolean rightToLeft, int width) {
    int far = edge;
    for (int at = 0; at < parts.length; at += Cluster.PART) {
      int advance = typeface.advanceOf(parts[at]);
      if (advance > 0) {
        far = rightToLeft ? Math.min(far, parts[at + 1]) : Math.max(far, parts[at + 1] + advance);
      }
    }
    return Math.max(0, Math.min(width, far));
  }
}
