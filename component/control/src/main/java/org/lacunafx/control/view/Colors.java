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

  public static double contrast(Color one, Color other) {
    return tintOf(one).contrast(tintOf(other));
  }

  static Ink inkOf(Paint paint) {
    return paint instanceof Color color ? tintOf(color) : new Gradient(paint);
  }

  static Paint paintOf(Ink ink) {
    return ink instanceof Tint it
        ? new Color(it.red(), it.green(), it.blue(), it.opacity())
        : ((Gradient) ink).paint;
  }

  private static Tint tintOf(Color color) {
    return new Tint(color.getRed(), color.getGreen(), color.getBlue(), color.getOpacity());
  }
}
