package org.lacunafx.pdf.font;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.Graphemes;

/** One style of one family, with other fonts behind it for the characters that it lacks. */
public final class FontChain {
  private static final int REMEMBERED_WORDS = 20_000;

  private record Piece(String text, Typeface typeface, boolean rightToLeft) {}

  private final FontSet fonts;
  private final Typeface primary;
  private final boolean bold;
  private final boolean italic;
  private final Map<Character, Cluster> characters = new HashMap<>();
  private final Map<String, List<Shaped>> words = new HashMap<>();

  /**
   * A cluster of a word.
   *
   * @param start where its text starts in the word
   * @param cluster its text and glyphs
   */
  public record Shaped(int start, Cluster cluster) {}

  FontChain(FontSet fonts, Typeface primary, boolean bold, boolean italic) {
    this.fonts = fonts;
    this.primary = primary;
    this.bold = bold;
    this.italic = italic;
  }

  public Typeface primary() {
    return primary;
  }

  /** Returns a character that is set alone, with no kerning or ligature. */
  public Cluster clusterOf(char c) {
    Cluster cluster = characters.get(c);
    if (cluster == null) {
      String text = String.valueOf(c);
      cluster = unshaped(text, typefaceFor(text, null));
      characters.put(c, cluster);
    }
    return cluster;
  }

  /** Returns the clusters of a word whose letters shape one another, from left to right. */
  public List<Shaped> shape(String word) {
    List<Shaped> shaped = words.get(word);
    if (shaped == null) {
      if (words.size() == REMEMBERED_WORDS) {
        words.clear();
      }
      shaped = shapeAnew(word);
      words.put(word, shaped);
    }
    return shaped;
  }

  private List<Shaped> shapeAnew(String word) {
    Bidi bidi = new Bidi(word, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    List<Integer> starts = new ArrayList<>();
    List<Piece> pieces = new ArrayList<>();
    Piece last = null;
    for (int at = 0, end; at < word.length(); at = end) {
      end = Graphemes.next(word, at);
      String grapheme = word.substring(at, end);
      Typeface typeface = typefaceFor(grapheme, last == null ? null : last.typeface());
      boolean rightToLeft = bidi.getLevelAt(at) % 2 == 1;
      if (last != null && last.typeface().equals(typeface) && last.rightToLeft() == rightToLeft) {
        last = new Piece(last.text().concat(grapheme), typeface, rightToLeft);
        pieces.set(pieces.size() - 1, last);
      } else {
        last = new Piece(grapheme, typeface, rightToLeft);
        pieces.add(last);
        starts.add(at);
      }
    }
    byte[] levels = new byte[pieces.size()];
    Integer[] order = new Integer[levels.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) bidi.getLevelAt(starts.get(i));
      order[i] = i;
    }
    if (order.length > 1) {
      Bidi.reorderVisually(levels, 0, order, 0, order.length);
    }
    List<Shaped> shaped = new ArrayList<>();
    for (int i : order) {
      add(pieces.get(i), starts.get(i), shaped);
    }
    return shaped;
  }

  private void add(Piece piece, int start, List<Shaped> shaped) {
    int first = shaped.size();
    for (Cluster cluster : clustersOf(piece)) {
      String text = cluster.text();
      if (piece.rightToLeft() && cluster.lacksGlyph()) {
        shaped.add(first, new Shaped(start, cluster));
      } else if (piece.rightToLeft()) {
        // Readers turn right-to-left text round by characters, so each needs a glyph of its own.
        int count = text.codePointCount(0, text.length());
        int share = cluster.advance() / count;
        for (int at = 0, end; at < text.length(); at = end) {
          end = text.offsetByCodePoints(at, 1);
          String own = text.substring(at, end);
          int rest = cluster.advance() - share * (count - 1);
          Cluster part =
              end == text.length()
                  ? new Cluster(piece.typeface(), own, rest, cluster.parts)
                  : new Cluster(piece.typeface(), own, share);
          shaped.add(first, new Shaped(start + at, part));
        }
      } else {
        shaped.add(new Shaped(start, cluster));
      }
      start += text.length();
    }
  }

  /** Returns clusters in the order of their text. */
  private List<Cluster> clustersOf(Piece piece) {
    String text = piece.text();
    boolean alone = text.offsetByCodePoints(0, 1) == text.length() && !piece.rightToLeft();
    List<Cluster> clusters =
        alone ? null : fonts.shaper.shape(text, piece.typeface(), piece.rightToLeft());
    if (clusters == null) {
      clusters = new ArrayList<>();
      for (int codePoint : text.codePoints().toArray()) {
        clusters.add(unshaped(Character.toString(codePoint), piece.typeface()));
      }
    }
    return clusters;
  }

  private static Cluster unshaped(String character, Typeface typeface) {
    int codePoint = character.codePointAt(0);
    int glyph = typeface.glyphOf(codePoint);
    // JavaFX draws a soft hyphen as its font does.
    return FontSet.isInvisible(codePoint) && (glyph == 0 || codePoint > 0xFF)
        ? new Cluster(typeface, character, 0)
        : new Cluster(typeface, character, typeface.advanceOf(glyph), glyph, 0, 0);
  }

  /** Prefers the font of the letter before, since letters join only within one font. */
  private Typeface typefaceFor(String grapheme, @Nullable Typeface before) {
    int first = grapheme.codePointAt(0);
    if (before != null
        && FontSet.covers(before, grapheme)
        && (Character.isLetter(first)
            || FontSet.isInvisible(first)
            || !FontSet.covers(primary, grapheme))) {
      return before;
    }
    // The shaper joins a letter and its accent, where the font has them only as one.
    if (grapheme.length() > 1
        && FontSet.covers(primary, Normalizer.normalize(grapheme, Normalizer.Form.NFC))
        && !Character.isSurrogate(grapheme.charAt(0))) {
      return primary;
    }
    Typeface whole = covering(grapheme);
    if (whole != null) {
      return whole;
    }
    Typeface base = covering(Character.toString(first));
    return base == null ? primary : base;
  }

  private @Nullable Typeface covering(String text) {
    if (FontSet.covers(primary, text)) {
      return primary;
    }
    // Fonts for Mongolian and Yi have East Asian punctuation too, but in other shapes and places.
    char c = text.charAt(0);
    boolean eastAsian = (c >= 0x3000 && c < 0xA000) || (c >= 0xFF00 && c < 0xFFF0);
    Typeface withHan = eastAsian ? fonts.fallback(text.concat("日"), bold, italic) : null;
    return withHan != null ? withHan : fonts.fallback(text, bold, italic);
  }
}
