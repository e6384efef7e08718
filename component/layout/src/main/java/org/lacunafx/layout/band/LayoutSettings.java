package org.lacunafx.layout.band;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a document is being set.
 *
 * @param width the width of the text, unless a page gives it
 * @param wrap whether long lines are broken
 * @param zoom the length of an unzoomed pixel
 * @param tabSize the distance between tab stops, in spaces
 * @param paper whether lengths are points, which are not rounded, and things lie as on a page
 */
public record LayoutSettings(double width, boolean wrap, double zoom, int tabSize, boolean paper) {
  public static final double PIXELS_PER_POINT = 96.0 / 72;

  /** For pages. */
  public static final LayoutSettings PAPER =
      new LayoutSettings(1, true, 1 / PIXELS_PER_POINT, 4, true);

  /** Returns the length of some points. */
  public double length(double points) {
    return paper ? points : points * PIXELS_PER_POINT * zoom;
  }

  /** Rounds a length to whole pixels, if it is in pixels. */
  public double snap(double length) {
    return paper ? length : Math.rint(length);
  }

  /** Returns a thickness that can be seen. */
  public double visible(double thickness) {
    return Math.max(paper ? 0.25 : 1, snap(thickness));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LayoutSettings it && parts().equals(it.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<?> parts() {
    return List.of(width, wrap, zoom, tabSize, paper);
  }
}
