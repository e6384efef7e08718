package org.lacunafx.format.html;

import static java.util.Objects.requireNonNull;
import static org.lacunafx.format.html.HtmlAttributes.attribute;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Container;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.CellBorders;
import org.lacunafx.format.support.ChangedMarks;
import org.lacunafx.format.support.Feature;
import org.lacunafx.format.support.Limits;
import org.lacunafx.format.support.Notes;
import org.lacunafx.format.support.Outline;
import org.lacunafx.format.support.TextRun;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Snapshot;

/** Writes semantic HTML, with inline styles only for what no element says. */
public final class HtmlWriter {
  /** How every table that is written starts. */
  public static final String TABLE_START =
      "<table border=\"1\" cellpadding=\"4\" cellspacing=\"0\" width=\"100%\" style=\"border-collapse: collapse\"";

  static final String BLOCK_TYPE = HtmlAttributes.OWN + "block";

  /** Marks a {@code pre} that is more of the one above, with another layout. */
  static final String SAME_CODE = HtmlAttributes.OWN + "continued";

  /** With {@code html} or {@code body}, names the property that holds that element's attributes. */
  static final String ROOT_PROPERTY = "html.attributes.";

  /** The types of block that are elements of the same name. */
  static final Set<String> SECTIONS =
      Set.of(
          "address article aside details div figcaption figure footer header main nav section summary"
              .split(" "));

  /** The sections that are blocks even with no attribute to carry. */
  static final Set<String> ALWAYS_BLOCKS = Set.of("details", "summary");

  private static final Map<ListMarker, String> LIST_TYPES =
      Map.of(
          ListMarker.LOWER_ALPHA,
          "a",
          ListMarker.UPPER_ALPHA,
          "A",
          ListMarker.LOWER_ROMAN,
          "i",
          ListMarker.UPPER_ROMAN,
          "I");

  private final Conversion conversion;
  private final StringBuilder out = new StringBuilder();
  private final HtmlAttributes attributes = new HtmlAttributes();
  private final Notes notes = new Notes();
  private final HtmlInlines inlines;

  /** The story that is being written: the main text, a note, a header. */
  private Fragment<ParagraphStyle, TextStyle> content;

  private ListNumbers numbers;

  /** The points of indent that the open lists and quotations give. */
  private double inset;

  private HtmlWriter(Fragment<ParagraphStyle, TextStyle> content, Conversion conversion) {
    this.content = content;
    this.numbers = new ListNumbers(content);
    this.conversion = conversion;
    this.inlines = new HtmlInlines(out, attributes, notes, conversion);
  }

  static String page(Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion)
      throws InterruptedIOException {
    HtmlWriter writer = new HtmlWriter(document, conversion);
    Map<String, String> properties = document.properties();
    Feature.reportLostProperties(
        properties,
        it ->
            it.equals(RichDocument.TITLE)
                || it.startsWith(ROOT_PROPERTY)
                || HtmlStories.PROPERTIES.contains(it),
        "HTML",
        conversion);
    UnaryOperator<String> root =
        tag ->
            "<"
                + tag
                + writer.attributes.write(
                    HtmlAttributes.decode(properties.getOrDefault(ROOT_PROPERTY + tag, "")))
                + ">\n";
    writer
        .out
        .append(
            "<!DOCTYPE html>\n" + root.apply("html") + "<head>\n<meta charset=\"utf-8\">\n<title>")
        .append(HtmlInlines.escape(properties.getOrDefault(RichDocument.TITLE, "")))
        .append("</title>\n");
    HtmlStories stories = new HtmlStories(document);
    writer.out.append(stories.setup());
    writer.stories(document, stories, "template");
    writer.out.append("</head>\n" + root.apply("body"));
    writer.stories(document, stories, "header");
    writer.sections(document, Sections.all(document));
    writer.stories(document, stories, "footer");
    writer.notes();
    return writer.out.append("</body>\n</html>\n").toString();
  }

