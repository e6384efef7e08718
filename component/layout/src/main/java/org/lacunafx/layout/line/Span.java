package org.lacunafx.layout.line;

import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Embed;

/**
 * A stretch of a paragraph with one look.
 *
 * @param start where it starts in the paragraph
 * @param end where it ends
 * @param look how it is drawn
 * @param box the room that it takes, if its own characters are not drawn
 */
public record Span(int start, int end, Look look, @Nullable Box box) {
  /**
   * The room for an embed, a field or hidden text.
   *
   * @param embed what goes there, if it is an embed
   * @param label what is written there, unless a picture or a node can be drawn
   * @param width its width
   * @param ascent its height above the baseline
   * @param descent its depth below
   */
  public record Box(
      @Nullable Embed embed, String label, double width, double ascent, double descent) {
    /** No room. */
    public static final Box NONE = new Box(null, "", 0, 0, 0);

    /** Returns the room for a label, with some padding in all. */
    public static Box of(@Nullable Embed embed, String label, Face face, double padding) {
      return new Box(embed, label, face.width(label) + padding, face.ascent(), face.descent());
    }
  }

  double ascent() {
    return Math.max(look.face().ascent() + look.rise(), box == null ? 0 : box.ascent);
  }

  double descent() {
    return Math.max(look.face().descent() - look.rise(), box == null ? 0 : box.descent);
  }
}
