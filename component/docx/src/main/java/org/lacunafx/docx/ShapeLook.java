package org.lacunafx.docx;

import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Border;
import org.lacunafx.document.Padding;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.Shape;
import org.lacunafx.docx.opc.Xml;

/** How a shape is painted, as far as a rectangle can show it. */
record ShapeLook(@Nullable Rgb fill, Border outline, Padding padding) {
  /** What Word leaves round a shape's text. */
  static final Padding PADDING = new Padding(3.6, 7.2, 3.6, 7.2);

  static final ShapeLook NONE = new ShapeLook(null, Border.NONE, Padding.NONE);
  static final double LINE_WIDTH = 0.75;

  private static final double SHARE_UNITS = 100_000;
  private static final Map<String, String> SCHEME =
      Map.of("bg1", "lt1", "tx1", "dk1", "bg2", "lt2", "tx2", "dk2");
  private static final Map<String, Integer> NAMES =
      Map.ofEntries(
          Map.entry("black", 0x000000),
          Map.entry("white", 0xFFFFFF),
          Map.entry("window", 0xFFFFFF),
          Map.entry("gray", 0x808080),
          Map.entry("silver", 0xC0C0C0),
          Map.entry("red", 0xFF0000),
          Map.entry("maroon", 0x800000),
          Map.entry("lime", 0x00FF00),
          Map.entry("green", 0x008000),
          Map.entry("blue", 0x0000FF),
          Map.entry("navy", 0x000080),
          Map.entry("yellow", 0xFFFF00),
          Map.entry("olive", 0x808000),
          Map.entry("aqua", 0x00FFFF),
          Map.entry("teal", 0x008080),
          Map.entry("fuchsia", 0xFF00FF),
          Map.entry("purple", 0x800080));

  /** Reads a shape of DrawingML. One that is no rectangle is painted only behind text. */
  static ShapeLook of(Xml shape, Box box, Xml scheme) {
    Xml properties = shape.child("spPr");
    Xml line = properties.child("ln");
    Xml style = shape.child("style");
    String form = properties.child("prstGeom").attribute("prst");
    boolean painted =
        shape.child("txbx").exists() || form.equals("rect") || form.equals("roundRect");
    Rgb stroke = painted || isStraight(box) ? paint(line, style.child("lnRef"), scheme) : null;
    Xml body = shape.child("bodyPr");
    return new ShapeLook(
        painted ? paint(properties, style.child("fillRef"), scheme) : null,
        stroke == null ? Border.NONE : line(points(line, "w", LINE_WIDTH), stroke),
        new Padding(
            points(body, "tIns", PADDING.top()),
            points(body, "rIns", PADDING.end()),
            points(body, "bIns", PADDING.bottom()),
            points(body, "lIns", PADDING.start())));
  }

  /** Returns the colour that a shape's style gives text which has none. */
  static @Nullable Rgb inkOf(Xml shape, Xml scheme) {
    return color(shape.child("style").child("fontRef"), scheme);
  }

  /** Returns whether a line in a box runs straight across or down. */
  static boolean isStraight(Box box) {
    return Math.min(box.width(), box.height()) < 1;
  }

  static Border line(double width, Rgb color) {
    return new Border(
        Border.Line.SOLID, Math.max(0.25, Math.min(100, Box.bounded(width))), color, 0);
  }

  /** Reads a colour's name, or its digits after a hash. */
  static Optional<Rgb> named(String name) {
    return name.matches("#\\p{XDigit}{6}")
        ? Optional.of(Rgb.parse(name))
        : Optional.ofNullable(NAMES.get(name)).map(Rgb::of);
  }

  boolean shows() {
    return fill != null || !outline.equals(Border.NONE);
  }

  Shape around(Box box, @Nullable String story) {
    return new Shape(
        Math.max(0, Box.bounded(box.width())),
        Math.max(0, Box.bounded(box.height())),
        fill,
        outline,
        padding,
        story);
  }

  private static @Nullable Rgb paint(Xml properties, Xml ofStyle, Xml scheme) {
    Xml own =
        properties
            .child("solidFill")
            .or(properties.child("gradFill").find("gs"))
            .or(properties.child("pattFill").child("bgClr"));
    boolean none = properties.child("noFill").or(properties.child("blipFill")).exists();
    return none ? null : color(own.exists() || !ofStyle.isOn("idx") ? own : ofStyle, scheme);
  }

  /** One that mostly shows what is behind it counts as none. */
  private static @Nullable Rgb color(Xml holder, Xml scheme) {
    Xml color = holder.children().isEmpty() ? Xml.NONE : holder.children().get(0);
    Rgb base =
        switch (color.name()) {
          case "schemeClr" ->
              color(scheme.child(SCHEME.getOrDefault(color.value(), color.value())), Xml.NONE);
          case "sysClr" -> Values.color(color, "lastClr");
          case "prstClr" -> named(color.value()).orElse(null);
          default -> Values.color(color, "val");
        };
    if (base == null || share(color, "alpha", 1) < 0.5) {
      return null;
    }
    double tint = share(color, "tint", 1);
    double factor = share(color, "lumMod", 1) * share(color, "shade", 1) * tint;
    double added = 255 * (share(color, "lumOff", 0) + 1 - tint);
    int rgb = 0;
    for (byte channel : HexFormat.of().parseHex(Values.hex(base))) {
      rgb =
          rgb << 8
              | (int)
                  Math.max(
                      0, Math.min(255, Math.round(Byte.toUnsignedInt(channel) * factor + added)));
    }
    return Rgb.of(rgb);
  }

  private static double share(Xml color, String name, double otherwise) {
    return color.child(name).number((int) (otherwise * SHARE_UNITS)) / SHARE_UNITS;
  }

  private static double points(Xml element, String attribute, double otherwise) {
    int emus = element.measure(attribute, Box.EMUS_PER_POINT, -1);
    return emus < 0 ? otherwise : Box.bounded(emus / Box.EMUS_PER_POINT);
  }
}
