package org.lacunafx.control.support;

import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;

/** The room that windows have. */
public final class Screens {
  private Screens() {}

  /**
   * Returns the usable part of a screen that some of a level line lies on, or else of the main one.
   */
  public static Rectangle2D roomAround(double x, double y, double width) {
    return Screen.getScreensForRectangle(x, y, width, 1).stream()
        .findFirst()
        .orElseGet(Screen::getPrimary)
        .getVisualBounds();
  }
}
