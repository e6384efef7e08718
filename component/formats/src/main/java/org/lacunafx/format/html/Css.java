package org.lacunafx.format.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Rgb;
import org.lacunafx.format.support.Bounded;

/** Reads and writes the few kinds of CSS value that the model has a use for. */
final class Css {
  private static final Pattern LENGTH =
      Pattern.compile("([+-]?(?:\\d{1,9}(?:\\.\\d{0,20})?|\\.\\d{1,20}))([a-z%]*)");
  private static final Pattern RGB =
      Pattern.compile(
          "rgba?\\(\\s*([\\d.]+%?)[\\s,]+([\\d.]+%?)[\\s,]+([\\d.]+%?)(?:[\\s,/]+([\\d.]+%?))?\\s*\\)");
  private static final Pattern FONT =
      Pattern.compile("((?:[\\w-]+ +){0,4}?)([\\d.]+[a-z%]+)(?:/\\S+)? +(.+)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:(\\p{XDigit}{1,5}) ?|(.))");
  private static final Set<String> UNSET_FAMILIES =
      Set.of(
          "inherit",
          "initial",
          "unset",
          "sans-serif",
          "system-ui",
          "-apple-system",
          "blinkmacsystemfont",
          "ui-sans-serif");
  private static final ResourceBundle NAMED_COLORS =
      ResourceBundle.getBundle("org.lacunafx.format.html.colors", Locale.ROOT);

  private Css() {}

  /** Splits declarations, outside quotes and brackets, and spells out the shorthands. */
  static Map<String, String> declarations(String css) {
    Map<String, String> all = new HashMap<>();
    for (String declaration : split(css, ';')) {
      int colon = declaration.indexOf(':');
      if (colon > 0) {
        put(
            declaration.substring(0, colon).strip().toLowerCase(Locale.ROOT),
            declaration.substring(colon + 1).replace("!important", "").strip(),
            all);
      }
    }
    return all;
  }

  private static void put(String name, String value, Map<String, String> all) {
    String lower = value.toLowerCase(Locale.ROOT);
    switch (name) {
      case "margin" -> {
        String[] sides = lower.split("\\s+", -1);
        all.put("margin-top", sides[0]);
        all.put("margin-bottom", sides[sides.length > 2 ? 2 : 0]);
        all.put("margin-left", sides[sides.length > 3 ? 3 : sides.length > 1 ? 1 : 0]);
      }
      case "font" -> {
        Matcher font = FONT.matcher(value);
        if (font.matches()) {
          all.put(
              "font-weight", font.group(1).matches("(?i).*(bold|[6-9]00).*") ? "bold" : "normal");
          all.put(
              "font-style",
              font.group(1).matches("(?i).*(italic|oblique).*") ? "italic" : "normal");
          all.put("font-size", font.group(2));
          all.put("font-family", font.group(3));
        }
      }
      case "background" ->
          all.put(
              "background-color",
              split(lower, ' ').stream()
                  .filter(it -> color(it).isPresent())
                  .findFirst()
                  .orElse(""));
      case "text-decoration-line" -> all.put("text-decoration", lower);
      case "list-style" -> all.put("list-style-type", lower);
      case "margin-inline-start" -> all.put("margin-left", lower);
      default -> all.put(name, name.equals("font-family") ? value : lower);
    }
  }

  static List<String> split(String css, char separator) {
    List<String> parts = new ArrayList<>();
    char quote = 0;
    int depth = 0;
    int start = 0;
    for (int at = 0; at < css.length(); at++) {
      char c = css.charAt(at);
      if (c == '\\') {
        at++;
      } else if (quote != 0 || c == '"' || c == '\'') {
        quote = quote == 0 ? c : c == quote ? 0 : quote;
      } else if (c == '(' || c == ')') {
        depth = Math.max(0, depth + (c == '(' ? 1 : -1));
      } else if (c == separator && depth == 0) {
        parts.add(css.substring(start, at));
        start = at + 1;
      }
    }
    parts.add(css.substring(start));
    return parts;
  }

  /** Returns a length in points. An em, or 100%, is the given number of them. */
  static OptionalDouble points(@Nullable String value, double em) {
    Matcher length = LENGTH.matcher(value == null ? "" : value.strip());
    if (!length.matches()) {
      return OptionalDouble.empty();
    }
    String unit = length.group(2);
    double scale =
        switch (unit) {
          case "em" -> em;
          case "%" -> em / 100;
          case "rem" -> 12;
          default -> Bounded.POINTS.getOrDefault(unit.isEmpty() ? "px" : unit, Double.NaN);
        };
    return Double.isNaN(scale)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Double.parseDouble(length.group(1)) * scale);
  }

  /** Returns a colour, unless it is mostly transparent or not understood. */
  static Optional<Rgb> color(@Nullable String value) {
    String text = value == null ? "" : value.strip().toLowerCase(Locale.ROOT);
    if (text.matches("#\\p{XDigit}{3}")) {
      return Optional.of(Rgb.parse(text.replaceAll("(\\w)", "$1$1")));
    }
    if (text.matches("#\\p{XDigit}{6}([89a-f]\\p{XDigit})?")) {
      return Optional.of(Rgb.parse(text.substring(0, 7)));
    }
    Matcher rgb = RGB.matcher(text);
    if (rgb.matches() && (rgb.group(4) == null || part(rgb.group(4), 255) >= 128)) {
      return Optional.of(
          new Rgb(part(rgb.group(1), 1), part(rgb.group(2), 1), part(rgb.group(3), 1)));
    }
    return NAMED_COLORS.containsKey(text)
        ? Optional.of(Rgb.parse(NAMED_COLORS.getString(text)))
        : Optional.empty();
  }

  private static int part(String number, double scale) {
    return (int)
        Math.min(
            255,
            Math.round(
                points(number.endsWith("%") ? number : number + "pt", 255 / scale).orElse(0)
                    * scale));
  }

  /** Returns the first family of a list, or null for one that only means the reader's default. */
  static @Nullable String family(String list) {
    String first = split(list, ',').get(0).strip();
    boolean quoted = first.length() > 1 && (first.charAt(0) == '"' || first.charAt(0) == '\'');
    String name =
        ESCAPE
            .matcher(quoted ? first.substring(1, first.length() - 1) : first)
            .replaceAll(
                it ->
                    Matcher.quoteReplacement(
                        it.group(1) == null
                            ? it.group(2)
                            : Character.toString(Integer.parseInt(it.group(1), 16))));
    String lower = name.toLowerCase(Locale.ROOT);
    if (UNSET_FAMILIES.contains(lower) || lower.startsWith("var(")) {
      return null;
    }
    return lower.equals("serif")
        ? "Serif"
        : lower.equals("monospace") || lower.equals("ui-monospace") ? "Monospaced" : name;
  }

  static String familyOf(String name) {
    return switch (name) {
      case "Serif" -> "serif";
      case "Monospaced" -> "monospace";
      default -> string(name);
    };
  }

  /** Writes text so that nothing in it can end the string, the rule or the attribute. */
  static String string(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                Character.isLetterOrDigit(c) || c == ' ' || c == '-'
                    ? Character.toString(c)
                    : "\\" + Integer.toHexString(c) + " ")
        .collect(Collectors.joining("", "'", "'"));
  }

  static String number(double value) {
    return BigDecimal.valueOf(Math.rint(value * 100) / 100).stripTrailingZeros().toPlainString();
  }
}
