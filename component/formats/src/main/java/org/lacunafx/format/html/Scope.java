package org.lacunafx.format.html;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Direction;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.Flow;

/** What holds inside one element. It starts as a copy of its parent's. */
final class Scope {
  private static final Set<String> BLOCKS =
      Set.of(
          ("address article aside blockquote body caption center dd details dialog div dl dt fieldset figcaption figure footer form "
                  + "h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre section summary table tbody td tfoot th thead tr ul")
              .split(" "));

  TextStyle text = TextStyle.PLAIN;
  ParagraphStyle paragraph = ParagraphStyle.BODY;
  double indentPoints;
  boolean block;
  boolean keepsSpaces;
  boolean keepsLines;
  boolean shaded;
  HtmlLists.@Nullable Level list;
  @Nullable HtmlTable table;
  Flow flow;

  Scope(Flow flow) {
    this.flow = flow;
  }

  Scope enter(Element element, Map<String, String> css, Conversion conversion) {
    Scope inner = new Scope(flow);
    String tag = element.normalName();
    String display = css.getOrDefault("display", "");
    inner.block =
        BLOCKS.contains(tag)
            ? !display.equals("inline")
            : display.equals("block") && !tag.equals("img");
    inner.text = InlineStyles.inside(element, css, text, inner.block, conversion);
    inner.paragraph = paragraph;
    inner.indentPoints = indentPoints;
    inner.shaded = shaded;
    inner.list = list;
    inner.table = table;
    String spaces =
        css.getOrDefault("white-space", tag.equals("pre") || tag.equals("textarea") ? "pre" : "");
    inner.keepsLines =
        spaces.isEmpty() ? keepsLines : spaces.startsWith("pre") || spaces.equals("break-spaces");
    inner.keepsSpaces =
        spaces.isEmpty() ? keepsSpaces : inner.keepsLines && !spaces.equals("pre-line");
    if (inner.block) {
      inner.layOut(element, css);
    }
    if (paragraph.codeBlock() || tag.equals("pre")) {
      inner.enterCode(element, text);
    }
    return inner;
  }

  /** Returns the style of a paragraph that is not an item. In a list it lines up with the items. */
  ParagraphStyle paragraphStyle() {
    return Bounded.indent(
        paragraph, indentPoints + (list == null ? 0 : (list.depth + 1) * Bounded.INDENT_POINTS));
  }

  private void layOut(Element element, Map<String, String> css) {
    String tag = element.normalName();
    String level = element.attr("role").equals("heading") ? "h" + element.attr("aria-level") : tag;
    paragraph = paragraph.withoutSpaceBefore().withoutSpaceAfter();
    paragraph = level.matches("h[1-6]") ? paragraph.withHeading(level.charAt(1) - '0') : paragraph;
    paragraph =
        tag.equals("blockquote") || element.hasClass("MsoQuote")
            ? paragraph.withQuote(true)
            : paragraph;
    switch (css.getOrDefault("direction", element.attr("dir").toLowerCase(Locale.ROOT))) {
      case "rtl" -> paragraph = paragraph.withDirection(Direction.RIGHT_TO_LEFT);
      case "ltr" -> paragraph = paragraph.withDirection(Direction.LEFT_TO_RIGHT);
      case "auto" -> paragraph = paragraph.withDirection(Direction.AUTO);
      default -> {}
    }
    if (!tag.equals("table")) { // There it places the table, not its text.
      align(
          css.getOrDefault(
              "text-align",
              tag.equals("center") ? "center" : element.attr("align").toLowerCase(Locale.ROOT)));
    }
    double em = text.fontSize().orElse(12);
    String lineHeight = css.getOrDefault("line-height", "");
    if (lineHeight.matches("[\\d.]+(%|em)?")) {
      Css.points(lineHeight.matches("[\\d.]+") ? lineHeight + "em" : lineHeight, 1)
          .ifPresent(it -> paragraph = Bounded.lineSpacing(paragraph, it));
    }
    if (tag.matches("p|h[1-6]|pre|div|dd|hr")) {
      Css.points(css.get("margin-top"), em)
          .ifPresent(it -> paragraph = Bounded.spaceBefore(paragraph, it));
      Css.points(css.get("margin-bottom"), em)
          .ifPresent(it -> paragraph = Bounded.spaceAfter(paragraph, it));
      indentPoints +=
          Css.points(css.get("margin-left"), em)
              .orElse(tag.equals("dd") ? Bounded.INDENT_POINTS : 0);
    }
  }

  private void align(String side) {
    boolean leftwards = paragraph.direction() == Direction.RIGHT_TO_LEFT;
    paragraph =
        paragraph.withAlignment(
            switch (side) {
              case "left", "right" ->
                  side.equals("right") == leftwards ? Alignment.START : Alignment.END;
              case "start" -> Alignment.START;
              case "end" -> Alignment.END;
              case "center", "-webkit-center" -> Alignment.CENTER;
              case "justify" -> Alignment.JUSTIFY;
              default -> paragraph.alignment();
            });
  }

  /** The {@code code} right inside a {@code pre} is the block itself, and may name its language. */
  private void enterCode(Element element, TextStyle outer) {
    paragraph = paragraph.withCodeBlock(true);
    if (element.nameIs("pre") || requireNonNull(element.parent()).nameIs("pre")) {
      text = text.withCode(outer.code());
      element.classNames().stream()
          .filter(it -> it.matches("language-\\S+"))
          .findFirst()
          .ifPresent(
              it -> paragraph = paragraph.withCodeLanguage(it.substring("language-".length())));
    }
  }
}
