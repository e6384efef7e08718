package org.lacunafx.control.layout;

import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Embed;

/**
 * A stretch of a paragraph with one look.
 *
 * @param start where it starts in the paragraph
 * @param end where it ends
 * @param look how it is drawn
 * @param box the room that it takes, if it is an embed
 */
public record Span(int start, int end, Look look, @Nullable Box box) {
  /**
   * The room for an embed.
   *
   * @param embed what goes there
   * @param width its width
   * @param ascent its height above the baseline
   * @param descent its depth below
   */
  public record Box(Embed embed, double width, double ascent, double descent) {}

  double ascent() {
    return Math.max(look.face().ascent() + look.rise(), box == null ? 0 : box.ascent);
  }

  double descent() {
    return Math.max(look.face().descent() - look.rise(), box == null ? 0 : box.descent);
  }
}
