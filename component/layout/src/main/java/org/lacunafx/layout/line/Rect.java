package org.lacunafx.layout.line;

import org.jspecify.annotations.Nullable;

/** A rectangle, from its top left corner. */
public record Rect(double x, double y, double width, double height) {
  /** Returns the rectangle between four edges, which is empty if they have crossed. */
  public static Rect between(double left, double top, double right, double bottom) {
    return new Rect(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public Rect moved(double across, double down) {
    return new Rect(x + across, y + down, width, height);
  }

  public Rect grown(double margin) {
    return between(x - margin, y - margin, right() + margin, bottom() + margin);
  }

  public boolean contains(double pointX, double pointY) {
    return x <= pointX && pointX <= right() && y <= pointY && pointY <= bottom();
  }

  /** Returns whether two share more than an edge. */
  public boolean overlaps(Rect other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }

  /** Returns how far a point is to one side of this, or 0. */
  public double across(double pointX) {
    return Math.max(0, Math.max(x - pointX, pointX - right()));
  }

  /** Returns how far a point is above or below this, or 0. The bottom edge is outside. */
  public double down(double pointY) {
    return Math.max(0, Math.max(y - pointY, pointY + 0.01 - bottom()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rect it
        && Double.compare(x, it.x) == 0
        && Double.compare(y, it.y) == 0
        && Double.compare(width, it.width) == 0
        && Double.compare(height, it.height) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(x + 3 * y + 5 * width + 7 * height);
  }
}
