package org.lacunafx.format.markdown;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.CustomNode;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.renderer.html.HtmlRenderer;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Limits;

/** Turns Markdown into the HTML that it stands for. */
final class CommonMark {
  /** An escaped character, kept apart so that it cannot complete a bare URL or a task's box. */
  private static final class Escaped extends CustomNode {
    final char character;

    Escaped(char character) {
      this.character = character;
    }
  }

  private static final class Escapes implements InlineContentParserFactory {
    @Override
    public Set<Character> getTriggerCharacters() {
      return Set.of('\\');
    }

    @Override
    public InlineContentParser create() {
      return state -> {
        Scanner scanner = state.scanner();
        scanner.next();
        char escaped = scanner.peek();
        return ":.@[".indexOf(escaped) >= 0 && scanner.next(escaped)
            ? ParsedInline.of(new Escaped(escaped), scanner.position())
            : ParsedInline.none();
      };
    }
  }

  private static final Pattern OWN_HTML =
      Pattern.compile(
          "</?(u|sup|sub|br|em|strong|del|code)>|<!-- -->\\s*|(?s)<table border=\"1\" cellpadding=.*");
  private static final List<Extension> EXTENSIONS =
      List.of(
          TablesExtension.create(),
          StrikethroughExtension.create(),
          TaskListItemsExtension.create(),
          AutolinkExtension.create());
  private static final Parser PARSER =
      Parser.builder()
          .extensions(EXTENSIONS)
          .customInlineContentParserFactory(new Escapes())
          .build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().extensions(EXTENSIONS).build();

  private CommonMark() {}

  static String toHtml(String markdown, Conversion conversion) throws FormatException {
    try {
      Node document = PARSER.parse(markdown);
      tidy(document, 0, conversion);
      return RENDERER.render(document);
    } catch (
        StackOverflowError tooDeep) { // The extensions recurse before the depth can be checked.
      throw Limits.tooDeep();
    }
  }

  private static void tidy(Node node, int depth, Conversion conversion) throws FormatException {
    Limits.checkNesting(depth);
    for (Node child = node.getFirstChild(), next; child != null; child = next) {
      next = child.getNext();
      tidy(child, depth + 1, conversion);
    }
    String html =
        node instanceof HtmlBlock block
            ? block.getLiteral()
            : node instanceof HtmlInline tag ? tag.getLiteral() : null;
    if (html != null && !OWN_HTML.matcher(html).matches()) {
      conversion.reportLoss(
          "Raw HTML was read for its text and formatting; its tags are not kept.");
    } else if (node instanceof Link link && link.getTitle() != null) {
      conversion.reportLoss("The titles of links were left out.");
    } else if (node instanceof Escaped escaped) {
      node.insertAfter(new Text(String.valueOf(escaped.character)));
      node.unlink();
    } else if (node instanceof TableHead
        && node.getNext() != null
        && isBlank(node.getFirstChild())) {
      node.unlink(); // The only way to write a table that has no header.
    }
  }

  private static boolean isBlank(Node row) {
    return Stream.iterate(row.getFirstChild(), Objects::nonNull, Node::getNext)
        .allMatch(cell -> cell.getFirstChild() == null);
  }
}