  /** Returns what would be inside a page's body. */
  public static String fragment(Fragment<ParagraphStyle, TextStyle> content, Conversion conversion)
      throws InterruptedIOException {
    HtmlWriter writer = new HtmlWriter(content, conversion);
    writer.nodes(Outline.of(content));
    writer.notes();
    return writer.out.toString();
  }

  /** Returns whether a block is one that reading an HTML element makes, and no application's. */
  public static boolean isOnlyAnElement(Container container) {
    String type = container.blockType().orElse("");
    return ALWAYS_BLOCKS.contains(type)
        || (SECTIONS.contains(type) && !container.attributes().isEmpty());
  }

  private List<Outline.Node> enter(Fragment<ParagraphStyle, TextStyle> story) {
    content = story;
    numbers = new ListNumbers(story);
    return Outline.of(story);
  }

  private void stories(
      Snapshot<ParagraphStyle, TextStyle> document, HtmlStories stories, String tag)
      throws InterruptedIOException {
    for (String key : stories.keysOf(tag)) {
      out.append("<" + tag + attribute(HtmlStories.KEY, key) + ">\n");
      nodes(enter(requireNonNull(document.stories().get(key))));
      out.append("</" + tag + ">\n");
    }
  }

  /** A list or a quotation that reaches into the next section stays in the one where it starts. */
  private void sections(Fragment<ParagraphStyle, TextStyle> body, List<Section> sections)
      throws InterruptedIOException {
    Map<Integer, List<Outline.Node>> bySection = new LinkedHashMap<>();
    int section = 0;
    int paragraph = 0;
    for (Outline.Node node : enter(body)) {
      for (int first = Outline.firstParagraph(node); paragraph < first; paragraph++) {
        section += Sections.endedBy(body.paragraphStyle(paragraph)).isPresent() ? 1 : 0;
      }
      bySection.computeIfAbsent(section, unseen -> new ArrayList<>()).add(node);
    }
    for (Map.Entry<Integer, List<Outline.Node>> part : bySection.entrySet()) {
      String css = WordLayoutCss.section(sections.get(part.getKey()), part.getKey() == 0);
      out.append(css.isEmpty() ? "" : "<div" + attribute("style", css) + ">\n");
      nodes(part.getValue());
      out.append(css.isEmpty() ? "" : "</div>\n");
    }
  }

  /** Writing a note may bring more, of either kind. So each is taken out again, and sorted. */
  private void notes() throws InterruptedIOException {
    StringBuilder footnotes = new StringBuilder();
    StringBuilder endnotes = new StringBuilder();
    int start = out.length();
    for (int number = 1; number <= notes.count(); number++) {
      Footnote note = notes.numbered(number);
      out.append("<li" + attribute("id", HtmlInlines.idOfNote(notes.markOf(note))) + ">");
      TextStyle deletion = inlines.enter(note);
      out.append(HtmlChanges.opening(deletion, HtmlChanges.Part.NOTE));
      contents(enter(note.content()), "", true);
      out.append(HtmlChanges.closing(deletion));
      (note.isEndnote() ? endnotes : footnotes).append(out, start, out.length()).append("</li>\n");
      out.setLength(start);
    }
    if (notes.count() > 0) {
      out.append("<section role=\"doc-endnotes\">\n<hr>\n")
          .append(footnotes.isEmpty() ? "" : "<ol>\n" + footnotes + "</ol>\n")
          .append(endnotes.isEmpty() ? "" : "<ol type=\"i\">\n" + endnotes + "</ol>\n")
          .append("</section>\n");
    }
  }

  private void nodes(List<Outline.Node> nodes) throws InterruptedIOException {
    for (Outline.Node node : nodes) {
      Limits.checkInterrupt();
      if (node instanceof Outline.Text text) {
        text(text, "");
      } else if (node instanceof Outline.Box box) {
        box(box);
      } else if (node instanceof Outline.Listing list) {
        list(list);
      } else {
        table((Outline.Grid) node);
      }
    }
  }

