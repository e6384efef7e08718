package org.lacunafx.docx;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Rgb;
import org.lacunafx.format.Conversion;

/**
 * An element. Names leave out their namespaces, which is all that tells strict files from
 * transitional ones. Whatever is missing reads as {@link #NONE} or the empty string.
 */
record Xml(String name, Map<String, String> attributes, List<Xml> children, String text) {
  static final Xml NONE = new Xml("", Map.of(), List.of(), "");

  private static final Pattern MEASURE =
      Pattern.compile("(-?\\d{1,12}(?:\\.\\d{1,12})?)(pt|in|cm|mm|pc|pi)?");
  private static final Map<String, Double> POINTS =
      Map.of("pt", 1.0, "in", 72.0, "cm", 72 / 2.54, "mm", 7.2 / 2.54, "pc", 12.0, "pi", 12.0);
  private static final Pattern FORBIDDEN =
      Pattern.compile("[^\\t\\n\\r -\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  /** Escapes text, and reports the characters that XML cannot hold at all. */
  static String escape(String text, Conversion conversion) {
    Matcher forbidden = FORBIDDEN.matcher(text);
    String allowed = text;
    if (forbidden.find()) {
      conversion.reportLoss("Control characters are not kept in DOCX.");
      allowed = forbidden.replaceAll("\uFFFD");
    }
    return allowed
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  boolean exists() {
    return !name.isEmpty();
  }

  Xml child(String childName) {
    for (Xml child : children) {
      if (child.name.equals(childName)) {
        return child;
      }
    }
    return NONE;
  }

  List<Xml> children(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  /** Returns the first element of a name at any depth, but not inside a text box. */
  Xml find(String wanted) {
    for (Xml child : children) {
      Xml found =
          child.name.equals(wanted)
              ? child
              : child.name.equals("txbxContent") ? NONE : child.find(wanted);
      if (found.exists()) {
        return found;
      }
    }
    return NONE;
  }

  String attribute(String attributeName) {
    return attributes.getOrDefault(attributeName, "");
  }

  String value() {
    return attribute("val");
  }

  /** Returns a switch's state. One that is there with no value is on. */
  boolean isOn() {
    return exists() && !Set.of("0", "false", "off", "none", "nil").contains(value());
  }

  int number(int otherwise) {
    return measure("val", 1, otherwise);
  }

  /** Reads a number of some unit, or a length with a unit of its own, as strict files have. */
  int measure(String attributeName, double unitsPerPoint, int otherwise) {
    Matcher measure = MEASURE.matcher(attribute(attributeName));
    if (!measure.matches()) {
      return otherwise;
    }
    double scale =
        measure.group(2) == null ? 1 : unitsPerPoint * POINTS.getOrDefault(measure.group(2), 1.0);
    return (int) Math.rint(Double.parseDouble(measure.group(1)) * scale);
  }

  @Nullable Rgb color(String attributeName) {
    return attribute(attributeName).matches("\\p{XDigit}{6}")
        ? Rgb.parse("#" + attribute(attributeName))
        : null;
  }
}
