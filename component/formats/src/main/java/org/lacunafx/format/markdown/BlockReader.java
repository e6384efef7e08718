package org.lacunafx.format.markdown;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Container;
import org.lacunafx.document.Embed;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.html.HtmlReader;
import org.lacunafx.format.html.HtmlWriter;
import org.lacunafx.format.html.RawHtml;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.support.Inlines;
import org.lacunafx.format.support.Limits;
import org.lacunafx.format.support.OpenContainers;
import org.lacunafx.text.Fragment;

/** Reads the blocks of the main text or of a footnote, and notes the lines that each came from. */
final class BlockReader {
  /** The attribute of a code block's lines that holds what followed its language. */
  static final String CODE_OPTIONS = "markdown:options";

  /** Starts an item that has no marker of its own, and only holds what is deeper. */
  static final String NO_MARKER = "<!-- -->";

  private static final Pattern SYMBOL = Pattern.compile("[-+*]|\\d+[.)]");
  private static final Pattern BOX = Pattern.compile("\\[([ xX])](?:[ \\t]+|$)");
  private static final Pattern ALERT = Pattern.compile("\\[!([A-Za-z][\\w-]*)]");
  private static final Pattern ALERT_TYPE =
      Pattern.compile("(?i:note|tip|important|warning|caution)|[^a-z]+");

  final Flow flow = new Flow();
  final List<SourceLines.Extent> extents = new ArrayList<>();
  private final MarkdownReader file;
  private final SourceLines source;

  /** The markers of the items that have begun since the last block. */
  private final List<String> markers = new ArrayList<>();

  BlockReader(MarkdownReader file) {
    this.file = file;
    this.source = file.source;
  }

  void children(Node parent, OpenContainers nesting) throws IOException {
    for (Node child : Dialect.childrenOf(parent)) {
      Limits.checkInterrupt();
      block(child, nesting);
    }
  }

  /** Reads what is in a container. An empty one holds an empty paragraph. */
  void contents(Node container, OpenContainers nesting) throws IOException {
    if (container.getFirstChild() == null) {
      place(source.extentInside(container));
      flow.add(ParagraphStyle.BODY.withContainers(nesting.enter()), new Inlines());
    }
    children(container, nesting);
  }

  private void block(Node node, OpenContainers nesting) throws IOException {
    if (node instanceof Paragraph) {
      file.habits.noteParagraph(source, source.extentOf(node));
      text(node, ParagraphStyle.BODY, source.extentOf(node), nesting);
    } else if (node instanceof Heading heading) {
      file.habits.note(
          Habits.heading(heading.getLevel()),
          node.getSourceSpans().size() > 1 ? Habits.UNDERLINED : "#");
      text(
          node,
          ParagraphStyle.BODY.withHeading(heading.getLevel()),
          source.extentOf(node),
          nesting);
    } else if (node instanceof BlockQuote) {
      quote(node, nesting);
    } else if (node instanceof ListBlock list) {
      list(list, nesting);
    } else if (node instanceof FencedCodeBlock code) {
      file.habits.note(Habits.FENCE, code.getFenceCharacter());
      code(code, code.getLiteral(), code.getInfo(), nesting);
    } else if (node instanceof IndentedCodeBlock code) {
      code(code, code.getLiteral(), "", nesting);
    } else if (node instanceof TableBlock) {
      table(node, nesting);
    } else if (node instanceof ThematicBreak) {
      file.habits.note(Habits.RULE, source.of(node).strip());
      embed(HorizontalRule.INSTANCE, node, nesting);
    } else if (node instanceof HtmlBlock html) {
      html(html, nesting);
    } else if (node instanceof BlockSyntaxes.Found found) {
      file.scripts.lookIn(node);
      embed(found.embed(), node, nesting);
    } else {
      file.define(node).ifPresent(it -> embed(it, node, nesting));
    }
  }

  private void text(
      Node node, ParagraphStyle style, SourceLines.Extent extent, OpenContainers nesting)
      throws IOException {
    place(extent);
    new InlineReader(file).addTo(flow, node, style.withContainers(nesting.enter()));
  }

