package org.lacunafx.control.display;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.Observable;
import javafx.css.CssMetaData;
import javafx.css.PseudoClass;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.scene.Node;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Border;
import javafx.scene.layout.BorderStroke;
import javafx.scene.layout.BorderStrokeStyle;
import javafx.scene.layout.BorderWidths;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;

/**
 * Finds the colours and the border of the application's own text fields, by being styled as one.
 * CSS cannot ask which looked-up colours exist, and Modena and AtlantaFX name theirs differently.
 */
final class HostField extends Region {
  private static final PseudoClass FOCUSED = PseudoClass.getPseudoClass("focused");
  private static final StyleablePropertyFactory<HostField> CSS =
      new StyleablePropertyFactory<>(Region.getClassCssMetaData());

  private final StyleableProperty<Paint> ink =
      CSS.createStyleablePaintProperty(this, "ink", "-fx-text-fill", it -> it.ink, Color.BLACK);
  private final Node frame;
  private final Region outline;

  /** The frame is given the colours, and the outline the border. */
  HostField(Node frame, Region outline) {
    this.frame = frame;
    this.outline = outline;
    getStyleClass().setAll("text-input");
    setVisible(false);
    setManaged(false);
    backgroundProperty().addListener(changed -> update());
    ((Observable) ink).addListener(changed -> update());
    update();
  }

  void showFocus(boolean focused) {
    pseudoClassStateChanged(FOCUSED, focused);
  }

  @Override
  public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
    return CSS.getCssMetaData();
  }

  private void update() {
    List<BackgroundFill> fills = getBackground() == null ? List.of() : getBackground().getFills();
    // Modena ends with a gradient that shades only the top edge.
    Paint paper = fills.isEmpty() ? Color.WHITE : fills.get(fills.size() - 1).getFill();
    if (paper instanceof LinearGradient gradient) {
      paper = gradient.getStops().get(gradient.getStops().size() - 1).getColor();
    }

    frame.setStyle(
        "-lacuna-host-paper: "
            + css(paper, "white")
            + "; -lacuna-host-ink: "
            + css(ink.getValue(), "black")
            + ";");
    outline.setBorder(borderOf(fills, paper));
  }

  /**
   * A text field's border is the rim of fills that its paper covers. These are drawn as strokes, so
   * that the editor's paper may be transparent.
   */
  private static Border borderOf(List<BackgroundFill> fills, Paint paper) {
    List<BorderStroke> strokes = new ArrayList<>();
    for (int i = 0; i < fills.size() - 1; i++) {
      BackgroundFill fill = fills.get(i);
      BackgroundFill cover =
          fills.subList(i + 1, fills.size()).stream()
              .filter(it -> it.getFill().isOpaque())
              .findFirst()
              .orElse(fills.get(fills.size() - 1));
      double width = cover.getInsets().getTop() - fill.getInsets().getTop();
      if (width > 0 && !fill.getFill().equals(paper)) {
        strokes.add(
            new BorderStroke(
                fill.getFill(),
                BorderStrokeStyle.SOLID,
                fill.getRadii(),
                new BorderWidths(width),
                fill.getInsets()));
      }
    }
    return new Border(strokes, List.of());
  }

  private static String css(@Nullable Paint paint, String otherwise) {
    return paint instanceof Color color && color.isOpaque()
        ? color.toString().replace("0x", "#")
        : otherwise;
  }
}