  private void box(Outline.Box box) throws InterruptedIOException {
    String type = box.container().blockType().orElse("");
    String tag = type.isEmpty() ? "blockquote" : SECTIONS.contains(type) ? type : "div";
    String own = attributes.write(box.container().attributes());
    boolean saysItself =
        type.isEmpty() || ALWAYS_BLOCKS.contains(type) || (tag.equals(type) && !own.isEmpty());
    out.append("<" + tag + (saysItself ? "" : attribute(BLOCK_TYPE, type)) + own + ">\n");
    double around = inset;
    inset += type.isEmpty() ? WordLayoutCss.INSET : 0;
    nodes(box.nodes());
    inset = around;
    out.append("</" + tag + ">\n");
  }

  private void text(Outline.Text text, String prefix) {
    ParagraphStyle style = content.paragraphStyle(text.first());
    if (Outline.isRule(content, text.first()) && text.end() == text.first() + 1) {
      TextStyle rule = content.styleAt(content.paragraphStart(text.first()));
      out.append(
          prefix
              + attributes.bookmarks(style.attributes())
              + HtmlChanges.end(ChangedMarks.markOf(content, text.first()))
              + HtmlChanges.opening(rule, HtmlChanges.Part.RULE)
              + "<hr"
              + attributes.write(style.attributes())
              + ">"
              + HtmlChanges.closing(rule)
              + "\n");
    } else if (style.codeBlock()) {
      code(text, prefix);
    } else if (isRawBlock(text)) {
      out.append(prefix);
      inlines(text.first());
      out.append('\n');
    } else {
      String tag = style.heading() > 0 ? "h" + style.heading() : "p";
      out.append(
          "<"
              + tag
              + layout(text.first(), text)
              + attributes.write(style.attributes())
              + ">"
              + prefix
              + attributes.bookmarks(style.attributes()));
      held(text.first());
      out.append("</" + tag + ">\n");
    }
  }

  /** Raw HTML that is a paragraph by itself may open or close elements around the next ones. */
  private boolean isRawBlock(Outline.Text text) {
    int start = content.paragraphStart(text.first());
    return isPlain(text)
        && content.paragraphEnd(text.first()) == start + 1
        && !ChangedMarks.isChanged(content.styleAt(start))
        && !ChangedMarks.isChanged(ChangedMarks.markOf(content, text.first()))
        && content.styleAt(start).embed().orElse(null) instanceof OpaqueEmbed it
        && it.format().equals(RawHtml.FORMAT)
        && Scope.startsWithBlock(it.source());
  }

  private void code(Outline.Text text, String prefix) {
    String language =
        content
            .paragraphStyle(text.first())
            .codeLanguage()
            .map(it -> attribute("class", "language-" + it.replaceAll("\\s", "-")))
            .orElse("");
    out.append(prefix);
    for (int line = text.first(); line < text.end(); ) {
      String layout = layout(line, text);
      ParagraphStyle style = content.paragraphStyle(line);
      Map<String, String> shared = style.withAttribute(Attributes.ANCHOR, null).attributes();
      out.append("<pre" + layout + attributes.write(style.attributes()))
          .append(line > text.first() ? " " + SAME_CODE : "")
          .append("><code" + language + ">" + attributes.bookmarks(style.attributes()));
      do {
        inlines(line++);
        out.append('\n');
      } while (line < text.end()
          && layout(line, text).equals(layout)
          && content.paragraphStyle(line).attributes().equals(shared));
      out.append("</code></pre>\n");
    }
  }

  /** Writes what is in a cell, item or note: if it may be, a lone plain paragraph with no tags. */
  private void contents(List<Outline.Node> nodes, String prefix, boolean mayBeBare)
      throws InterruptedIOException {
    if (!(nodes.get(0) instanceof Outline.Text text)) {
      out.append(prefix);
      nodes(nodes);
      return;
    }
    if (mayBeBare && canBeBare(nodes)) {
      out.append(prefix);
      held(text.first());
      out.append(nodes.size() == 1 ? "" : "\n");
    } else {
      text(text, prefix);
    }
    nodes(nodes.subList(1, nodes.size()));
  }

