package org.lacunafx.format.word;

import java.util.Optional;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;

/**
 * The height of a paragraph's lines, where RTF or DOCX gives it as a length.
 *
 * @param twips the height, or 0 if there is none
 * @param exact whether lines cannot be higher either
 */
public record LineHeight(int twips, boolean exact) {
  public static final LineHeight NONE = new LineHeight(0, false);

  /** Returns the height that counts, which is none beside a line spacing. */
  public static LineHeight of(ParagraphStyle style) {
    Optional<Double> exact = style.get(Setting.LINE_HEIGHT);
    int twips =
        WordParagraph.twips(exact.or(() -> style.get(Setting.LEAST_LINE_HEIGHT)).orElse(0.0));
    return twips <= 0 || style.lineSpacing().isPresent()
        ? NONE
        : new LineHeight(twips, exact.isPresent());
  }

  public ParagraphStyle applyTo(ParagraphStyle style) {
    return twips <= 0
        ? style
        : style
            .withoutLineSpacing()
            .with(
                exact ? Setting.LINE_HEIGHT : Setting.LEAST_LINE_HEIGHT,
                WordParagraph.points(twips));
  }
}
