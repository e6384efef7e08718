package org.lacunafx.pdf.font;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Some text and the glyphs that draw it. A subset gets one glyph for each cluster, so each of its
 * glyphs has one meaning and one width, however the shaper joined, split or reordered letters.
 */
public final class Cluster {
  /** The numbers that {@link #parts} has for each glyph. */
  static final int PART = 3;

  private final Typeface typeface;
  private final String text;
  private final int advance;

  /** For each glyph, its id and how far right and up it lies, in the font's units. */
  final int[] parts;

  Cluster(Typeface typeface, String text, int advance, int... parts) {
    this.typeface = typeface;
    this.text = text;
    this.advance = Math.max(0, advance);
    this.parts = parts;
  }

  public Typeface typeface() {
    return typeface;
  }

  public String text() {
    return text;
  }

  /** Returns the width in the font's units. */
  public int advance() {
    return advance;
  }

  /** Returns the width in ems. */
  public double width() {
    return (double) advance / typeface.unitsPerEm();
  }

  /** Returns the characters that are drawn as boxes. */
  public int[] missing() {
    return lacksGlyph()
        ? text.codePoints()
            .filter(it -> !FontSet.covers(typeface, Character.toString(it)))
            .toArray()
        : new int[0];
  }

  boolean lacksGlyph() {
    for (int at = 0; at < parts.length; at += PART) {
      if (parts[at] == 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the same glyphs with another meaning, as for a bracket that is drawn mirrored. */
  public Cluster meaning(String other) {
    return new Cluster(typeface, other, advance, parts);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cluster that
        && typeface.equals(that.typeface)
        && advance == that.advance
        && text.equals(that.text)
        && Arrays.equals(parts, that.parts);
  }

  @Override
  public int hashCode() {
    return 31 * text.hashCode() + Arrays.hashCode(parts);
  }
}
