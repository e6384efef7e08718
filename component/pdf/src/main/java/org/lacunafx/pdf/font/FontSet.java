package org.lacunafx.pdf.font;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The fonts of one export, each opened when it is first needed. */
public final class FontSet {
  private final FontCatalog catalog;
  private final Map<FontEntry, Optional<Typeface>> opened = new HashMap<>();
  private final Map<String, FontChain> chains = new HashMap<>();
  private final Map<String, Optional<Typeface>> fallbackFor = new HashMap<>();

  final Shaper shaper = new Shaper();

  public FontSet(FontCatalog catalog) {
    this.catalog = catalog;
  }

  /**
   * Returns a style of a family, or of the first fallback if that one is not there.
   *
   * @throws IOException if there is no font at all
   */
  public FontChain chain(String family, boolean bold, boolean italic) throws IOException {
    String key = (bold ? "b" : "-").concat(italic ? "i" : "-").concat(family);
    FontChain chain = chains.get(key);
    if (chain == null) {
      chain = new FontChain(this, primary(family, bold, italic), bold, italic);
      chains.put(key, chain);
    }
    return chain;
  }

  /** Returns whether text had to be set letter by letter, because Java's shaper would not run. */
  public boolean shapingFailed() {
    return shaper.failed;
  }

  private Typeface primary(String family, boolean bold, boolean italic) throws IOException {
    Typeface found = best(catalog.family(family), bold, italic, "");
    if (found == null) {
      found = fallback("a", bold, italic);
    }
    if (found == null) {
      found = fallback("", bold, italic);
    }
    if (found == null) {
      throw new IOException(
          "PDF needs a TrueType or OpenType font that may be embedded, and none is installed");
    }
    return found;
  }

  /** Returns the nearest style of the first family that has all of some characters. */
  @Nullable Typeface fallback(String text, boolean bold, boolean italic) {
    Typeface first = fallbackFor.computeIfAbsent(text, this::firstWith).orElse(null);
    return first == null ? null : best(catalog.family(first.family()), bold, italic, text);
  }

  private Optional<Typeface> firstWith(String text) {
    for (FontEntry entry : catalog.fallbacks()) {
      Typeface typeface = open(entry);
      if (typeface != null && covers(typeface, text)) {
        return Optional.of(typeface);
      }
    }
    return Optional.empty();
  }

  private @Nullable Typeface best(
      List<FontEntry> family, boolean bold, boolean italic, String text) {
    List<FontEntry> nearestFirst = new ArrayList<>(family);
    nearestFirst.sort(Comparator.comparingInt(entry -> entry.distance(bold, italic)));
    for (FontEntry entry : nearestFirst) {
      Typeface typeface = open(entry);
      if (typeface != null && covers(typeface, text)) {
        return typeface;
      }
    }
    return null;
  }

  private @Nullable Typeface open(FontEntry entry) {
    Optional<Typeface> typeface = opened.get(entry);
    if (typeface == null) {
      try {
        typeface = Optional.of(new Typeface(entry));
      } catch (IOException damaged) {
        typeface = Optional.empty();
      }
      opened.put(entry, typeface);
    }
    return typeface.orElse(null);
  }

  static boolean covers(Typeface typeface, String text) {
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int codePoint = text.codePointAt(at);
      if (typeface.glyphOf(codePoint) == 0 && !isInvisible(codePoint)) {
        return false;
      }
    }
    return true;
  }

  /** Joiners, marks of direction, variation selectors and the like need no glyph. */
  static boolean isInvisible(int codePoint) {
    return (Character.getType(codePoint) == Character.FORMAT
            && Character.getDirectionality(codePoint) != Character.DIRECTIONALITY_ARABIC_NUMBER)
        || (codePoint >= 0xFE00 && codePoint <= 0xFE0F)
        || (codePoint >= 0xE0100 && codePoint <= 0xE01EF)
        || codePoint == 0x034F;
  }
}
