package org.lacunafx.format.html;

import java.io.InterruptedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Direction;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.Directions;
import org.lacunafx.format.support.Limits;
import org.lacunafx.format.support.Outline;
import org.lacunafx.format.support.Piece;
import org.lacunafx.text.Snapshot;

/** Writes semantic HTML, with inline styles only for what no element says. */
final class HtmlWriter {
  static final String NODE_TYPE = "data-lacuna-type";
  static final String NODE_DATA = "data-lacuna-data";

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
  private static final Pattern WOULD_COLLAPSE =
      Pattern.compile("^[ \\u00A0]| $|  |[\\t\\f]| \\u2028|\\u2028 ");

  private final Snapshot<ParagraphStyle, TextStyle> document;
  private final Conversion conversion;
  private final StringBuilder out = new StringBuilder();

  HtmlWriter(Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion) {
    this.document = document;
    this.conversion = conversion;
  }

  String write() throws InterruptedIOException {
    out.append("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n<title>");
    out.append(HtmlInlines.escape(document.properties().getOrDefault(RichDocument.TITLE, "")))
        .append("</title>\n</head>\n<body>\n");
    blocks(Outline.of(document));
    return out.append("</body>\n</html>\n").toString();
  }

  private void blocks(List<Outline.Block> blocks) throws InterruptedIOException {
    for (Outline.Block block : blocks) {
      Limits.checkInterrupt();
      if (block instanceof Outline.Text text) {
        text(text, "");
      } else if (block instanceof Outline.Quote quote) {
        out.append("<blockquote>\n");
        blocks(quote.blocks());
        out.append("</blockquote>\n");
      } else if (block instanceof Outline.Listing list) {
        list(list);
      } else {
        table(((Outline.Grid) block).table());
      }
    }
  }

  private void text(Outline.Text text, String prefix) {
    ParagraphStyle style = document.paragraphStyle(text.first());
    if (Outline.isRule(document, text.first()) && text.end() == text.first() + 1) {
      out.append(prefix).append("<hr>\n");
    } else if (style.codeBlock()) {
      String language =
          style
              .codeLanguage()
              .map(
                  it -> " class=\"language-" + HtmlInlines.escape(it.replaceAll("\\s", "-")) + "\"")
              .orElse("");
      out.append(prefix)
          .append("<pre")
          .append(attributes(text))
          .append("><code")
          .append(language)
          .append('>');
      IntStream.range(text.first(), text.end())
          .forEach(line -> out.append(inlines(line)).append('\n'));
      out.append("</code></pre>\n");
    } else {
      String tag = style.heading() > 0 ? "h" + style.heading() : "p";
      out.append('<')
          .append(tag)
          .append(attributes(text))
          .append('>')
          .append(prefix)
          .append(held(text.first()))
          .append("</")
          .append(tag)
          .append(">\n");
    }
  }

  /** Writes a cell's or an item's content, bare if it is one plain paragraph before any lists. */
  private void contents(List<Outline.Block> blocks, String prefix) throws InterruptedIOException {
    if (!(blocks.get(0) instanceof Outline.Text text)) {
      blocks(blocks);
      return;
    }
    ParagraphStyle style = document.paragraphStyle(text.first());
    List<Outline.Block> rest = blocks.subList(1, blocks.size());
    if (style.heading() == 0
        && !style.codeBlock()
        && attributes(text).isEmpty()
        && rest.stream().allMatch(Outline.Listing.class::isInstance)) {
      out.append(prefix).append(held(text.first())).append(rest.isEmpty() ? "" : "\n");
    } else {
      text(text, prefix);
    }
    blocks(rest);
  }

  private void list(Outline.Listing list) throws InterruptedIOException {
    String tag = list.marker().isNumbered() ? "ol" : "ul";
    out.append('<').append(tag);
    if (LIST_TYPES.containsKey(list.marker())) {
      out.append(" type=\"").append(LIST_TYPES.get(list.marker())).append('"');
    }
    out.append(
        list.marker().isNumbered() && list.start() != 1
            ? " start=\"" + list.start() + "\">\n"
            : ">\n");
    for (Outline.Item item : list.items()) {
      ListItem own = item.own();
      boolean box = own != null && own.marker() == ListMarker.CHECK_BOX;
      out.append(own == null || box ? "<li style=\"list-style-type: none\">" : "<li>");
      contents(
          item.blocks(),
          own != null && box
              ? "<input type=\"checkbox\" disabled" + (own.checked() ? " checked>" : ">")
              : "");
      out.append("</li>\n");
    }
    out.append("</").append(tag).append(">\n");
  }

