package org.lacunafx.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.Fonts;
import org.lacunafx.pdf.file.EmbeddedFonts;
import org.lacunafx.pdf.font.FontCatalog;
import org.lacunafx.pdf.font.FontChain;
import org.lacunafx.pdf.font.FontSet;

/** Gives the layout faces that are measured in font files. */
final class PdfFonts implements Fonts {
  private final FontCatalog catalog;
  private final FontSet fonts;
  private final EmbeddedFonts embedded;
  private final Map<FontChain, Pen> pens = new HashMap<>();
  private final Map<Pen, Map<Double, Face>> faces = new HashMap<>();

  PdfFonts(FontCatalog catalog, FontSet fonts, EmbeddedFonts embedded) {
    this.catalog = catalog;
    this.fonts = fonts;
    this.embedded = embedded;
  }

  @Override
  public boolean has(String family) {
    return catalog.has(family);
  }

  @Override
  public Face face(String family, boolean bold, boolean italic, double size) {
    try {
      Pen pen =
          pens.computeIfAbsent(
              fonts.chain(family, bold, italic), chain -> new Pen(chain, bold, italic, embedded));
      return faces
          .computeIfAbsent(pen, unseen -> new HashMap<>())
          .computeIfAbsent(size, unseen -> new PdfFace(pen, size));
    } catch (IOException noFont) {
      throw new UncheckedIOException(noFont);
    }
  }
}
