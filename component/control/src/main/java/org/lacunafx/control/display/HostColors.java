package org.lacunafx.control.display;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.paint.Color;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;

/**
 * Finds the colours of the application's own text fields, by being styled as one. CSS cannot ask
 * which looked-up colours exist, and Modena and AtlantaFX name theirs differently.
 */
final class HostColors extends Label {
  private final Node target;

  HostColors(Node target) {
    this.target = target;
    getStyleClass().setAll("text-input");
    setVisible(false);
    setManaged(false);
    backgroundProperty().addListener((property, old, now) -> update());
    textFillProperty().addListener((property, old, now) -> update());
    update();
  }

  private void update() {
    List<BackgroundFill> fills = getBackground() == null ? List.of() : getBackground().getFills();
    // Modena ends with a gradient that shades only the top edge.
    Paint top = fills.isEmpty() ? Color.WHITE : fills.get(fills.size() - 1).getFill();
    if (top instanceof LinearGradient gradient) {
      top = gradient.getStops().get(gradient.getStops().size() - 1).getColor();
    }
    target.setStyle(
        "-lacuna-host-paper: "
            + css(top, "white")
            + "; -lacuna-host-ink: "
            + css(getTextFill(), "black")
            + ";");
  }

  private static String css(@Nullable Paint paint, String otherwise) {
    return paint instanceof Color color && color.isOpaque()
        ? color.toString().replace("0x", "#")
        : otherwise;
  }
}