  private void embed(Embed embed, Node node, OpenContainers nesting) {
    place(source.extentOf(node));
    Inlines content = new Inlines();
    content.add(embed, InlineReader.styleOf(embed, TextStyle.PLAIN));
    flow.add(ParagraphStyle.BODY.withContainers(nesting.enter()), content);
  }

  private void place(SourceLines.Extent extent) {
    extents.add(new SourceLines.Extent(extent.first(), extent.starts(), List.copyOf(markers)));
    markers.clear();
  }

  /** An alert's first line is a block to the printer, though commonmark has it in a paragraph. */
  private void quote(Node quote, OpenContainers outer) throws IOException {
    Node first = quote.getFirstChild();
    Node mark = first instanceof Paragraph ? first.getFirstChild() : null;
    Matcher alert =
        ALERT.matcher(
            mark instanceof InlineSyntaxes.Found found
                ? found.source
                : mark instanceof Text it ? it.getLiteral() : "");
    if (mark == null
        || !alert.matches()
        || !source.of(mark).equals(alert.group())
        || (mark.getNext() == null
            ? first.getNext() == null
            : !InlineReader.isBreak(mark.getNext()))) {
      contents(quote, outer.inside(Container.QUOTE.opening()));
      return;
    }
    String type =
        ALERT_TYPE.matcher(alert.group(1)).matches()
            ? alert.group(1).toLowerCase(Locale.ROOT)
            : alert.group(1);
    OpenContainers inside = outer.inside(Container.block(type).opening());
    SourceLines.Extent lines = source.extentOf(first);
    place(lines.part(0, 1));
    if (mark.getNext() != null) {
      mark.getNext().unlink();
      mark.unlink();
      text(first, ParagraphStyle.BODY, lines.part(1, lines.starts().size()), inside);
    }
    for (Node child = first.getNext(); child != null; child = child.getNext()) {
      block(child, inside);
    }
    if (inside.isWaiting()) { // It held only definitions.
      flow.add(ParagraphStyle.BODY.withContainers(inside.enter()), new Inlines());
    }
  }

  private void list(ListBlock list, OpenContainers outer) throws IOException {
    ListItem item =
        (list instanceof OrderedList ordered
                ? ListItem.of(ListMarker.DECIMAL).withStart(ordered.getMarkerStartNumber())
                : ListItem.of(ListMarker.BULLET))
            .withLoose(!list.isTight())
            .withOpensList(true);
    List<String> own = new ArrayList<>();
    for (Node child : Dialect.childrenOf(list)) {
      own.add(markerOf((org.commonmark.node.ListItem) child));
      markers.add(own.get(own.size() - 1));
      Node first = child.getFirstChild();
      if (first instanceof HtmlBlock html
          && html.getLiteral().equals(NO_MARKER)
          && first.getNext() != null
          && !(list instanceof OrderedList)) {
        place(source.extentOf(first));
        first.unlink();
        children(child, outer.inside(Container.INDENT));
        continue;
      }
      OpenContainers inside = outer.inside(Container.item(item));
      takeBox(first, inside);
      contents(child, inside);
      item =
          item.withOpensList(false)
              .withStart(Math.min(ListItem.MAX_START, item.start().orElse(0) + 1));
    }
    file.habits.noteList(
        own,
        list.getParent() instanceof org.commonmark.node.ListItem parent ? markerOf(parent) : "");
  }

  /** Returns an item's marker, with the spaces on both sides of it. */
  private String markerOf(org.commonmark.node.ListItem item) {
    int start = item.getSourceSpans().get(0).getInputIndex();
    Matcher symbol = SYMBOL.matcher(source.text);
    String marker =
        " ".repeat(item.getMarkerIndent()) + (symbol.find(start) ? symbol.group() : "-");
    return marker + " ".repeat(Math.max(1, item.getContentIndent() - marker.length()));
  }

