package org.lacunafx.layout.line;

import org.lacunafx.document.Rgb;

/** A plain colour, with each part from 0 to 1. Contrast is as WCAG defines it. */
public record Tint(double red, double green, double blue, double opacity) implements Ink {
  public static final Tint BLACK = new Tint(0, 0, 0, 1);
  public static final Tint WHITE = new Tint(1, 1, 1, 1);
  public static final Tint CLEAR = new Tint(0, 0, 0, 0);

  private static final double MIDDLE_LUMINANCE = 0.18;

  public static Tint of(Rgb rgb) {
    return new Tint(rgb.red() / 255.0, rgb.green() / 255.0, rgb.blue() / 255.0, 1);
  }

  public double contrast(Tint other) {
    double ratio = (luminance() + 0.05) / (other.luminance() + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  public boolean isDark() {
    return luminance() < MIDDLE_LUMINANCE;
  }

  /** Returns this as it is if it can be read, or else moved well towards black or white. */
  public Tint legibleOn(Tint behind, double leastContrast) {
    if (contrast(behind) >= leastContrast) {
      return this;
    }
    Tint extreme = behind.isDark() ? WHITE : BLACK;
    Tint moved = this;
    for (int tenths = 1; tenths <= 10 && moved.contrast(behind) < 2 * leastContrast; tenths++) {
      moved = towards(extreme, tenths / 10.0);
    }
    return moved;
  }

  private Tint towards(Tint other, double share) {
    return new Tint(
        red + (other.red - red) * share,
        green + (other.green - green) * share,
        blue + (other.blue - blue) * share,
        opacity + (other.opacity - opacity) * share);
  }

  private double luminance() {
    return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
  }

  private static double linear(double part) {
    return part <= 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4);
  }
}
