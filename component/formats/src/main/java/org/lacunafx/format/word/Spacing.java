package org.lacunafx.format.word;

import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.format.support.Bounded;

/**
 * A paragraph's spacing as RTF and DOCX give it.
 *
 * @param before the points above
 * @param after the points below
 * @param line the distance between lines, as a multiple
 */
public record Spacing(double before, double after, double line) {
  /** Sets it. A part is left to the theme only if it is the usual, and is inherited anyway. */
  public ParagraphStyle applyTo(ParagraphStyle style, Spacing inherited) {
    WordDefaults usual = WordDefaults.of(style);
    ParagraphStyle spaced =
        before == usual.spaceBefore() && before == inherited.before
            ? style
            : Bounded.spaceBefore(style, before);
    spaced =
        after == usual.spaceAfter() && after == inherited.after
            ? spaced
            : Bounded.spaceAfter(spaced, after);
    return line == 1 && inherited.line == 1 ? spaced : Bounded.lineSpacing(spaced, line);
  }
}
