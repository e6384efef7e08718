package org.lacunafx.layout.line;

/**
 * Characters of one line, one span and one direction, which are drawn as one.
 *
 * @param start where they start in the paragraph
 * @param end where they end
 * @param x their left edge
 * @param width their width
 * @param rightToLeft whether they run leftwards
 * @param span their span
 * @param glyphs the string to draw, which is empty for a tab, a break or an embed
 */
public record GlyphRun(
    int start, int end, double x, double width, boolean rightToLeft, Span span, String glyphs) {
  GlyphRun at(double left) {
    return new GlyphRun(start, end, left, width, rightToLeft, span, glyphs);
  }
}
