package org.lacunafx.docx;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Border;
import org.lacunafx.document.Padding;
import org.lacunafx.document.Placement;
import org.lacunafx.document.Rgb;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.support.Bounded;

/** A shape in VML, which older files have: its box, its place and its look. */
final class LegacyShape {
  private static final Set<String> NAMES =
      Set.of(
          "shape",
          "rect",
          "roundrect",
          "oval",
          "line",
          "polyline",
          "curve",
          "arc",
          "image",
          "group");
  private static final Pattern LENGTH =
      Pattern.compile("(-?(?:\\d{1,12}\\.?\\d{0,20}|\\.\\d{1,20}))(pt|in|cm|mm|pc|px|)");
  private static final QName WRAP =
      new QName("urn:schemas-microsoft-com:office:word", "wrap", "w10");
  private static final String GAP = "mso-wrap-distance-";
  private static final double USUAL_GAP = 9;

  private final Xml shape;
  private final Map<String, String> style = new LinkedHashMap<>();

  LegacyShape(Xml shape) {
    this.shape = shape;
    for (String property : shape.attribute("style").split(";", -1)) {
      int colon = property.indexOf(':');
      if (colon > 0) {
        style.put(property.substring(0, colon).strip(), property.substring(colon + 1).strip());
      }
    }
  }

  static boolean isOne(Xml element) {
    return NAMES.contains(element.name()) && element.tag().getNamespaceURI().endsWith(":vml");
  }

  /** Returns its box in points or, if it is a member, in its group's units. */
  Box box() {
    if (shape.is("line")) {
      Box from = corner("from");
      Box to = corner("to");
      return new Box(
          Math.min(from.x(), to.x()),
          Math.min(from.y(), to.y()),
          Math.abs(to.x() - from.x()),
          Math.abs(to.y() - from.y()));
    }
    return new Box(
        length("left", 0) + length("margin-left", 0),
        length("top", 0) + length("margin-top", 0),
        length("width", 0),
        length("height", 0));
  }

  /** Returns the coordinates that a group shows. */
  Box coordinates() {
    return new Box(
        corner("coordorigin").x(),
        corner("coordorigin").y(),
        field(shape, "coordsize", 0, 1000),
        field(shape, "coordsize", 1, 1000));
  }

  @Nullable Placement placement() {
    if (!"absolute".equals(style.get("position"))) {
      return null;
    }
    Placement.Wrap wrap =
        switch (wrapping().attribute("type")) {
          case "square", "tight", "through" -> Placement.Wrap.AROUND;
          case "topAndBottom" -> Placement.Wrap.ABOVE_AND_BELOW;
          default -> length("z-index", 0) < 0 ? Placement.Wrap.BEHIND : Placement.Wrap.IN_FRONT;
        };
    Box box = box();
    return new Placement(
        axis(Way.ACROSS, box.x(), box.width()),
        axis(Way.DOWN, box.y(), box.height()),
        wrap,
        Box.bounded(
            wrap == Placement.Wrap.ABOVE_AND_BELOW
                ? length(GAP + "top", 0)
                : length(GAP + "left", USUAL_GAP)));
  }

  /** Returns the shape, changed only in how its place differs from another. */
  Xml placed(@Nullable Placement wanted) {
    Placement now = placement();
    if (Objects.equals(now, wanted)) {
      return shape;
    }
    Xml result = shape;
    if (wanted == null) {
      style
          .keySet()
          .removeIf(it -> it.matches("position|z-index|(margin-)?(left|top)|mso-position.*"));
      result = shape.without("wrap");
    } else {
      style.put("position", "absolute");
      for (Way way : Way.values()) {
        if (now == null || !way.in(now).equals(way.in(wanted))) {
          move(way, way.in(wanted));
          result =
              result.map("wrap", it -> it.with(way == Way.ACROSS ? "anchorx" : "anchory", null));
        }
      }
      boolean rewrapped = now == null || now.wrap() != wanted.wrap();
      result = rewrapped ? wrapped(result, wanted.wrap()) : result;
      if (rewrapped || requireNonNull(now).gap() != wanted.gap()) {
        Stream.of("left", "top", "right", "bottom")
            .forEach(side -> style.put(GAP + side, points(wanted.gap())));
      }
    }
    return result.with(
        "style",
        style.entrySet().stream()
            .map(it -> it.getKey() + ":" + it.getValue())
            .collect(Collectors.joining(";")));
  }