  private boolean canBeBare(List<Outline.Node> nodes) {
    return nodes.get(0) instanceof Outline.Text text
        && isPlain(text)
        && nodes.stream().skip(1).allMatch(Outline.Listing.class::isInstance);
  }

  private boolean isPlain(Outline.Text text) {
    ParagraphStyle style = content.paragraphStyle(text.first());
    return style.heading() == 0
        && !style.codeBlock()
        && style.attributes().isEmpty()
        && layout(text.first(), text).isEmpty();
  }

  private void list(Outline.Listing list) throws InterruptedIOException {
    boolean numbered = list.marker().isNumbered();
    String tag = numbered ? "ol" : "ul";
    int next = list.items().get(0).number();
    out.append("<" + tag)
        .append(
            LIST_TYPES.containsKey(list.marker())
                ? attribute("type", LIST_TYPES.get(list.marker()))
                : "")
        .append(numbered && next != 1 ? " start=\"" + next + "\"" : "")
        .append(
            list.items().stream().anyMatch(it -> numberedBy(it).isPresent())
                ? attribute(
                    "style",
                    "margin-block: 0; padding-inline-start: "
                        + WordLayoutCss.points(WordLayoutCss.INSET))
                : "")
        .append(lent(HtmlAttributes.Parent.LIST, list.items().get(0).container()) + ">\n");
    inset += WordLayoutCss.INSET;
    for (Outline.Item item : list.items()) {
      ListItem own = item.container().listItem().orElse(null);
      boolean box = list.marker() == ListMarker.CHECK_BOX;
      boolean looksRight =
          item.loose()
              ? item.nodes().get(0) instanceof Outline.Text text
                  && isPlain(text)
                  && !Outline.isRule(content, text.first())
                  && !isRawBlock(text)
              : canBeBare(item.nodes());
      // A paragraph that shows its own label leaves its item's marker to programs that know no CSS.
      boolean labelled = numberedBy(item).filter(at -> labelOf(at) != null).isPresent();
      out.append(
              own == null || box
                  ? "<li style=\"list-style-type: none\""
                  : labelled ? "<li style=\"display: block\"" : "<li")
          .append(
              own != null && own.start().isPresent() && numberedBy(item).isPresent()
                  ? " " + HtmlLists.RESTARTS
                  : "")
          .append(numbered && item.number() != next ? " value=\"" + item.number() + "\"" : "")
          .append(
              own == null || looksRight
                  ? ""
                  : attribute(HtmlLists.LOOSE, Boolean.toString(item.loose())))
          .append(own(item.container()) + ">");
      String input =
          own != null && box
              ? "<input type=\"checkbox\" disabled" + (own.checked() ? " checked>" : ">")
              : "";
      contents(item.nodes(), input, !item.loose());
      out.append("</li>\n");
      next = item.number() + 1;
    }
    inset -= WordLayoutCss.INSET;
    out.append("</" + tag + ">\n");
  }

  /** Returns the paragraph that begins an item, if a {@link Numbering} counts it. */
  private Optional<Integer> numberedBy(Outline.Item item) {
    return Optional.of(item.nodes().get(0))
        .filter(node -> node instanceof Outline.Text && item.container().listItem().isPresent())
        .map(Outline::firstParagraph)
        .filter(at -> Numbering.of(content.paragraphStyle(at)).isPresent());
  }

  /** Returns the label that a paragraph must show itself. */
  private @Nullable String labelOf(int paragraph) {
    ParagraphStyle style = content.paragraphStyle(paragraph);
    boolean own =
        Numbering.of(style).isPresent()
            && style.listItem().orElseThrow().marker() != ListMarker.CHECK_BOX
            && !Outline.isRule(content, paragraph);
    return own ? numbers.labelOf(paragraph).orElse(null) : null;
  }

