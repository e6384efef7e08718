package org.lacunafx.control.view;

import javafx.scene.paint.Color;
import org.lacunafx.document.Rgb;

/** Colour arithmetic, with contrast as WCAG defines it. */
public final class Colors {
  private static final double MIDDLE_LUMINANCE = 0.18;

  private Colors() {}

  public static Color of(Rgb rgb) {
    return Color.rgb(rgb.red(), rgb.green(), rgb.blue());
  }

  public static double contrast(Color one, Color other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  static boolean isDark(Color color) {
    return luminance(color) < MIDDLE_LUMINANCE;
  }

  /** Returns an ink as it is if it can be read, or else moved well towards black or white. */
  static Color legible(Color ink, Color behind, double leastContrast) {
    if (contrast(ink, behind) >= leastContrast) {
      return ink;
    }
    Color extreme = isDark(behind) ? Color.WHITE : Color.BLACK;
    Color moved = ink;
    for (int tenths = 1; tenths <= 10 && contrast(moved, behind) < 2 * leastContrast; tenths++) {
      moved = ink.interpolate(extreme, tenths / 10.0);
    }
    return moved;
  }

  private static double luminance(Color color) {
    return 0.2126 * linear(color.getRed())
        + 0.7152 * linear(color.getGreen())
        + 0.0722 * linear(color.getBlue());
  }

  private static double linear(double part) {
    return part <= 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4);
  }
}
