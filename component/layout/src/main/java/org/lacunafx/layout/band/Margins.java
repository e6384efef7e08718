package org.lacunafx.layout.band;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.format.word.WordDefaults;

/**
 * The space that a paragraph's own style asks for. Its containers come between the spacing and the
 * padding.
 *
 * @param above the spacing above
 * @param below the spacing below
 * @param side the padding on each side
 * @param top the padding above the first line
 * @param bottom the padding under the last
 */
public record Margins(double above, double below, double side, double top, double bottom) {
  // In ems.
  private static final double CODE_PADDING = 0.6;
  private static final double ABOVE_HEADING = 0.7;
  private static final double BELOW_HEADING = 0.25;

  /**
   * The neighbours are null at the edge of the document, a table or a cell.
   *
   * @param wordStyles whether the document has a word processor's styles
   */
  static Margins of(
      @Nullable ParagraphStyle previous,
      ParagraphStyle style,
      @Nullable ParagraphStyle next,
      boolean wordStyles,
      Looks looks) {
    LayoutSettings settings = looks.settings;
    double em = looks.em();
    double spacing = looks.medium.body().paragraphSpacing();
    boolean asInWord = wordStyles && settings.paper();
    double padding = style.codeBlock() && !asInWord ? settings.snap(em * CODE_PADDING) : 0;
    boolean codeAbove = previous != null && style.continuesCodeBlock(previous);
    boolean codeBelow = next != null && next.continuesCodeBlock(style);
    double above = style.heading() > 0 && previous != null ? ABOVE_HEADING : 0;
    double below = style.heading() > 0 ? BELOW_HEADING : spacing;
    if (settings.paper() && (asInWord || style.heading() > 0)) {
      above = WordDefaults.of(style).spaceBefore() / em;
      below = WordDefaults.of(style).spaceAfter() / em;
    } else if (codeBelow || (next == null && style.cell().isPresent())) {
      below = 0;
    } else if (next != null
        && style.listItem().isPresent()
        && next.listItem().filter(it -> !it.loose() && !it.opensList()).isPresent()) {
      below = spacing / 3;
    }
    double before =
        isClosedUp(style, previous) ? 0 : chosen(style.spaceBefore(), above * em, settings);
    // In a word processor, the space between two paragraphs is the larger of theirs.
    if (wordStyles && previous != null && !isClosedUp(previous, style)) {
      before =
          Math.max(
              0,
              before
                  - chosen(
                      previous.spaceAfter(),
                      asInWord ? WordDefaults.of(previous).spaceAfter() : 0,
                      settings));
    }
    return new Margins(
        settings.snap(before),
        isClosedUp(style, next)
            ? 0
            : settings.snap(chosen(style.spaceAfter(), below * em, settings)),
        padding,
        codeAbove ? 0 : padding,
        codeBelow ? 0 : padding);
  }

  private static boolean isClosedUp(ParagraphStyle style, @Nullable ParagraphStyle neighbour) {
    return neighbour != null
        && style.get(Setting.CONTEXTUAL_SPACING).orElse(false)
        && NamedStyles.nameOf(style).equals(NamedStyles.nameOf(neighbour));
  }

  private static double chosen(OptionalDouble points, double otherwise, LayoutSettings settings) {
    return points.isPresent() ? settings.length(points.getAsDouble()) : otherwise;
  }
}
