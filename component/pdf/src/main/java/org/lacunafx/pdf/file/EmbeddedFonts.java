package org.lacunafx.pdf.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.lacunafx.pdf.font.Cluster;
import org.lacunafx.pdf.font.Typeface;

/** Gives each cluster that is drawn a code in one of a file's fonts. */
public final class EmbeddedFonts {
  /**
   * How a page shows a cluster.
   *
   * @param font the font to select
   * @param code what to show
   * @param width its width in ems
   */
  public record Glyph(EmbeddedFont font, int code, double width) {}

  private final PdfFile file;
  private final List<EmbeddedFont> all = new ArrayList<>();
  private final Map<Typeface, EmbeddedFont> latest = new HashMap<>();
  private final Map<Cluster, Glyph> glyphs = new HashMap<>();
  private final NavigableSet<Integer> missing = new TreeSet<>();

  public EmbeddedFonts(PdfFile file) {
    this.file = file;
  }

  public Glyph glyphOf(Cluster cluster) {
    Glyph glyph = glyphs.get(cluster);
    if (glyph == null) {
      EmbeddedFont font = latest.get(cluster.typeface());
      if (font == null || font.isFull()) {
        font = new EmbeddedFont(cluster.typeface(), file.reserve());
        latest.put(cluster.typeface(), font);
        all.add(font);
      }
      glyph = new Glyph(font, font.add(cluster), cluster.width());
      for (int codePoint : cluster.missing()) {
        missing.add(codePoint);
      }
      glyphs.put(cluster, glyph);
    }
    return glyph;
  }

  /** Returns the code points that were drawn as boxes. */
  public NavigableSet<Integer> missing() {
    return missing;
  }

  /** Writes the fonts, once every page is done. */
  public void write(EmbeddedPictures pictures) throws IOException {
    for (EmbeddedFont font : all) {
      font.write(file, pictures);
    }
  }
}
