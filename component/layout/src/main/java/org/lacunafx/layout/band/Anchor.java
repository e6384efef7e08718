package org.lacunafx.layout.band;

import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.TextStyle;
import org.lacunafx.layout.line.Line;

/**
 * A character that puts something elsewhere on its page: a footnote's mark, or what floats.
 *
 * @param placed its paragraph
 * @param line its line
 * @param local where it is in what the paragraph shows
 */
public record Anchor(ParagraphBox placed, Line line, int local) {
  public TextStyle style() {
    return placed.text().content().styleAt(local);
  }

  /** Returns its footnote, or null if it stands for what floats. */
  public @Nullable Footnote note() {
    return style().embed().orElse(null) instanceof Footnote note ? note : null;
  }

  /** Returns the top of its line, in the band. */
  public double y() {
    return placed.y() + line.top();
  }

  public int offset() {
    return placed.toOffset(local);
  }
}
