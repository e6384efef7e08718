package org.lacunafx.document;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A paragraph's indents in points, from the edges of the text or of its cell. They count its list,
 * its quotation and its {@linkplain ParagraphStyle#indent steps}, so they follow those.
 *
 * @param start where its lines start
 * @param end how far short of the other edge they end
 * @param firstLine how much further in the first line or its label starts; negative if it hangs
 */
public record Indents(double start, double end, double firstLine) {
  /** The points in one step of indent, and in one level of a plain list. */
  public static final double STEP = 36;

  /** Returns a paragraph's indents. */
  public static Indents of(ParagraphStyle style) {
    return new Indents(
        listIndent(style) + STEP * style.indent() + style.get(Setting.INDENT_OFFSET).orElse(0.0),
        style.get(Setting.END_INDENT).orElse(0.0),
        style.get(Setting.FIRST_LINE).orElseGet(() -> hang(style)));
  }

  /** Returns whether they were given in points, so that a theme's idea of a step does not count. */
  public static boolean areExact(ParagraphStyle style) {
    return !style.attributes().isEmpty()
        && (Stream.of(Setting.INDENT_OFFSET, Setting.END_INDENT, Setting.FIRST_LINE)
                .anyMatch(it -> style.attributes().containsKey(it.name()))
            || Numbering.of(style).isPresent());
  }

  /** Returns a style with these indents, and with the nearest number of steps. */
  public ParagraphStyle applyTo(ParagraphStyle style) {
    double own = start - listIndent(style);
    int steps = (int) Math.max(0, Math.min(ParagraphStyle.MAX_INDENT, Math.round(own / STEP)));
    return style
        .withIndent(steps)
        .with(Setting.INDENT_OFFSET, unless(own - steps * STEP, 0))
        .with(Setting.END_INDENT, unless(end, 0))
        .with(Setting.FIRST_LINE, unless(firstLine, hang(style)));
  }

  private static double listIndent(ParagraphStyle style) {
    double quote = style.quote() ? STEP : 0;
    return quote
        + Numbering.levelOf(style)
            .map(Numbering.Level::indent)
            .orElseGet(() -> style.listItem().map(it -> STEP * (it.depth() + 1)).orElse(0.0));
  }

  private static double hang(ParagraphStyle style) {
    return Numbering.levelOf(style)
        .map(Numbering.Level::firstLine)
        .orElse(style.listItem().isPresent() ? -STEP / 2 : 0);
  }

  private static @Nullable Double unless(double points, double usual) {
    return Math.abs(points - usual) < 0.005 ? null : Math.rint(points * 100) / 100;
  }
}
