package org.lacunafx.docx;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Border;
import org.lacunafx.document.Padding;
import org.lacunafx.document.Rgb;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordParagraph;

/** Word's spellings of lengths, colours and borders. */
final class Values {

  private static final Pattern COLOR = Pattern.compile("\\p{XDigit}{6}");
  private static final Map<Border.Line, String> LINES =
      Map.of(
          Border.Line.NONE,
          "nil",
          Border.Line.SOLID,
          "single",
          Border.Line.DOUBLE,
          "double",
          Border.Line.DOTTED,
          "dotted",
          Border.Line.DASHED,
          "dashed");

  private Values() {}

  /** Reads twips as points, within what a page can be. */
  static double points(Xml element, String attribute, double otherwise) {
    int twips = element.measure(attribute, WordDefaults.TWIPS_PER_POINT, Integer.MIN_VALUE);
    return twips == Integer.MIN_VALUE ? otherwise : WordParagraph.points(twips);
  }

  static @Nullable Rgb color(Xml element, String attribute) {
    return COLOR.matcher(element.attribute(attribute)).matches()
        ? Rgb.parse("#" + element.attribute(attribute))
        : null;
  }

  static String hex(@Nullable Rgb color) {
    return color == null ? "auto" : color.toString().substring(1).toUpperCase(Locale.ROOT);
  }

  static @Nullable Rgb shade(Xml shading) {
    return WordDefaults.unlessWhite(
        shading.value().equals("nil")
            ? null
            : color(shading, shading.value().equals("solid") ? "color" : "fill"));
  }

  static Xml shading(@Nullable Rgb color) {
    return Xml.val("shd", "clear").with("color", "auto").with("fill", hex(color));
  }

  static Xml flag(String name, boolean on) {
    return on ? Xml.w(name) : Xml.val(name, "false");
  }

  /** Reads the margins of cells. A side that no layer speaks of is as in the last argument. */
  static Padding padding(Layers layers, Padding otherwise) {
    return new Padding(
        Math.max(0, points(layers.get("top"), "w", otherwise.top())),
        Math.max(0, points(layers.get("right", "end"), "w", otherwise.end())),
        Math.max(0, points(layers.get("bottom"), "w", otherwise.bottom())),
        Math.max(0, points(layers.get("left", "start"), "w", otherwise.start())));
  }

  static Xml padding(String name, Padding padding) {
    return Xml.w(
        name,
        margin("top", padding.top()),
        margin("left", padding.start()),
        margin("bottom", padding.bottom()),
        margin("right", padding.end()));
  }

  static Xml length(String name, int twips) {
    return Xml.w(name).with("w", twips).with("type", "dxa");
  }

  /** Reads each side that some layer speaks of. */
  static Map<Border.Side, Border> borders(Layers layers) {
    Map<Border.Side, Border> all = new EnumMap<>(Border.Side.class);
    for (Border.Side side : Border.Side.values()) {
      Xml border = layers.get(nameOf(side, false, false), nameOf(side, true, true));
      if (border.exists()) {
        all.put(side, border(border));
      }
    }
    return all;
  }

  /** Prints some borders, and cancels those that are inherited but not wanted. */
  static Xml borders(
      String name, Map<Border.Side, Border> wanted, Map<Border.Side, Border> inherited) {
    boolean ofParagraph = name.equals("pBdr");
    Map<Border.Side, Border> all = new TreeMap<>(wanted);
    inherited.keySet().forEach(side -> all.putIfAbsent(side, Border.NONE));
    all.keySet().removeIf(side -> ofParagraph && side == Border.Side.BETWEEN_COLUMNS);
    return Xml.w(name)
        .plus(
            all.entrySet().stream()
                .map(it -> border(nameOf(it.getKey(), false, ofParagraph), it.getValue()))
                .toList());
  }

  private static Xml margin(String side, double points) {
    return length(side, WordParagraph.twips(Math.max(0, points)));
  }

  private static Border border(Xml border) {
    String kind = border.value();
    if (!border.isOn()) {
      return Border.NONE;
    }
    Border.Line line =
        kind.matches("double|triple|thi.*Gap")
            ? Border.Line.DOUBLE
            : kind.equals("dotted")
                ? Border.Line.DOTTED
                : kind.matches("(?i).*dash.*") ? Border.Line.DASHED : Border.Line.SOLID;
    return new Border(
        line,
        Math.max(2, Math.min(96, border.measure("sz", 8, 4))) / 8.0,
        color(border, "color"),
        Math.max(0, Math.min(31, border.measure("space", 1, 0))));
  }

  private static Xml border(String name, Border border) {
    Xml line = Xml.val(name, requireNonNull(LINES.get(border.line())));
    return border.line() == Border.Line.NONE
        ? line
        : line.with("sz", Math.round(8 * border.width()))
            .with("space", Math.round(border.gap()))
            .with("color", hex(border.color()));
  }

  private static String nameOf(Border.Side side, boolean logical, boolean ofParagraph) {
    return switch (side) {
      case TOP -> "top";
      case START -> logical ? "start" : "left";
      case BOTTOM -> "bottom";
      case END -> logical ? "end" : "right";
      case BETWEEN_ROWS -> ofParagraph ? "between" : "insideH";
      case BETWEEN_COLUMNS -> "insideV";
    };
  }
}
