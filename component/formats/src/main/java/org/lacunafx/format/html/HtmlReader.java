package org.lacunafx.format.html;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TableCell;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.support.Limits;
import org.lacunafx.format.support.ListLabel;
import org.lacunafx.format.support.PictureReader;

/** Walks a page and flattens it. Only what is understood is kept, so no script or handler is. */
public final class HtmlReader {
  private static final Set<String> UNSEEN =
      Set.of("head", "title", "script", "style", "template", "xml", "datalist", "rp");
  private static final Set<String> UNSUPPORTED =
      Set.of("svg", "video", "audio", "iframe", "object", "embed", "canvas");

  private final Conversion conversion;
  private final StyleSheet sheet;
  private final HtmlLists lists;
  private final PictureReader pictures;
  private final HtmlText text;

  /** On a clipboard, what lies outside the fragment's markers is only there to give it context. */
  private boolean copying;

  private HtmlReader(Document page, boolean fromMarkdown, Conversion conversion) {
    this.conversion = conversion;
    // Where Markdown is shown, its style sheets are not honoured.
    sheet = new StyleSheet(fromMarkdown ? List.of() : page.getElementsByTag("style"));
    lists = new HtmlLists(sheet, conversion);
    pictures = new PictureReader(conversion);
    text = new HtmlText(fromMarkdown);
    copying =
        fromMarkdown
            || page.body()
                .nodeStream(Comment.class)
                .noneMatch(it -> it.getData().strip().equals("StartFragment"));
  }

  /** Reads a page, or the HTML that Markdown stands for. */
  public static RichDocument read(String html, boolean fromMarkdown, Conversion conversion)
      throws IOException {
    // The parser flattens what is deeper than it is told, so it is told a little more than the
    // limit.
    Document page =
        Jsoup.parse(
            html.replace("\0", ""), "", Parser.htmlParser().setMaxDepth(Limits.MAX_NESTING + 10));
    HtmlReader reader = new HtmlReader(page, fromMarkdown, conversion);
    Flow flow = new Flow();
    return Limits.checked(
        () -> {
          reader.element(page.body(), new Scope(flow), 0);
          return flow.toDocument(page.title());
        });
  }

  private void children(Element element, Scope scope, int depth) throws IOException {
    for (Node child : element.childNodes()) {
      if (child instanceof Element inner) {
        element(inner, scope, depth + 1);
      } else if (child instanceof TextNode words && copying) {
        text.text(words.getWholeText(), scope);
      } else if (child instanceof Comment comment
          && comment.getData().strip().matches("(Start|End)Fragment")) {
        copying = comment.getData().contains("Start") || text.isFromMarkdown();
      }
    }
  }

  private void element(Element element, Scope outer, int depth) throws IOException {
    Limits.checkNesting(depth);
    Limits.checkInterrupt();
    Map<String, String> css = sheet.declarationsOf(element);
    if (UNSEEN.contains(element.normalName())
        || element.hasAttr("hidden")
        || "none".equals(css.get("display"))) {
      return;
    }
    Scope scope = outer.enter(element, css, conversion);
    if (scope.block) {
      text.endParagraph();
    }
    switch (element.normalName()) {
      case "ul", "ol", "menu" -> {
        text.pendingItem = null; // An item with nothing of its own only holds this list.
        scope.list = lists.open(element, css, outer.list);
        children(element, scope, depth);
      }
      case "li" -> item(element, css, scope, depth);
      case "table" -> table(element, scope, depth);
      case "td", "th" -> cell(element, css, scope, depth);
      default -> {
        if (!copying || !leaf(element, css, scope)) {
          container(element, css, scope, depth);
        }
      }
    }
    if (scope.block) {
      text.endParagraph();
    }
  }

  private void container(Element element, Map<String, String> css, Scope scope, int depth)
      throws IOException {
    String tag = element.normalName();
    if (scope.table != null && scope.table.nested == 0) {
      if (tag.equals("tr")) {
        scope.table.row(element, css);
      } else if (tag.equals("col") || (tag.equals("colgroup") && element.childrenSize() == 0)) {
        scope.table.column(element, css);
      }
    }
    if (scope.block && scope.list == null) {
      lists.wordItem(element, css).ifPresent(item -> text.pendingItem = item);
    }
    if (UNSUPPORTED.contains(tag)) {
      conversion.reportLoss("Drawings, frames, sound and video were left out.");
    }
    children(element, scope, depth);
    if (copying && tag.matches("h[1-6]") && element.childNodeSize() == 0) {
      text.open(scope);
    }
  }