  /** Only what is a rectangle, or has text to stand behind, is painted as one. */
  ShapeLook look() {
    Xml text = shape.child("textbox");
    boolean painted = text.exists() || shape.is("rect") || shape.is("roundrect");
    boolean filled =
        painted
            && isOn(shape, "filled")
            && isOn(shape.child("fill"), "on")
            && !shape.child("fill").attribute("opacity").equals("0");
    boolean stroked =
        (painted || (shape.is("line") && ShapeLook.isStraight(box())))
            && isOn(shape, "stroked")
            && isOn(shape.child("stroke"), "on");
    Padding usual = ShapeLook.PADDING;
    return new ShapeLook(
        filled ? color("fill", 0xFFFFFF) : null,
        stroked
            ? ShapeLook.line(
                field(shape, "strokeweight", 0, ShapeLook.LINE_WIDTH), color("stroke", 0))
            : Border.NONE,
        new Padding(
            Box.bounded(field(text, "inset", 1, usual.top())),
            Box.bounded(field(text, "inset", 2, usual.end())),
            Box.bounded(field(text, "inset", 3, usual.bottom())),
            Box.bounded(field(text, "inset", 0, usual.start()))));
  }

  private Placement.Axis axis(Way way, double offset, double size) {
    String base = wrapping().attribute(way == Way.ACROSS ? "anchorx" : "anchory");
    if (base.isEmpty() && shape.is("group")) {
      base = new LegacyShape(firstMember()).style.getOrDefault(way.property + "-relative", "");
    }
    return way.read(
        style.getOrDefault(way.property + "-relative", base),
        style.getOrDefault(way.property, ""),
        offset,
        size);
  }

  /** LibreOffice says how a group floats only on its members. */
  private Xml wrapping() {
    return shape.child("wrap").or(firstMember().child("wrap"));
  }

  private Xml firstMember() {
    return shape.children().stream().filter(LegacyShape::isOne).findFirst().orElse(Xml.NONE);
  }

  private void move(Way way, Placement.Axis axis) {
    boolean past = Way.isPastMargin(axis);
    double size = way == Way.ACROSS ? box().width() : box().height();
    style.remove(way.start);
    style.put("margin-" + way.start, points(axis.offset() - (past ? size : 0)));
    style.put(way.property, past || way.sideOf(axis).isEmpty() ? "absolute" : way.sideOf(axis));
    style.put(
        way.property + "-relative",
        past
            ? way.farSide() + "-margin-area"
            : axis.base() == Placement.Base.TEXT ? "text" : way.baseOf(axis));
  }

  private Xml wrapped(Xml element, Placement.Wrap wrap) {
    long depth = Math.max(1, Math.abs(Math.round(length("z-index", 1))));
    style.put("z-index", Long.toString(wrap == Placement.Wrap.BEHIND ? -depth : depth));
    return element.set(
        element
            .child("wrap")
            .or(new Xml(WRAP, Map.of(), List.of(), ""))
            .with(
                "type",
                wrap == Placement.Wrap.AROUND
                    ? "square"
                    : wrap == Placement.Wrap.ABOVE_AND_BELOW ? "topAndBottom" : "none"),
        List.of());
  }

  private Rgb color(String part, int otherwise) {
    String own = shape.child(part).attribute("color");
    String name = (own.isEmpty() ? shape.attribute(part + "color") : own).strip().split(" ", -1)[0];
    return ShapeLook.named(name.replaceFirst("^#(\\w)(\\w)(\\w)$", "#$1$1$2$2$3$3"))
        .orElse(Rgb.of(otherwise));
  }

  private Box corner(String attribute) {
    return new Box(field(shape, attribute, 0, 0), field(shape, attribute, 1, 0), 0, 0);
  }

  private double length(String property, double otherwise) {
    return parse(style.getOrDefault(property, ""), otherwise);
  }

  private static double field(Xml element, String attribute, int index, double otherwise) {
    String[] fields = element.attribute(attribute).split(",", -1);
    return index < fields.length ? parse(fields[index].strip(), otherwise) : otherwise;
  }

  private static double parse(String text, double otherwise) {
    Matcher length = LENGTH.matcher(text);
    return length.matches()
        ? Double.parseDouble(length.group(1)) * Bounded.POINTS.getOrDefault(length.group(2), 1.0)
        : otherwise;
  }

  private static boolean isOn(Xml element, String attribute) {
    return !element.attribute(attribute).startsWith("f");
  }

  private static String points(double length) {
    return Box.bounded(length) + "pt";
  }

  /** Returns how high it lies among those on its side of the text. */
  long layer() {
    long index = Math.round(length("z-index", 0));
    return index < 0 ? Integer.MAX_VALUE + index : index;
  }
}
