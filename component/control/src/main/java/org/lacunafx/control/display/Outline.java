package org.lacunafx.control.display;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.css.CssMetaData;
import javafx.css.PseudoClass;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.StyleConverter;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.geometry.Insets;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Border;
import javafx.scene.layout.BorderStroke;
import javafx.scene.layout.BorderStrokeStyle;
import javafx.scene.layout.BorderWidths;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;

/**
 * An editor's border. It finds that and the colours of the application's own text fields, by being
 * styled as one. CSS cannot ask which looked-up colours exist, and Modena and AtlantaFX name theirs
 * differently.
 *
 * <p>It lies under the frame, whose paper stops {@link #RIM} short of the edge. JavaFX skips what
 * lies under an opaque rectangle, and so does not paint this again with the text.
 */
final class Outline extends Region {
  /** The stylesheet has the same. */
  static final double RIM = 4;

  /** The stylesheet has this too, on white. */
  private static final Color MODENA_INK = Color.grayRgb(0x33);

  private static final PseudoClass FOCUSED = PseudoClass.getPseudoClass("focused");
  private static final FieldBackground FIELD = new FieldBackground();
  private static final StyleablePropertyFactory<Outline> CSS =
      new StyleablePropertyFactory<>(List.of(FIELD));

  /** Reads a background from CSS as a region does, but only to look at. */
  private static final class FieldBackground extends CssMetaData<Outline, Background> {
    private static final String NAME = "-fx-region-background";

    @SuppressWarnings("unchecked") // That is the converter's type.
    FieldBackground() {
      super(
          NAME,
          (StyleConverter<?, Background>)
              Region.getClassCssMetaData().stream()
                  .filter(it -> it.getProperty().equals(NAME))
                  .findFirst()
                  .orElseThrow()
                  .getConverter(),
          null,
          false,
          Background.getClassCssMetaData());
    }

    @Override
    public boolean isSettable(Outline outline) {
      return true;
    }

    @Override
    public StyleableProperty<Background> getStyleableProperty(Outline outline) {
      return outline.field;
    }
  }

  private final SimpleStyleableObjectProperty<Background> field =
      new SimpleStyleableObjectProperty<>(FIELD);
  private final StyleableProperty<Paint> ink =
      CSS.createStyleablePaintProperty(this, "ink", "-fx-text-fill", it -> it.ink, MODENA_INK);
  private final Region frame;

  /** The frame is given the colours. */
  Outline(Region frame) {
    this.frame = frame;
    getStyleClass().setAll("text-input");
    setMouseTransparent(true);
    InvalidationListener update = changed -> update();
    field.addListener(update);
    ((Observable) ink).addListener(update);
    frame.backgroundProperty().addListener(update);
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
    List<BackgroundFill> fills = fillsOf(field.get());
    // Modena ends with a gradient that shades only the top edge.
    Paint paper = fills.isEmpty() ? Color.WHITE : fills.get(fills.size() - 1).getFill();
    if (paper instanceof LinearGradient gradient) {
      paper = gradient.getStops().get(gradient.getStops().size() - 1).getColor();
    }
    lend(opaque(paper, Color.WHITE), opaque(ink.getValue(), Color.BLACK));
    List<BorderStroke> strokes = new ArrayList<>();
    double radius = fills.size() < 2 ? 0 : fills.get(1).getRadii().getTopLeftHorizontalRadius();
    // A stroke's radius is that of its middle.
    CornerRadii corners = new CornerRadii(Math.max(0, radius - (RIM - 1) / 2));
    fillsOf(frame.getBackground())
        .forEach(it -> strokes.add(ring(it.getFill(), corners, RIM - 1, new Insets(1))));
    strokes.addAll(strokesOf(fills, paper));
    setBorder(new Border(strokes, List.of()));
  }

  /** An inline style loads JavaFX's CSS parser, which Modena's colours need not wait for. */
  private void lend(Color paper, Color letters) {
    frame.setStyle(
        paper.equals(Color.WHITE) && letters.equals(MODENA_INK)
            ? ""
            : ("-lacuna-host-paper: " + paper + "; -lacuna-host-ink: " + letters + ";")
                .replace("0x", "#"));
  }

  /**
   * A text field's border is the rim of fills that its paper covers. These are drawn as strokes, so
   * that the editor's paper may be transparent.
   */
  private static List<BorderStroke> strokesOf(List<BackgroundFill> fills, Paint paper) {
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
        strokes.add(ring(fill.getFill(), fill.getRadii(), width, fill.getInsets()));
      }
    }
    return strokes;
  }

  private static BorderStroke ring(Paint paint, CornerRadii corners, double width, Insets insets) {
    return new BorderStroke(
        paint, BorderStrokeStyle.SOLID, corners, new BorderWidths(width), insets);
  }

  private static List<BackgroundFill> fillsOf(@Nullable Background background) {
    return background == null ? List.of() : background.getFills();
  }

  private static Color opaque(@Nullable Paint paint, Color otherwise) {
    return paint instanceof Color color && color.isOpaque() ? color : otherwise;
  }
}