  /** Reads an element that stands for one thing, whatever is inside it. False for any other. */
  private boolean leaf(Element element, Map<String, String> css, Scope scope) {
    switch (element.normalName()) {
      case "br" -> {
        if (!element.hasClass("Apple-interchange-newline")) {
          text.lineBreak(scope);
        }
      }
      case "hr" -> text.embed(HorizontalRule.INSTANCE, scope);
      case "img" -> picture(element, css, scope);
      case "input" -> input(element, scope);
      default -> {
        return specialSpan(element, css, scope);
      }
    }
    return true;
  }

  private boolean specialSpan(Element span, Map<String, String> css, Scope scope) {
    if (span.hasAttr(HtmlWriter.NODE_TYPE)) {
      text.embed(
          new InlineNode(
              span.attr(HtmlWriter.NODE_TYPE), span.attr(HtmlWriter.NODE_DATA), span.wholeText()),
          scope);
    } else if (css.containsKey("mso-tab-count")) {
      text.literal(
          "\t"
              .repeat(
                  (int) Math.max(1, Math.min(20, HtmlLists.integer(css.get("mso-tab-count"), 1)))),
          scope);
    } else if (span.hasClass("Apple-converted-space")
        || (css.containsKey("mso-spacerun") && span.childrenSize() == 0)) {
      text.literal(span.wholeText().replaceAll("\\s+", " ").replace('\u00A0', ' '), scope);
    } else {
      return span.hasClass("EOP"); // Word Online's picture of a paragraph's end.
    }
    return true;
  }

  private void picture(Element image, Map<String, String> css, Scope scope) {
    ToDoubleFunction<String> pixels =
        side -> Css.points(css.getOrDefault(side, image.attr(side)), 0).orElse(0) / 0.75;
    pictures
        .at(image.attr("src").strip())
        .ifPresentOrElse(
            it ->
                text.embed(
                    Bounded.size(it, pixels.applyAsDouble("width"), pixels.applyAsDouble("height"))
                        .withAltText(image.attr("alt")),
                    scope),
            () -> text.text(image.attr("alt"), scope));
  }

  private void input(Element input, Scope scope) {
    boolean box = input.attr("type").equalsIgnoreCase("checkbox");
    if (box && text.pendingItem != null && !text.isOpen()) {
      text.afterBox = true;
      text.pendingItem =
          text.pendingItem.withMarker(ListMarker.CHECK_BOX).withChecked(input.hasAttr("checked"));
    } else if (box) {
      text.literal(input.hasAttr("checked") ? ListLabel.TICKED_BOX : ListLabel.BOX, scope);
    } else if (!input.attr("type").matches("(?i)hidden|password|radio")) {
      text.text(input.attr("value"), scope);
    }
  }

  private void item(Element item, Map<String, String> css, Scope scope, int depth)
      throws IOException {
    scope.list = scope.list == null ? lists.open(item, css, null) : scope.list;
    text.pendingItem = lists.item(item, css, scope.list);
    children(item, scope, depth);
    if (text.pendingItem != null && copying) {
      text.open(scope);
    }
    text.endParagraph();
    text.pendingItem = null;
  }

  private void table(Element element, Scope scope, int depth) throws IOException {
    if (scope.table != null) {
      conversion.reportLoss("Tables inside tables became paragraphs.");
      scope.table.nested++;
      children(element, scope, depth);
      scope.table.nested--;
      return;
    }
    scope.table = new HtmlTable();
    text.pendingItem = null;
    children(element, scope, depth);
    text.endParagraph();
    scope.table.addTo(scope.flow);
  }

  private void cell(Element cell, Map<String, String> css, Scope scope, int depth)
      throws IOException {
    HtmlTable table = scope.table;
    if (table == null || table.nested > 0) {
      children(cell, scope, depth);
      return;
    }
    TableCell format = table.formatOf(cell, css);
    scope.flow = new Flow();
    scope.list = null;
    scope.indentPoints = 0;
    scope.shaded = format.shade().isPresent();
    scope.text =
        scope.text.withBold(
            scope.text.bold() || (cell.normalName().equals("th") && !format.header()));
    children(cell, scope, depth);
    if (scope.flow.isEmpty() && copying) {
      text.open(scope);
    }
    text.endParagraph();
    if (!scope.flow.isEmpty()) {
      table.cell(scope.flow, format);
    }
  }
}
