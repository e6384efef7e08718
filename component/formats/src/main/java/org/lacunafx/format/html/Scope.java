package org.lacunafx.format.html;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Container;
import org.lacunafx.document.Direction;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.support.OpenContainers;

/** What holds inside one element. It starts as a copy of its parent's. */
final class Scope {
  private static final Set<String> BLOCKS =
      Set.of(
          ("address article aside blockquote body caption center dd details dialog div dl dt fieldset figcaption figure footer form "
                  + "h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre section summary table tbody td tfoot th thead tr ul")
              .split(" "));

  private static final Pattern FIRST_TAG = Pattern.compile("\\s*</?(\\w+)");

  /** Their attributes belong to an item, a cell or the page, and are read with it. */
  private static final Set<String> STRUCTURES =
      Set.of(
          "body", "li", "menu", "ol", "table", "tbody", "td", "tfoot", "th", "thead", "tr", "ul");

  TextStyle text = TextStyle.PLAIN;
  ParagraphStyle paragraph = ParagraphStyle.BODY;
  double indentPoints;

  /** The tracked changes of the elements around, and those that the ends of its paragraphs have. */
  TextStyle changes = TextStyle.PLAIN;

  TextStyle mark = TextStyle.PLAIN;

  /** The steps of indent, where the margin does not say them, or else -1. */
  int steps = -1;

  boolean block;
  boolean keepsSpaces;
  boolean keepsLines;
  boolean shaded;
  HtmlLists.@Nullable Level list;
  @Nullable HtmlTable table;
  Flow flow;
  OpenContainers nesting = OpenContainers.none();

  /** The innermost list item. */
  @Nullable OpenContainers item;

  /** The innermost element that is a block. */
  @Nullable Element blockElement;

  Scope(Flow flow) {
    this.flow = flow;
  }

  Scope enter(
      Element element,
      Map<String, String> css,
      Map<String, String> attributes,
      Conversion conversion) {
    Scope inner = new Scope(flow);
    String tag = element.normalName();
    String display = css.getOrDefault("display", "");
    inner.block =
        BLOCKS.contains(tag)
            ? !display.equals("inline")
            : display.equals("block") && !tag.equals("img");
    inner.text = InlineStyles.inside(element, css, text, inner.block, conversion);
    inner.changes = changes;
    inner.mark = inner.block ? changes : mark;
    inner.paragraph = paragraph;
    inner.indentPoints = indentPoints;
    inner.steps = steps;
    inner.shaded = shaded || attributes.containsKey(Setting.SHADE.name());
    inner.list = list;
    inner.table = table;
    inner.nesting = nesting;
    inner.item = item;
    inner.blockElement = inner.block ? element : blockElement;
    String spaces =
        css.getOrDefault("white-space", tag.equals("pre") || tag.equals("textarea") ? "pre" : "");
    inner.keepsLines =
        spaces.isEmpty() ? keepsLines : spaces.startsWith("pre") || spaces.equals("break-spaces");
    inner.keepsSpaces =
        spaces.isEmpty() ? keepsSpaces : inner.keepsLines && !spaces.equals("pre-line");
    if (inner.block) {
      inner.layOut(element, css);
    }
    Map<String, String> own = new TreeMap<>(attributes);
    boolean isCodeBlock =
        (paragraph.codeBlock() || tag.equals("pre")) && inner.enterCode(element, text, own);
    if (inner.block && !STRUCTURES.contains(tag)) {
      inner.enterBlock(element, own);
    } else if (isCodeBlock) {
      own.computeIfPresent(
          HtmlAttributes.CLASS, (name, it) -> joined(paragraph.attribute(name), it));
      inner.paragraph = inner.paragraph.plusAttributes(own);
    } else if (!inner.block) {
      own.computeIfPresent(HtmlAttributes.CLASS, (name, it) -> joined(text.attribute(name), it));
      inner.text = inner.text.plusAttributes(own);
    }
    return inner;
  }

