package org.lacunafx.control.view;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;

/** An unseen node that CSS styles, so that the thousands of painted ones need no styling. */
final class Swatch extends Text {
  private static final StyleablePropertyFactory<Swatch> CSS =
      new StyleablePropertyFactory<>(Text.getClassCssMetaData());

  private final StyleableProperty<Paint> background =
      CSS.createStyleablePaintProperty(
          this, "background", "-lacuna-background-color", it -> it.background, Color.TRANSPARENT);
  private final StyleableProperty<Paint> wave =
      CSS.createStyleablePaintProperty(
          this, "wave", "-lacuna-wave-color", it -> it.wave, Color.TRANSPARENT);
  private final StyleableProperty<Number> lineSpacing =
      CSS.createStyleableNumberProperty(
          this, "lineSpacing", "-swatch-line-spacing", it -> it.lineSpacing, 1);
  private final StyleableProperty<Number> paragraphSpacing =
      CSS.createStyleableNumberProperty(
          this, "paragraphSpacing", "-swatch-paragraph-spacing", it -> it.paragraphSpacing, 0);

  Swatch(String styleClasses) {
    getStyleClass().add("lacuna-swatch");
    getStyleClass().addAll(styleClasses.strip().split("\\s+", -1));
  }

  void onChange(Runnable listener) {
    Stream.of(
            fillProperty(),
            fontProperty(),
            underlineProperty(),
            strikethroughProperty(),
            background,
            wave,
            lineSpacing,
            paragraphSpacing)
        .forEach(property -> ((Observable) property).addListener(changed -> listener.run()));
  }

  /** Returns the text colour, unless CSS left it transparent. */
  @Nullable Paint ink() {
    return ifSeen(getFill());
  }

  @Nullable Paint background() {
    return ifSeen(background.getValue());
  }

  @Nullable Paint wave() {
    return ifSeen(wave.getValue());
  }

  boolean isStyled() {
    return ink() != null
        || background() != null
        || wave() != null
        || bold()
        || italic()
        || isUnderline()
        || isStrikethrough();
  }

  boolean bold() {
    return fontStyle().contains("bold");
  }

  boolean italic() {
    return fontStyle().contains("italic") || fontStyle().contains("oblique");
  }

  double lineSpacing() {
    return Math.max(ParagraphStyle.MIN_LINE_SPACING, lineSpacing.getValue().doubleValue());
  }

  double paragraphSpacing() {
    return Math.max(0, paragraphSpacing.getValue().doubleValue());
  }

  @Override
  public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
    return CSS.getCssMetaData();
  }

  private String fontStyle() {
    return getFont().getStyle().toLowerCase(Locale.ROOT);
  }

  private static @Nullable Paint ifSeen(@Nullable Paint paint) {
    return Color.TRANSPARENT.equals(paint) ? null : paint;
  }
}
