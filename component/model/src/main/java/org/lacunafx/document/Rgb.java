package org.lacunafx.document;

import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * An opaque sRGB colour.
 *
 * @param red from 0 to 255
 * @param green from 0 to 255
 * @param blue from 0 to 255
 */
public record Rgb(int red, int green, int blue) {
  private static final Pattern HEX = Pattern.compile("#\\p{XDigit}{6}");

  /** Refuses a part that is out of range. */
  public Rgb {
    Checks.within("Red", red, 0, 255);
    Checks.within("Green", green, 0, 255);
    Checks.within("Blue", blue, 0, 255);
  }

  /** Returns the colour {@code 0xRRGGBB}. */
  public static Rgb of(int rgb) {
    return new Rgb(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** Reads a colour written as {@code #rrggbb}. */
  public static Rgb parse(String hex) {
    if (!HEX.matcher(hex).matches()) {
      throw new IllegalArgumentException("A colour must look like #rrggbb, but was " + hex);
    }
    return of(Integer.parseInt(hex.substring(1), 16));
  }

  /** Returns the colour as {@code #rrggbb}. */
  @Override
  public String toString() {
    return "#" + HexFormat.of().toHexDigits(red << 16 | green << 8 | blue).substring(2);
  }
}
