package org.lacunafx.control.view;

/**
 * What a document is being set for.
 *
 * @param width the width of the text
 * @param tallestPicture the most height that a picture may take
 * @param wrap whether long lines are broken
 * @param zoom the scale
 * @param tabSize the distance between tab stops, in spaces
 */
record LayoutSettings(double width, double tallestPicture, boolean wrap, double zoom, int tabSize) {
  static final double PIXELS_PER_POINT = 96.0 / 72;

  double pixels(double points) {
    return points * PIXELS_PER_POINT * zoom;
  }
}
