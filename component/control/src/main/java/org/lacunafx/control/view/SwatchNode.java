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
import org.lacunafx.layout.band.Swatch;
import org.lacunafx.layout.line.Ink;

/** An unseen node that CSS styles, so that the thousands of painted ones need no styling. */
final class SwatchNode extends Text {
  private static final StyleablePropertyFactory<SwatchNode> CSS =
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

  SwatchNode(String styleClasses) {
    setVisible(false);
    setManaged(false);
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

  /** Returns what CSS has given it. A colour that CSS left transparent is none. */
  Swatch read() {
    String style = getFont().getStyle().toLowerCase(Locale.ROOT);
    return new Swatch(
        getFont().getFamily(),
        getFont().getSize(),
        style.contains("bold"),
        style.contains("italic") || style.contains("oblique"),
        Math.max(ParagraphStyle.MIN_LINE_SPACING, lineSpacing.getValue().doubleValue()),
        Math.max(0, paragraphSpacing.getValue().doubleValue()),
        new Swatch.Colors(
            ifSeen(getFill()),
            ifSeen(background.getValue()),
            ifSeen(wave.getValue()),
            isUnderline(),
            isStrikethrough()));
  }

  @Override
  public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
    return CSS.getCssMetaData();
  }

  private static @Nullable Ink ifSeen(@Nullable Paint paint) {
    return paint == null || Color.TRANSPARENT.equals(paint) ? null : Colors.inkOf(paint);
  }
}
