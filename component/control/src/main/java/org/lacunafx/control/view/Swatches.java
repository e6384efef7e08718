package org.lacunafx.control.view;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;

/** The theme, as one swatch for each set of style classes that has been asked about. */
final class Swatches extends Group {
  private final Map<String, Swatch> swatches = new HashMap<>();
  private final Runnable onChange;

  Swatches(Runnable onChange) {
    this.onChange = onChange;
    setVisible(false);
    setManaged(false);
  }

  Swatch get(String styleClasses) {
    return swatches.computeIfAbsent(styleClasses, this::add);
  }

  Swatch body() {
    return get("lacuna-body");
  }

  /** Returns the fill of one of the editor's own parts, such as {@code selection}. */
  Paint color(String part) {
    return Objects.requireNonNullElse(get("lacuna-" + part).getFill(), Color.TRANSPARENT);
  }

  private Swatch add(String styleClasses) {
    Swatch swatch = new Swatch(styleClasses);
    getChildren().add(swatch);
    swatch.applyCss();
    swatch.onChange(onChange);
    return swatch;
  }
}
