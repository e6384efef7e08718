package org.lacunafx.format.markdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomNode;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Nodes;
import org.jsoup.parser.Parser;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.TextStyle;

/** Inline content that a pair of tags or delimiters gives a style. */
final class Styled extends CustomNode {
  static final Pattern ANCHOR = Pattern.compile("<(?:a|span) id=\"([^\"]+)\">");

  private static final Pattern TAG = Pattern.compile("<(/?)([a-z]+)(?: [^>]*)?>");
  private static final Map<String, UnaryOperator<TextStyle>> TAGS =
      Map.of(
          "<em>", it -> InlineMark.emphasized(it, false),
          "<i>", it -> it.withItalic(true),
          "<strong>", it -> InlineMark.emphasized(it, true),
          "<b>", it -> it.withBold(true),
          "<del>", it -> it.withStrikethrough(true),
          "<s>", it -> it.withStrikethrough(true),
          "<u>", it -> it.withUnderline(true),
          "<sup>", it -> it.withSuperscript(true),
          "<sub>", it -> it.withSubscript(true),
          "<code>", it -> it.withCode(true));

  final UnaryOperator<TextStyle> change;

  private Styled(UnaryOperator<TextStyle> change) {
    this.change = change;
  }

  /** Styles the nodes between two siblings. */
  static void wrap(Node before, Node after, UnaryOperator<TextStyle> change) {
    Styled styled = new Styled(change);
    Nodes.between(before, after).forEach(styled::appendChild);
    before.insertAfter(styled);
  }

  /** Replaces each pair of tags among a node's children that says no more than a style can. */
  static void pairTags(Node parent) {
    Map<String, Deque<HtmlInline>> open = new HashMap<>();
    for (Node child : Dialect.childrenOf(parent)) {
      if (child instanceof HtmlInline html) {
        Matcher tag = TAG.matcher(html.getLiteral());
        if (tag.matches()) {
          Deque<HtmlInline> same = open.computeIfAbsent(tag.group(2), name -> new ArrayDeque<>());
          if (tag.group(1).isEmpty()) {
            same.push(html);
          } else if (!same.isEmpty()) {
            pair(same.pop(), html);
          }
        }
      }
    }
  }

  static String nameIn(Matcher anchor) {
    return Parser.unescapeEntities(anchor.group(1), true);
  }

  private static void pair(HtmlInline opening, HtmlInline closing) {
    Matcher anchor = ANCHOR.matcher(opening.getLiteral());
    UnaryOperator<TextStyle> change =
        anchor.matches() && opening.getLiteral().startsWith("<span")
            ? it -> it.withAttribute(Attributes.ANCHOR, nameIn(anchor))
            : TAGS.get(opening.getLiteral());
    if (change != null
        && opening.getParent().equals(closing.getParent())
        && !closing.equals(opening.getNext())) {
      wrap(opening, closing, change);
      opening.unlink();
      closing.unlink();
    }
  }
}
