package org.lacunafx.format.html;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.Picture;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Piece;
import org.lacunafx.format.support.Urls;

/**
 * Writes the inside of a paragraph. Neighbours that share an element share one pair of its tags.
 */
final class HtmlInlines {
  /** Each gives the opening tag that a style needs, without its brackets, or else nothing. */
  private static final List<Function<TextStyle, String>> TAGS =
      List.of(
          style -> style.link().map(url -> "a href=\"" + escape(url) + "\"").orElse(""),
          style -> style.bold() ? "strong" : "",
          style -> style.italic() ? "em" : "",
          style -> style.underline() ? "u" : "",
          style -> style.strikethrough() ? "s" : "",
          style -> style.superscript() ? "sup" : style.subscript() ? "sub" : "",
          style -> style.code() ? "code" : "",
          HtmlInlines::span);

  private final StringBuilder out = new StringBuilder();
  private final boolean preformatted;
  private final Conversion conversion;

  HtmlInlines(boolean preformatted, Conversion conversion) {
    this.preformatted = preformatted;
    this.conversion = conversion;
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  String write(List<Piece> pieces) {
    write(pieces, 0);
    return out.toString();
  }

  private void write(List<Piece> pieces, int level) {
    if (level == TAGS.size()) {
      pieces.forEach(this::content);
      return;
    }
    for (List<Piece> group : Piece.groups(pieces, TAGS.get(level))) {
      String tag = TAGS.get(level).apply(group.get(0).style());
      out.append(tag.isEmpty() ? "" : "<" + tag + ">");
      write(group, level + 1);
      out.append(tag.isEmpty() ? "" : "</" + tag.split(" ", 2)[0] + ">");
    }
  }

  private void content(Piece piece) {
    String text = escape(piece.text());
    if (piece.embed() instanceof Picture picture) {
      String size =
          picture.width() == 0
              ? ""
              : " width=\"" + picture.width() + "\" height=\"" + picture.height() + "\"";
      out.append(
          Urls.sourceOf(picture, conversion)
              .map(url -> "<img src=\"" + escape(url) + "\" alt=\"" + text + "\"" + size + ">")
              .orElse(text));
    } else if (piece.embed() instanceof InlineNode node) {
      out.append(
          "<span "
              + HtmlWriter.NODE_TYPE
              + "=\""
              + escape(node.type())
              + "\" "
              + HtmlWriter.NODE_DATA
              + "=\""
              + escape(node.data())
              + "\">"
              + text
              + "</span>");
    } else if (piece.embed() instanceof HorizontalRule) {
      out.append("<hr>");
    } else {
      if (text.indexOf('\0') >= 0) {
        conversion.reportLoss("NUL characters are not kept in HTML.");
      }
      out.append(preformatted ? text : text.replace("\u2028", "<br>"));
    }
  }

  private static String span(TextStyle style) {
    StringJoiner css = new StringJoiner("; ", "span style=\"", "\"").setEmptyValue("");
    style.fontFamily().ifPresent(it -> css.add("font-family: " + Css.familyOf(it)));
    style.fontSize().ifPresent(it -> css.add("font-size: " + Css.number(it) + "pt"));
    style.color().ifPresent(it -> css.add("color: " + it));
    style.highlight().ifPresent(it -> css.add("background-color: " + it));
    return css.toString();
  }
}
