package org.lacunafx.pdf;

import org.lacunafx.layout.line.Face;
import org.lacunafx.pdf.font.FontChain;
import org.lacunafx.pdf.font.Typeface;
import org.lacunafx.text.Graphemes;

/** A font at one size, measured as JavaFX measures it, so that lines break as they do on screen. */
final class PdfFace extends Face {
  final Pen pen;

  PdfFace(Pen pen, double size) {
    super(size, extentOf(pen.chain.primary(), size));
    this.pen = pen;
  }

  private static Extent extentOf(Typeface typeface, double size) {
    return new Extent(
        size * (typeface.ascent() + typeface.lineGap()) / typeface.unitsPerEm(),
        size * typeface.descent() / typeface.unitsPerEm());
  }

  @Override
  protected float advanceOf(char c) {
    return (float) (size() * pen.chain.clusterOf(c).width());
  }

  @Override
  protected float[] advancesOf(String word) {
    float[] advances = new float[word.length()];
    double width = 0;
    for (FontChain.Shaped shaped : pen.chain.shape(word)) {
      double own = size() * shaped.cluster().width();
      advances[Graphemes.floor(word, shaped.start())] += (float) own;
      width += own;
    }
    // The later letters of a ligature need a share of it.
    double sum = 0;
    for (int at = 0; at < word.length(); at = Graphemes.next(word, at)) {
      advances[at] = (float) Math.max(advances[at], size() / 8);
      sum += advances[at];
    }
    for (int at = 0; at < advances.length; at++) {
      advances[at] *= (float) (width / sum);
    }
    return advances;
  }
}
