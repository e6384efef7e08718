package org.lacunafx.control.view;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;

/**
 * The space around a paragraph's lines, in pixels.
 *
 * @param start on the side where lines start
 * @param end on the other side
 * @param above above
 * @param below below
 */
record Margins(double start, double end, double above, double below) {
  // In ems.
  static final double QUOTE_INSET = 1;
  static final double CODE_PADDING = 0.6;
  private static final double INDENT_STEP = 2;
  private static final double ABOVE_HEADING = 0.7;
  private static final double BELOW_HEADING = 0.25;

  /** The neighbours are null at the edge of the document, a table or a cell. */
  static Margins of(
      @Nullable ParagraphStyle previous,
      ParagraphStyle style,
      @Nullable ParagraphStyle next,
      double em,
      double spacing,
      LayoutSettings settings) {
    int steps = style.indent() + style.listItem().map(item -> item.depth() + 1).orElse(0);
    double padding = style.codeBlock() ? CODE_PADDING : 0;
    double above = style.heading() > 0 && previous != null ? ABOVE_HEADING : 0;
    double below = style.heading() > 0 ? BELOW_HEADING : spacing;
    if (sharesCodeBlock(style, next) || (next == null && style.cell().isPresent())) {
      below = 0;
    } else if (next != null && style.listItem().isPresent() && next.listItem().isPresent()) {
      below = spacing / 3;
    }
    return new Margins(
        Math.rint(em * (steps * INDENT_STEP + padding + (style.quote() ? QUOTE_INSET : 0))),
        Math.rint(em * padding),
        Math.rint(
            chosen(style.spaceBefore(), above * em, settings)
                + (sharesCodeBlock(style, previous) ? 0 : em * padding)),
        Math.rint(
            chosen(style.spaceAfter(), below * em, settings)
                + (sharesCodeBlock(style, next) ? 0 : em * padding)));
  }

  static boolean sharesCodeBlock(ParagraphStyle style, @Nullable ParagraphStyle neighbour) {
    return neighbour != null
        && style.codeBlock()
        && neighbour.codeBlock()
        && style.quote() == neighbour.quote();
  }

  private static double chosen(OptionalDouble points, double otherwise, LayoutSettings settings) {
    return points.isPresent() ? settings.pixels(points.getAsDouble()) : otherwise;
  }
}
