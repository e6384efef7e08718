package org.lacunafx.layout.band;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Border;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.Setting;

/**
 * A paragraph's shading and borders. Neighbours with equal borders and edges share one box.
 *
 * @param shade what is behind it
 * @param borders the lines that this paragraph draws of its box
 * @param runsUp whether the box goes on through the spacing above
 * @param runsDown likewise below
 */
public record Frame(
    @Nullable Rgb shade, Map<Border.Side, Border> borders, boolean runsUp, boolean runsDown) {
  public static final Frame NONE = new Frame(null, Map.of(), false, false);

  static Frame of(
      @Nullable ParagraphStyle previous, ParagraphStyle style, @Nullable ParagraphStyle next) {
    if (style.get(Setting.SHADE).isEmpty() && style.get(Setting.BORDERS).isEmpty()) {
      return NONE;
    }
    boolean up = previous != null && shareBox(previous, style);
    boolean down = next != null && shareBox(style, next);
    Map<Border.Side, Border> borders = new EnumMap<>(Border.Side.class);
    borders.putAll(bordersOf(style));
    if (up) {
      borders.compute(
          Border.Side.TOP, (side, own) -> bordersOf(style).get(Border.Side.BETWEEN_ROWS));
    }
    if (down) {
      borders.remove(Border.Side.BOTTOM);
    }
    return new Frame(style.get(Setting.SHADE).orElse(null), borders, up, down);
  }

  public static double thickness(Border border, LayoutSettings settings) {
    double one = settings.visible(settings.length(border.width()));
    return switch (border.line()) {
      case NONE -> 0;
      case DOUBLE -> 3 * one;
      default -> one;
    };
  }

  /** Returns whether there is nothing to draw. */
  public boolean isBlank() {
    return shade == null && borders.isEmpty();
  }

  /** Returns the room that one side takes, from the text to the outside of its line. */
  public double inset(Border.Side side, LayoutSettings settings) {
    Border border = borders.get(side);
    return border == null
        ? 0
        : settings.snap(settings.length(border.gap())) + thickness(border, settings);
  }

  private static boolean shareBox(ParagraphStyle upper, ParagraphStyle lower) {
    return bordersOf(upper).equals(bordersOf(lower))
        && (!bordersOf(upper).isEmpty()
            || upper.get(Setting.SHADE).equals(lower.get(Setting.SHADE)))
        && edgesOf(upper).equals(edgesOf(lower));
  }

  private static Map<Border.Side, Border> bordersOf(ParagraphStyle style) {
    return style.get(Setting.BORDERS).orElse(Map.of()).entrySet().stream()
        .filter(it -> it.getValue().line() != Border.Line.NONE)
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static List<Double> edgesOf(ParagraphStyle style) {
    Indents indents = Indents.of(style);
    return List.of(indents.start() + Math.min(0, indents.firstLine()), indents.end());
  }
}