  private void takeBox(@Nullable Node first, OpenContainers item) {
    if (first instanceof Paragraph && first.getFirstChild() instanceof Text text) {
      Matcher box = BOX.matcher(text.getLiteral());
      // The source tells the space that belongs to the box from one that an entity gives.
      Matcher spelled = BOX.matcher(source.of(first).stripLeading());
      if (box.lookingAt() && (spelled.lookingAt() || text.getNext() instanceof SoftLineBreak)) {
        item.makeTask(!box.group(1).equals(" "));
        text.setLiteral(
            text.getLiteral()
                .substring(Math.min(box.end(), spelled.lookingAt() ? spelled.end() : box.end())));
      }
    }
  }

  private void code(Node node, String literal, String info, OpenContainers nesting) {
    place(
        source.lengthened(
            source.extentOf(node),
            node instanceof FencedCodeBlock ? 1 + (int) literal.lines().count() : 0));
    String[] words = info.strip().split("\\s+", 2);
    ParagraphStyle style =
        ParagraphStyle.BODY
            .withCodeBlock(true)
            .withCodeLanguage(words[0].isBlank() ? null : words[0]);
    style = style.withAttribute(CODE_OPTIONS, words.length > 1 ? words[1] : null);
    ParagraphStyle next = style.withOpensCodeBlock(true);
    Inlines content = new Inlines();
    for (String line : literal.substring(0, Math.max(0, literal.length() - 1)).split("\n", -1)) {
      content.add(line, TextStyle.PLAIN);
      flow.add(next.withContainers(nesting.enter()), content);
      next = style;
    }
  }

  /** A table that pipes cannot hold is written as HTML, and so that much HTML is read as one. */
  private void html(HtmlBlock html, OpenContainers nesting) throws IOException {
    file.scripts.lookIn(html);
    if (html.getLiteral().startsWith(HtmlWriter.TABLE_START)) {
      Conversion trial = new Conversion().setPictureLoader(file.conversion.pictureLoader());
      Fragment<ParagraphStyle, TextStyle> table =
          HtmlReader.read(html.getLiteral(), trial).snapshot();
      if (trial.losses().isEmpty() && TablePrinter.needsHtml(table)) {
        file.habits.note(Habits.TABLE, "HTML");
        place(source.extentOf(html));
        flow.add(Container.wrap(nesting.enter(), table));
        return;
      }
    }
    embed(RawHtml.embed(html.getLiteral()), html, nesting);
  }

  private void table(Node table, OpenContainers nesting) throws IOException {
    SourceLines.Extent lines = source.extentOf(table);
    List<Node> rows =
        Dialect.childrenOf(table).stream().flatMap(it -> Dialect.childrenOf(it).stream()).toList();
    // A blank header is the only way to write a table that has none.
    boolean headless =
        rows.size() > 1
            && Dialect.childrenOf(rows.get(0)).stream().allMatch(it -> it.getFirstChild() == null);
    file.habits.note(Habits.TABLE, Habits.PIPES);
    TableBuilder builder = new TableBuilder();
    for (int row = 0; row < rows.size(); row++) {
      place(lines.part(row == 0 ? 0 : row + 1, row + 2));
      if (row > 0 || !headless) {
        builder.row();
        for (Node cell : Dialect.childrenOf(rows.get(row))) {
          Flow content = new Flow();
          new InlineReader(file)
              .addTo(content, cell, ParagraphStyle.BODY.withAlignment(alignmentOf(cell)));
          builder.cell(content.build(), TableCell.PLAIN.withHeader(row == 0));
        }
      }
    }
    flow.add(Container.wrap(nesting.enter(), builder.build()));
  }

  private static Alignment alignmentOf(Node cell) {
    var side = ((org.commonmark.ext.gfm.tables.TableCell) cell).getAlignment();
    return side == null
        ? Alignment.START
        : switch (side) {
          case LEFT -> Alignment.START;
          case CENTER -> Alignment.CENTER;
          case RIGHT -> Alignment.END;
        };
  }
}
