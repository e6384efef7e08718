package org.lacunafx.pdf.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextAttribute;
import java.awt.geom.AffineTransform;
import java.awt.geom.GeneralPath;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.fontbox.cff.CFFParser;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** FontBox reads our subsets, and the JDK reads the fonts that they came from. */
class SubsetTest {
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

  private static FontChain chain(String family) throws IOException {
    assumeTrue(FontCatalog.installed().has(family), family + " is not installed");
    return new FontSet(FontCatalog.installed()).chain(family, false, false);
  }

  private static Font original(Typeface typeface) throws Exception {
    return Font.createFonts(typeface.entry.file.toFile())[typeface.entry.index].deriveFont(
        (float) typeface.unitsPerEm());
  }

  @ParameterizedTest
  @ValueSource(strings = {"DejaVu Sans", "Carlito", "Liberation Serif", "Noto Sans CJK JP"})
  void glyphsAndWidthsAreThoseThatTheJdkFinds(String family) throws Exception {
    Typeface typeface = chain(family).primary();
    Font font = original(typeface);
    var random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      int codePoint = 0x20 + random.nextInt(round % 2 == 0 ? 0x500 : 0x20000);
      if (Character.isLetterOrDigit(codePoint)) {
        GlyphVector theirs = font.createGlyphVector(EXACT, Character.toString(codePoint));
        int glyph = typeface.glyphOf(codePoint);
        assertEquals(theirs.getGlyphCode(0), glyph, Integer.toHexString(codePoint));
        assertEquals(theirs.getGlyphMetrics(0).getAdvance(), typeface.advanceOf(glyph), 0.5);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "DejaVu Sans, Åǖq\u0301\u0323",
    "Noto Naskh Arabic, السَّلَامُ",
    "Noto Sans Devanagari, किक्षत्रियर्थी",
    "Noto Sans Thai, น้ำที่นี่",
    "Noto Sans CJK JP, 日本語あ\u3099"
  })
  void aWordsClustersDrawWhatTheShaperDoes(String family, String word) throws Exception {
    FontChain chain = chain(family);
    Typeface typeface = chain.primary();
    List<Cluster> clusters = chain.shape(word).stream().map(FontChain.Shaped::cluster).toList();
    var subset = new RandomAccessReadBuffer(typeface.subset(clusters, "Test"));
    var ours = new GeneralPath();
    int x = 0;
    for (int glyph = 1; glyph <= clusters.size(); glyph++) {
      ours.append(
          outline(typeface, subset, glyph).getPathIterator(new AffineTransform(1, 0, 0, -1, x, 0)),
          false);
      x += clusters.get(glyph - 1).advance();
    }
    GlyphVector theirs =
        original(typeface)
            .deriveFont(Map.of(TextAttribute.KERNING, TextAttribute.KERNING_ON))
            .layoutGlyphVector(
                EXACT, word.toCharArray(), 0, word.length(), family.contains("Arabic") ? 1 : 0);
    assertEquals(theirs.getGlyphPosition(theirs.getNumGlyphs()).getX(), x, 1);

    Rectangle2D box = theirs.getOutline().getBounds2D();
    var outline = theirs.getOutline();
    var random = new Random(1);
    int inked = 0;
    int different = 0;
    for (int sample = 0; sample < 5000; sample++) {
      double across = box.getX() + random.nextDouble() * box.getWidth();
      double down = box.getY() + random.nextDouble() * box.getHeight();
      inked += outline.contains(across, down) ? 1 : 0;
      different += outline.contains(across, down) == ours.contains(across, down) ? 0 : 1;
    }
    assertTrue(different < inked / 30, different + " of " + inked);
  }

  private static GeneralPath outline(Typeface typeface, RandomAccessReadBuffer subset, int glyph)
      throws IOException {
    var copy = subset.createView(0, subset.length());
    if (typeface.kind() == Typeface.Kind.CFF) {
      return new CFFParser().parse(copy).get(0).getType2CharString(glyph).getPath();
    }
    return new TTFParser(true).parse(copy).getGlyph().getGlyph(glyph).getPath();
  }

  @Test
  void arabicLettersJoin() throws IOException {
    FontChain chain = chain("DejaVu Sans");
    List<Integer> glyphs = chain.shape("ببب").stream().map(it -> it.cluster().parts[0]).toList();
    assertEquals(3, glyphs.stream().distinct().count());
    glyphs.forEach(it -> assertNotEquals(chain.primary().glyphOf('ب'), it));
  }
}
