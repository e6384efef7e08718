package org.lacunafx.pdf;

import org.jspecify.annotations.Nullable;
import org.lacunafx.layout.line.Scripts;
import org.lacunafx.pdf.file.Content;
import org.lacunafx.pdf.file.EmbeddedFont;
import org.lacunafx.pdf.file.EmbeddedFonts;
import org.lacunafx.pdf.file.EmbeddedFonts.Glyph;
import org.lacunafx.pdf.font.FontChain;

/** Writes text in one style of one family, at any size. */
final class Pen {
  private static final int PAGE = 256;

  final FontChain chain;
  private final boolean bold;
  private final boolean italic;
  private final EmbeddedFonts embedded;
  private final @Nullable Glyph[] @Nullable [] pages = new Glyph[PAGE][];

  Pen(FontChain chain, boolean bold, boolean italic, EmbeddedFonts embedded) {
    this.chain = chain;
    this.bold = bold;
    this.italic = italic;
    this.embedded = embedded;
  }

  /**
   * Writes glyphs from their left edge.
   *
   * @param mirrored whether the layout has turned their brackets round, which still copy as typed
   */
  void write(
      Content out, String text, boolean mirrored, double size, int color, double x, double y) {
    EmbeddedFont font = null;
    for (int at = 0; at < text.length(); ) {
      if (Scripts.isShaped(text, at)) {
        int end = Scripts.shapedEnd(text, at, text.length());
        for (FontChain.Shaped shaped : chain.shape(text.substring(at, end))) {
          Glyph glyph = embedded.glyphOf(shaped.cluster());
          out.startGlyphs(glyph.font(), size, bold, italic, color, x, y);
          x += out.glyph(glyph);
        }
        font = null;
        at = end;
      } else {
        Glyph glyph = mirrored ? mirroredGlyphOf(text.charAt(at)) : glyphOf(text.charAt(at));
        if (glyph.font() != font) {
          font = glyph.font();
          out.startGlyphs(font, size, bold, italic, color, x, y);
        }
        x += out.glyph(glyph);
        at++;
      }
    }
  }

  private Glyph mirroredGlyphOf(char c) {
    return embedded.glyphOf(chain.clusterOf(c).meaning(Scripts.mirrored(String.valueOf(c))));
  }

  private Glyph glyphOf(char c) {
    @Nullable Glyph[] page = pages[c / PAGE];
    if (page == null) {
      page = new Glyph[PAGE];
      pages[c / PAGE] = page;
    }
    Glyph glyph = page[c % PAGE];
    if (glyph == null) {
      glyph = embedded.glyphOf(chain.clusterOf(c));
      page[c % PAGE] = glyph;
    }
    return glyph;
  }
}