  /** Returns whether source starts with a comment, or with either tag of a block. */
  static boolean startsWithBlock(String source) {
    Matcher tag = FIRST_TAG.matcher(source);
    return source.startsWith("<!--")
        || (tag.lookingAt() && BLOCKS.contains(tag.group(1).toLowerCase(Locale.ROOT)));
  }

  void beginItem(OpenContainers around, Container container) {
    nesting = around.inside(container);
    item = nesting;
  }

  void beginCell(boolean hasShade) {
    flow = new Flow();
    nesting = OpenContainers.none();
    list = null;
    item = null;
    table = null;
    indentPoints = 0;
    steps = -1;
    shaded = hasShade;
  }

  private static String joined(Optional<String> outerClasses, String classes) {
    return outerClasses.map(it -> it + " " + classes).orElse(classes);
  }

  /**
   * A block that holds others is a container if it has anything to keep; else it is a paragraph.
   */
  private void enterBlock(Element element, Map<String, String> attributes) {
    String tag = element.normalName();
    String type = element.attr(HtmlWriter.BLOCK_TYPE);
    boolean typed = type.matches("[A-Za-z][\\w-]*");
    if (tag.equals("blockquote") || element.hasClass("MsoQuote")) {
      Container quote = tag.equals("blockquote") ? Container.QUOTE.opening() : Container.QUOTE;
      nesting = nesting.inside(quote.plusAttributes(attributes));
    } else if (typed
        || HtmlWriter.ALWAYS_BLOCKS.contains(tag)
        || (!attributes.isEmpty()
            && HtmlWriter.SECTIONS.contains(tag)
            && (!tag.equals("div") || holdsBlocks(element)))) {
      nesting =
          nesting.inside(Container.block(typed ? type : tag).opening().plusAttributes(attributes));
    } else {
      paragraph = paragraph.plusAttributes(attributes);
    }
  }

  private static boolean holdsBlocks(Element element) {
    return element.children().stream().anyMatch(it -> BLOCKS.contains(it.normalName()));
  }

  /** Returns the style of the next paragraph. One that begins an item has no further indent. */
  ParagraphStyle nextParagraph() {
    int usual =
        item != null && item.isWaiting()
            ? 0
            : Bounded.indent(ParagraphStyle.BODY, indentPoints).indent();
    return paragraph.withContainers(nesting.indented(steps < 0 ? usual : steps).enter());
  }

  private void layOut(Element element, Map<String, String> css) {
    String tag = element.normalName();
    String level = element.attr("role").equals("heading") ? "h" + element.attr("aria-level") : tag;
    paragraph = paragraph.withoutSpaceBefore().withoutSpaceAfter();
    steps =
        element.hasAttr(LayoutAttributes.STEPS)
            ? (int)
                Math.min(
                    ParagraphStyle.MAX_INDENT,
                    HtmlLists.integer(element.attr(LayoutAttributes.STEPS), -1))
            : -1;
    paragraph = level.matches("h[1-6]") ? paragraph.withHeading(level.charAt(1) - '0') : paragraph;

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

  /**
   * The {@code code} right inside a {@code pre} is the block itself, and may name its language.
   * Returns whether an element is either, and takes the language out of its classes.
   */
  private boolean enterCode(Element element, TextStyle outer, Map<String, String> attributes) {
    paragraph = paragraph.withCodeBlock(true);
    if (!element.nameIs("pre")
        && !(element.nameIs("code") && requireNonNull(element.parent()).nameIs("pre"))) {
      return false;
    }
    text = text.withCode(outer.code());
    Set<String> classes = element.classNames();
    String language =
        classes.stream().filter(it -> it.matches("language-\\S+")).findFirst().orElse(null);
    if (language != null) {
      paragraph = paragraph.withCodeLanguage(language.substring("language-".length()));
      classes.remove(language);
      attributes.computeIfPresent(
          HtmlAttributes.CLASS,
          (name, all) -> classes.isEmpty() ? null : String.join(" ", classes));
    }
    return true;
  }
}
