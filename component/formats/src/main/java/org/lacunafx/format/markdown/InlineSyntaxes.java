package org.lacunafx.format.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Text;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Embed;
import org.lacunafx.format.MarkdownSyntax;

/** Finds the syntaxes that stand inside a paragraph. */
record InlineSyntaxes(List<MarkdownSyntax> syntaxes) implements InlineContentParserFactory {
  /** What a syntax matched. */
  static final class Found extends CustomNode {
    final String source;
    final Embed embed;

    private Found(MarkdownSyntax syntax, String source) {
      this.source = source;
      this.embed = syntax.read(source);
    }
  }

  /** Follows the scanner through a copy of one paragraph's text, on which patterns can run. */
  private final class Finder implements InlineContentParser {
    private String text = "";
    private int offset;
    private @Nullable Position position;

    @Override
    public @Nullable ParsedInline tryParse(InlineParserState state) {
      Scanner scanner = state.scanner();
      if (position == null) {
        String before = Character.toString(scanner.peekPreviousCodePoint());
        text = before + ahead(scanner, Integer.MAX_VALUE);
        offset = before.length();
      } else {
        offset += scanner.getSource(position, scanner.position()).getContent().length();
      }
      position = scanner.position();
      for (MarkdownSyntax syntax : syntaxes) {
        Matcher match =
            syntax.pattern().matcher(text).useTransparentBounds(true).region(offset, text.length());
        if (syntax.starts().indexOf(scanner.peek()) >= 0
            && match.lookingAt()
            && match.end() > offset) {
          return ParsedInline.of(
              new Found(syntax, match.group()), skip(scanner, match.end() - offset));
        }
      }
      return ParsedInline.none();
    }
  }

  private static final int MOST_AFTER_BRACKET = 300;

  @Override
  public Set<Character> getTriggerCharacters() {
    return syntaxes.stream()
        .flatMap(it -> it.starts().chars().mapToObj(c -> (char) c))
        .filter(c -> c != '[')
        .collect(Collectors.toSet());
  }

  @Override
  public InlineContentParser create() {
    return new Finder();
  }

  /**
   * The parser keeps opening brackets to itself, so a syntax that starts with one is looked for
   * when its innermost pair closes, and takes back the brackets before that pair.
   */
  static @Nullable LinkResult inBrackets(
      List<MarkdownSyntax> syntaxes, LinkInfo link, String text, Scanner scanner) {
    List<Text> before = new ArrayList<>();
    String pair = "[" + text + "]";
    for (Text node = link.openingBracket();
        before.size() < 2
            && node.getPrevious() instanceof Text it
            && it.getLiteral().matches("[!\\[]");
        node = it) {
      before.add(0, it);
      pair = it.getLiteral() + pair;
    }
    scanner.setPosition(link.afterTextBracket());
    String all = pair + ahead(scanner, MOST_AFTER_BRACKET);
    for (int from = 0; from <= before.size(); from++) {
      for (MarkdownSyntax syntax : syntaxes) {
        Matcher match = syntax.pattern().matcher(all).region(from, all.length());
        if (syntax.starts().contains("[") && match.lookingAt() && match.end() >= pair.length()) {
          before.subList(from, before.size()).forEach(it -> it.setLiteral(""));
          return LinkResult.replaceWith(
              new Found(syntax, match.group()), skip(scanner, match.end() - pair.length()));
        }
      }
    }
    return LinkResult.none();
  }

  private static String ahead(Scanner scanner, int most) {
    Position start = scanner.position();
    String text = scanner.getSource(start, skip(scanner, most)).getContent();
    scanner.setPosition(start);
    return text;
  }

  private static Position skip(Scanner scanner, int count) {
    for (int done = 0; done < count && scanner.hasNext(); done++) {
      scanner.next();
    }
    return scanner.position();
  }
}
