package org.lacunafx.layout.band;

import org.jspecify.annotations.Nullable;
import org.lacunafx.layout.line.Ink;

/**
 * What a theme gives to text with some style classes.
 *
 * @param family the font's
 * @param size the font's, in unzoomed pixels
 * @param lineSpacing a multiple of the font's height
 * @param paragraphSpacing in ems
 * @param colors the rest, which moves no line
 */
public record Swatch(
    String family,
    double size,
    boolean bold,
    boolean italic,
    double lineSpacing,
    double paragraphSpacing,
    Colors colors) {
  /** Colours and lines. A colour that the theme does not give is null. */
  public record Colors(
      @Nullable Ink ink,
      @Nullable Ink background,
      @Nullable Ink wave,
      boolean underline,
      boolean strikethrough) {
    public static final Colors NONE = new Colors(null, null, null, false, false);

    private boolean hasAny() {
      return ink != null || background != null || wave != null || underline || strikethrough;
    }
  }

  public @Nullable Ink ink() {
    return colors.ink;
  }

  public @Nullable Ink background() {
    return colors.background;
  }

  /** Returns whether it changes anything but the family, size and spacing. */
  public boolean isStyled() {
    return bold || italic || colors.hasAny();
  }
}
