package org.lacunafx.format.html;

import java.util.Map;
import org.jsoup.nodes.Element;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.Urls;
import org.lacunafx.format.word.WordDefaults;

/** Works out the style of the text in an element from its tag, its attributes and its CSS. */
final class InlineStyles {
  private static final double MEDIUM = 12;
  private static final double[] FONT_TAG_SIZES = {7.5, 10, 12, 13.5, 18, 24, 36};

  /** LibreOffice Calc calls its ordinary 10 points {@code x-small}. */
  private static final Map<String, Double> SIZE_WORDS =
      Map.of(
          "xx-small",
          7.5,
          "x-small",
          10.0,
          "small",
          10.0,
          "large",
          13.5,
          "x-large",
          18.0,
          "xx-large",
          24.0);

  private InlineStyles() {}

  static TextStyle inside(
      Element element,
      Map<String, String> css,
      TextStyle outer,
      boolean block,
      Conversion conversion) {
    TextStyle style = byTag(element, outer, conversion);
    if (css.isEmpty()) {
      return style;
    }
    String decoration = css.get("text-decoration");
    if (decoration != null) { // A line that an ancestor draws cannot be taken off.
      style =
          style
              .withUnderline(outer.underline() || decoration.contains("underline"))
              .withStrikethrough(outer.strikethrough() || decoration.contains("line-through"));
    }
    String rise = css.getOrDefault("vertical-align", "");
    style =
        rise.equals("super")
            ? style.withSuperscript(true)
            : rise.equals("sub") ? style.withSubscript(true) : style;
    style = withFont(style, css);
    if (css.containsKey("color") && !css.get("color").equals("inherit")) {
      style = style.withColor(Css.color(css.get("color")).orElse(null));
    }
    Rgb background = Css.color(css.get("background-color")).orElse(null);
    // Browsers copy the page's own background onto the text, among every other computed value.
    return background == null || block || css.containsKey("-webkit-text-stroke-width")
        ? style
        : style.withHighlight(background);
  }

  /**
   * Unsets the colours that only say "ink" and "paper" in the source's own theme.
   *
   * @param shaded whether the text lies on a shaded cell
   */
  static TextStyle forAnyTheme(TextStyle style, boolean shaded) {
    if (style.color().isEmpty() && style.highlight().isEmpty() && style.link().isEmpty()) {
      return style;
    }
    TextStyle plain =
        WordDefaults.withoutLinkLook(style)
            .withHighlight(style.highlight().filter(it -> !isPaper(it)).orElse(null));
    boolean onColor = shaded || plain.highlight().isPresent();
    return plain.withColor(
        plain
            .color()
            .filter(it -> !isGrey(it) || (it.green() > 0x40 && (onColor || it.green() < 0xC0)))
            .orElse(null));
  }

  static boolean isPaper(Rgb color) {
    return isGrey(color) && color.green() > 0xF8;
  }

  private static boolean isGrey(Rgb color) {
    return Math.abs(color.red() - color.green()) <= 12
        && Math.abs(color.blue() - color.green()) <= 12;
  }

  private static TextStyle byTag(Element element, TextStyle outer, Conversion conversion) {
    return switch (element.normalName()) {
      case "b", "strong" -> outer.withBold(true);
      case "i", "em", "cite", "var", "dfn" -> outer.withItalic(true);
      case "u", "ins" -> outer.withUnderline(true);
      case "s", "strike", "del" -> outer.withStrikethrough(true);
      case "code", "kbd", "samp", "tt" -> outer.withCode(true);
      case "sup" -> outer.withSuperscript(true);
      case "sub" -> outer.withSubscript(true);
      case "mark" -> outer.withHighlight(Rgb.of(0xFFFF00));
      case "a" -> linked(element, outer, conversion);
      case "font" -> byFontTag(element, outer);
      // A heading has its own size and weight, whatever is around it.
      case "h1", "h2", "h3", "h4", "h5", "h6" -> outer.withoutFontSize();
      case "pre" -> outer.withFontFamily(null);
      default -> outer;
    };
  }

  private static TextStyle linked(Element link, TextStyle outer, Conversion conversion) {
    String url = Urls.safe(link.attr("href"), conversion);
    return outer
        .withLink(url)
        .withAttribute(
            Attributes.LINK_TITLE,
            url == null || link.attr("title").isEmpty() ? null : link.attr("title"));
  }

  private static TextStyle byFontTag(Element font, TextStyle outer) {
    TextStyle style =
        font.hasAttr("face") ? Bounded.fontFamily(outer, Css.family(font.attr("face"))) : outer;
    String size = font.attr("size");
    if (size.matches("[+-]?\\d")) {
      int step = Integer.parseInt(size) + (size.length() > 1 ? 3 : 0);
      style = style.withFontSize(FONT_TAG_SIZES[Math.max(1, Math.min(7, step)) - 1]);
    }
    return font.hasAttr("color")
        ? style.withColor(Css.color(font.attr("color")).orElse(null))
        : style;
  }

  private static TextStyle withFont(TextStyle outer, Map<String, String> css) {
    TextStyle style = outer;
    String weight = css.getOrDefault("font-weight", "inherit");
    if (!weight.equals("inherit")) {
      style = style.withBold(weight.matches("bold|bolder|[6-9]\\d\\d"));
    }
    String posture = css.getOrDefault("font-style", "inherit");
    if (!posture.equals("inherit")) {
      style = style.withItalic(posture.startsWith("italic") || posture.startsWith("oblique"));
    }
    String family = css.getOrDefault("font-family", "inherit");
    if (!family.equals("inherit")) {
      style = Bounded.fontFamily(style, Css.family(family));
    }
    String size = css.getOrDefault("font-size", "");
    // Raised text is made small by the view, so a page's own shrinking must not add to that.
    boolean shrinksScript =
        (style.superscript() || style.subscript()) && (size.endsWith("em") || size.endsWith("%"));
    double points =
        Css.points(size, outer.fontSize().orElse(MEDIUM))
            .orElse(SIZE_WORDS.getOrDefault(size, 0.0));
    return size.equals("medium")
        ? style.withoutFontSize()
        : shrinksScript || size.equals("100%") ? style : Bounded.fontSize(style, points);
  }
}
