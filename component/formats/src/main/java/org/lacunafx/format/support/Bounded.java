package org.lacunafx.format.support;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Crop;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;

/** Sets attributes from a file's numbers, which may lie outside what the model holds. */
public final class Bounded {
  /** The width of one step of indent, in points, in every format. */
  public static final double INDENT_POINTS = 36;

  /** The points in each unit of length that CSS names. VML and DOCX use them too. */
  public static final Map<String, Double> POINTS =
      Map.of("pt", 1.0, "px", 0.75, "in", 72.0, "cm", 72 / 2.54, "mm", 7.2 / 2.54, "pc", 12.0);

  private Bounded() {}

  public static TextStyle fontSize(TextStyle style, double points) {
    return points > 0
        ? style.withFontSize(within(points, TextStyle.MIN_FONT_SIZE, TextStyle.MAX_FONT_SIZE))
        : style;
  }

  public static TextStyle fontFamily(TextStyle style, @Nullable String name) {
    return style.withFontFamily(name == null || name.isBlank() ? null : name.strip());
  }

  public static ParagraphStyle indent(ParagraphStyle style, double points) {
    return style.withIndent(
        (int) Math.round(within(points / INDENT_POINTS, 0, ParagraphStyle.MAX_INDENT)));
  }

  public static ParagraphStyle spaceBefore(ParagraphStyle style, double points) {
    return style.withSpaceBefore(within(points, 0, ParagraphStyle.MAX_SPACE));
  }

  public static ParagraphStyle spaceAfter(ParagraphStyle style, double points) {
    return style.withSpaceAfter(within(points, 0, ParagraphStyle.MAX_SPACE));
  }

  public static ParagraphStyle lineSpacing(ParagraphStyle style, double multiple) {
    return style.withLineSpacing(
        within(multiple, ParagraphStyle.MIN_LINE_SPACING, ParagraphStyle.MAX_LINE_SPACING));
  }

  public static ListItem item(ListMarker marker, int depth, long number, Conversion conversion) {
    if (depth > ListItem.MAX_DEPTH) {
      conversion.reportLoss("Lists deeper than nine levels were flattened to nine.");
    }
    return ListItem.of(marker)
        .withDepth((int) within(depth, 0, ListItem.MAX_DEPTH))
        .withStart((int) within((double) number, 0, ListItem.MAX_START));
  }

  /** Sizes a picture by either side or both, in pixels. A side that is not known is 0. */
  public static Picture size(Picture picture, double width, double height) {
    double shape = picture.width() == 0 ? 0 : (double) picture.height() / picture.width();
    double across = width > 0 || shape == 0 ? width : height / shape;
    double down = height > 0 ? height : width * shape;
    return across > 0 && down > 0
        ? picture.withSize(
            (int) Math.round(within(across, 1, Picture.MAX_SIZE)),
            (int) Math.round(within(down, 1, Picture.MAX_SIZE)))
        : picture;
  }

  /** Returns a crop, unless it cuts off nothing or leaves nothing. */
  public static @Nullable Crop crop(double left, double top, double right, double bottom) {
    boolean sound =
        DoubleStream.of(left, top, right, bottom).allMatch(it -> Math.abs(it) < 10)
            && left + right < 0.999
            && top + bottom < 0.999;
    return !sound || (left == 0 && top == 0 && right == 0 && bottom == 0)
        ? null
        : new Crop(left, top, right, bottom);
  }

  /** Also rounds to hundredths, which is finer than any format's own unit. */
  private static double within(double value, double least, double most) {
    return Double.isNaN(value)
        ? least
        : Math.rint(100 * Math.max(least, Math.min(most, value))) / 100;
  }
}
