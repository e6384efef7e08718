package org.lacunafx.format.html;

import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jsoup.nodes.Element;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.ListLabel;
import org.lacunafx.format.support.PictureReader;
import org.lacunafx.format.support.Urls;

/** Reads the elements that stand for one thing, whatever is inside them. */
final class HtmlEmbeds {
  static final Set<String> KEPT_AS_SOURCE =
      Set.of("svg", "math", "video", "audio", "iframe", "object", "embed", "canvas");

  private final PictureReader pictures;
  private final Conversion conversion;

  HtmlEmbeds(Conversion conversion) {
    this.pictures = new PictureReader(conversion);
    this.conversion = conversion;
  }

  /** Returns false, and adds nothing, for any other element. */
  boolean read(Element element, Map<String, String> css, Scope scope, HtmlText text) {
    switch (element.normalName()) {
      case "br" -> {
        if (!element.hasClass("Apple-interchange-newline")) {
          text.lineBreak(scope);
        }
      }
      case "hr" -> text.embed(HorizontalRule.INSTANCE, scope);
      case "img" -> picture(element, css, scope, text);
      case "input" -> input(element, scope, text);
      default -> {
        return source(element, scope, text) || specialSpan(element, css, scope, text);
      }
    }
    return true;
  }

  private boolean source(Element element, Scope scope, HtmlText text) {
    if (element.hasAttr(HtmlInlines.SOURCE)) {
      text.embed(
          new OpaqueEmbed(
              element.attr(HtmlInlines.SOURCE_FORMAT),
              element.attr(HtmlInlines.SOURCE),
              element.attr(HtmlInlines.SOURCE_LABEL),
              element.wholeText()),
          scope);
    } else if (!KEPT_AS_SOURCE.contains(element.normalName())) {
      return false;
    } else if (element.attr("aria-hidden").equals("true")) {
      conversion.reportLoss("Drawings that only decorate were left out.");
    } else {
      text.embed(RawHtml.embed(element.outerHtml()), scope);
    }
    return true;
  }

  private static boolean specialSpan(
      Element span, Map<String, String> css, Scope scope, HtmlText text) {
    if (span.hasAttr(HtmlInlines.NODE_TYPE)) {
      text.embed(
          new InlineNode(
              span.attr(HtmlInlines.NODE_TYPE), span.attr(HtmlInlines.NODE_DATA), span.wholeText()),
          scope);
    } else if (css.containsKey("mso-tab-count")) {
      long tabs = HtmlLists.integer(css.get("mso-tab-count"), 1);
      text.literal("\t".repeat((int) Math.max(1, Math.min(20, tabs))), scope);
    } else if (span.hasClass("Apple-converted-space")
        || (css.containsKey("mso-spacerun") && span.childrenSize() == 0)) {
      text.literal(span.wholeText().replaceAll("\\s+", " ").replace('\u00A0', ' '), scope);
    } else {
      return span.hasClass("EOP"); // Word Online's picture of a paragraph's end.
    }
    return true;
  }

  private void picture(Element image, Map<String, String> css, Scope scope, HtmlText text) {
    ToDoubleFunction<String> pixels =
        side -> Css.points(css.getOrDefault(side, image.attr(side)), 0).orElse(0) / 0.75;
    String location = Urls.safe(image.attr(HtmlInlines.LOCATION), conversion);
    pictures
        .at(image.attr("src").strip())
        .map(it -> location == null ? it : it.withLocation(location))
        .map(it -> Bounded.size(it, pixels.applyAsDouble("width"), pixels.applyAsDouble("height")))
        .ifPresentOrElse(
            it ->
                text.embed(it.withAltText(image.attr("alt")).withTitle(image.attr("title")), scope),
            () -> text.text(image.attr("alt"), scope));
  }

  private static void input(Element input, Scope scope, HtmlText text) {
    boolean checked = input.hasAttr("checked");
    if (input.attr("type").equalsIgnoreCase("checkbox")) {
      if (text.isOpen() || scope.item == null || !scope.item.makeTask(checked)) {
        text.literal(checked ? ListLabel.TICKED_BOX : ListLabel.BOX, scope);
      }
    } else if (!input.attr("type").matches("(?i)hidden|password|radio")) {
      text.text(input.attr("value"), scope);
    }
  }
}
