package org.lacunafx.layout.line;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A font at one size, and its measurements. Most scripts are set one character after another, with
 * no kerning, so their widths are looked up in a table. Words of other scripts are measured whole.
 */
public abstract class Face {
  /**
   * How far it reaches above and below the baseline. On a page, the font's gap between lines is
   * above too.
   */
  public record Extent(double ascent, double descent) {}

  private static final int PAGE = 256;

  private final float[] @Nullable [] pages = new float[PAGE][];

  private final double size;
  private final Extent extent;

  protected Face(double size, Extent extent) {
    this.size = size;
    this.extent = extent;
  }

  public final double size() {
    return size;
  }

  public final double ascent() {
    return extent.ascent;
  }

  public final double descent() {
    return extent.descent;
  }

  /** Returns the width of a short label. */
  public final double width(String label) {
    float[] advances = new float[label.length()];
    measure(label, 0, label.length(), advances);
    double width = 0;
    for (float advance : advances) {
      width += advance;
    }
    return width;
  }

  /** Returns the width of a character that needs no shaping. It is asked only once. */
  protected abstract float advanceOf(char c);

  /**
   * Returns the width of each character of a word that must be shaped. A grapheme's whole width
   * goes to its first character, and is above 0, so that a caret can stop there.
   */
  protected abstract float[] advancesOf(String word);

  /** Returns whether two characters that need no shaping can be drawn in one run. */
  protected boolean drawsTogether(char one, char other) {
    return true;
  }

  /** Fills in each character's width. */
  final void measure(String text, int from, int to, float[] advances) {
    for (int at = from; at < to; ) {
      if (Scripts.isShaped(text, at)) {
        int end = Scripts.shapedEnd(text, at, to);
        System.arraycopy(advancesOf(text.substring(at, end)), 0, advances, at, end - at);
        at = end;
      } else {
        advances[at] = advance(Scripts.visible(text.charAt(at)));
        at++;
      }
    }
  }

  final float advance(char c) {
    float[] page = pages[c / PAGE];
    if (page == null) {
      page = new float[PAGE];
      Arrays.fill(page, -1);
      pages[c / PAGE] = page;
    }
    if (page[c % PAGE] < 0) {
      page[c % PAGE] = advanceOf(c);
    }
    return page[c % PAGE];
  }
}
