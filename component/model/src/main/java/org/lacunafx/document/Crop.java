package org.lacunafx.document;

/**
 * The shares of a picture that are cut off its sides. A negative one adds a margin.
 *
 * @param left of its width
 * @param top of its height
 * @param right of its width
 * @param bottom of its height
 */
public record Crop(double left, double top, double right, double bottom) {
  /** Nothing cut off. */
  public static final Crop NONE = new Crop(0, 0, 0, 0);

  /** Refuses a crop that leaves nothing. */
  public Crop {
    Checks.within("What is cut off a picture's width", left + right, -100, 0.999);
    Checks.within("What is cut off a picture's height", top + bottom, -100, 0.999);
  }

  static Crop read(Packed fields) {
    return new Crop(fields.number(), fields.number(), fields.number(), fields.number());
  }

  String print() {
    return Packed.of(left, top, right, bottom);
  }
}