  private void table(Outline.Grid grid) throws InterruptedIOException {
    Table table = grid.table();
    Function<Table.Cell, Container> containerOf = cell -> table.containerOf(cell, content);
    Container first = containerOf.apply(table.cells().get(0));
    Optional<CellBorders> borders =
        first.get(Setting.TABLE_BORDERS).map(it -> new CellBorders(content, table, it));
    double around = inset;
    inset = 0;
    out.append(WordLayoutCss.tableStart(first))
        .append(lent(HtmlAttributes.Parent.TABLE, first) + ">\n<colgroup>");
    double total = table.columnWidths().stream().mapToDouble(it -> it).sum();
    table
        .columnWidths()
        .forEach(it -> out.append("<col width=\"" + Css.number(100 * it / total) + "%\">"));
    out.append("</colgroup>\n");
    for (int row = 0; row < table.rowCount(); row++) {
      out.append(
          "<tr"
              + lent(HtmlAttributes.Parent.ROW, containerOf.apply(table.row(row).get(0)))
              + ">\n");
      for (Table.Cell cell : table.row(row)) {
        String tag = cell.format().header() ? "th" : "td";
        StringJoiner css = new StringJoiner("; ", " style=\"", "\"").setEmptyValue("");
        if (cell.format().header()) {
          css.add("text-align: start");
        }
        WordLayoutCss.borders(
            borders
                .map(it -> it.around(cell))
                .or(() -> containerOf.apply(cell).get(Setting.BORDERS))
                .orElse(Map.of()),
            css);
        out.append("<" + tag)
            .append(cell.rowSpan() > 1 ? " rowspan=\"" + cell.rowSpan() + "\"" : "")
            .append(cell.columnSpan() > 1 ? " colspan=\"" + cell.columnSpan() + "\"" : "")
            .append(cell.format().shade().map(it -> " bgcolor=\"" + it + "\"").orElse(""))
            .append(css)
            .append(own(containerOf.apply(cell)) + ">");
        contents(grid.nodesIn(cell), "", true);
        out.append("</" + tag + ">\n");
      }
      out.append("</tr>\n");
    }
    inset = around;
    out.append("</table>\n");
  }

  private String lent(HtmlAttributes.Parent parent, Container child) {
    return attributes.write(parent.takeFrom(new TreeMap<>(child.attributes())));
  }

  private String own(Container container) {
    Map<String, String> own = new TreeMap<>(container.attributes());
    Stream.of(HtmlAttributes.Parent.values()).forEach(parent -> parent.takeFrom(own));
    return attributes.write(own);
  }

  private String layout(int paragraph, Outline.Text text) {
    boolean losesIndent =
        content.paragraphStyle(text.first()).listItem().isPresent()
            && !Indents.areExact(content.paragraphStyle(paragraph));
    if (losesIndent && text.indent() > 0) {
      conversion.reportLoss("The extra indents of list items are not kept in HTML.");
    }
    return LayoutAttributes.of(
        content, paragraph, losesIndent ? 0 : text.indent(), inset, labelOf(paragraph));
  }

  /** A browser shows no line for an empty block, nor for a break that ends one. */
  private void held(int paragraph) {
    int end = content.paragraphEnd(paragraph);
    inlines(paragraph);
    out.append(
        end == content.paragraphStart(paragraph)
                || content.charAt(end - 1) == RichDocument.LINE_BREAK
            ? "<br>"
            : "");
  }

  private void inlines(int paragraph) {
    List<TextRun> runs = TextRun.ofParagraph(content, paragraph, conversion);
    if (runs.size() > 1 && runs.stream().anyMatch(it -> it.embed() instanceof HorizontalRule)) {
      conversion.reportLoss("A rule that shares its paragraph splits it in HTML.");
    }
    inlines.write(runs, content.paragraphStyle(paragraph).codeBlock());
    out.append(HtmlChanges.end(ChangedMarks.markOf(content, paragraph)));
  }
}