  private void table(Table table) throws InterruptedIOException {
    out.append(
        "<table border=\"1\" cellpadding=\"4\" cellspacing=\"0\" width=\"100%\" style=\"border-collapse: collapse\">\n<colgroup>");
    double total = table.columnWidths().stream().mapToDouble(it -> it).sum();
    table
        .columnWidths()
        .forEach(
            it -> out.append("<col width=\"").append(Css.number(100 * it / total)).append("%\">"));
    out.append("</colgroup>\n");
    for (int row = 0; row < table.rowCount(); row++) {
      out.append("<tr>\n");
      for (Table.Cell cell : table.row(row)) {
        String tag = cell.format().header() ? "th" : "td";
        out.append('<')
            .append(tag)
            .append(cell.rowSpan() > 1 ? " rowspan=\"" + cell.rowSpan() + "\"" : "")
            .append(cell.columnSpan() > 1 ? " colspan=\"" + cell.columnSpan() + "\"" : "")
            .append(cell.format().shade().map(it -> " bgcolor=\"" + it + "\"").orElse(""))
            .append(cell.format().header() ? " style=\"text-align: start\">" : ">");
        contents(Outline.of(document, cell), "");
        out.append("</").append(tag).append(">\n");
      }
      out.append("</tr>\n");
    }
    out.append("</table>\n");
  }

  private String attributes(Outline.Text text) {
    ParagraphStyle style = document.paragraphStyle(text.first());
    String words =
        document.text(document.paragraphStart(text.first()), document.paragraphEnd(text.first()));
    boolean leftwards = Directions.isRightToLeft(style, style.codeBlock() ? "" : words);
    StringJoiner css = new StringJoiner("; ", " style=\"", "\"").setEmptyValue("");
    if (style.alignment() != Alignment.START) {
      String end = leftwards ? "left" : "right";
      css.add(
          "text-align: "
              + (style.alignment() == Alignment.END
                  ? end
                  : style.alignment().name().toLowerCase(Locale.ROOT)));
    }
    if (style.alignment() == Alignment.START && leftwards) {
      css.add("text-align: right"); // Word processors do not take it from the direction.
    }
    if (text.indent() > 0 && style.listItem().isPresent()) {
      conversion.reportLoss("The extra indents of list items are not kept in HTML.");
    } else if (text.indent() > 0) {
      css.add(
          (leftwards ? "margin-inline-start: " : "margin-left: ")
              + Css.number(text.indent() * Bounded.INDENT_POINTS)
              + "pt");
    }
    style.lineSpacing().ifPresent(it -> css.add("line-height: " + Css.number(100 * it) + "%"));
    style.spaceBefore().ifPresent(it -> css.add("margin-top: " + Css.number(it) + "pt"));
    style.spaceAfter().ifPresent(it -> css.add("margin-bottom: " + Css.number(it) + "pt"));
    if (!style.codeBlock() && WOULD_COLLAPSE.matcher(words).find()) {
      css.add("white-space: pre-wrap");
    }
    return (leftwards
            ? " dir=\"rtl\""
            : style.direction() == Direction.LEFT_TO_RIGHT ? " dir=\"ltr\"" : "")
        + css;
  }

  /** A browser shows no line for an empty block, nor for a break that ends one. */
  private String held(int paragraph) {
    int end = document.paragraphEnd(paragraph);
    boolean needsBreak =
        end == document.paragraphStart(paragraph)
            || document.charAt(end - 1) == RichDocument.LINE_BREAK;
    return inlines(paragraph) + (needsBreak ? "<br>" : "");
  }

  private String inlines(int paragraph) {
    List<Piece> pieces = Piece.ofParagraph(document, paragraph, conversion);
    return new HtmlInlines(document.paragraphStyle(paragraph).codeBlock(), conversion)
        .write(pieces);
  }
}
