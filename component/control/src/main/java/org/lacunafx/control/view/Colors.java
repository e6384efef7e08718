package org.lacunafx.control.view;

import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import org.lacunafx.document.Rgb;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Tint;

/** Converts between the layout's colours and JavaFX's. */
public final class Colors {
  private record Gradient(Paint paint) implements Ink {}

  private Colors() {}

  public static Color of(Rgb rgb) {
    return Color.rgb(rgb.red(), rgb.green(), rgb.blue());
  }

  static Ink inkOf(Paint paint) {
    return paint instanceof Color it
        ? new Tint(it.getRed(), it.getGreen(), it.getBlue(), it.getOpacity())
        : new Gradient(paint);
  }

  static Paint paintOf(Ink ink) {
    return ink instanceof Tint it
        ? new Color(it.red(), it.green(), it.blue(), it.opacity())
        : ((Gradient) ink).paint;
  }
}
