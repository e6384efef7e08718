package org.lacunafx.format.markdown;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.CustomNode;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Embed;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.format.MarkdownSyntax;
import org.lacunafx.format.html.RawHtml;

/** Sets commonmark-java up for GitHub's dialect and some syntaxes. */
record Dialect(List<MarkdownSyntax> syntaxes) {
  /** An escaped character, kept apart so that it cannot complete a bare URL, a box or a syntax. */
  static final class Escaped extends CustomNode {
    final char character;

    Escaped(char character) {
      this.character = character;
    }
  }

  /** A tree, and the link definitions that something in it refers to. */
  record Parsed(Node root, Set<Node> usedDefinitions) {}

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
        return ":.@[!".indexOf(escaped) >= 0 && scanner.next(escaped)
            ? ParsedInline.of(new Escaped(escaped), scanner.position())
            : ParsedInline.none();
      };
    }
  }

  private static final List<Extension> EXTENSIONS =
      List.of(
          TablesExtension.create(),
          StrikethroughExtension.create(),
          AutolinkExtension.create(),
          FootnotesExtension.create());

  Parsed parse(String source) {
    Set<Node> used = new HashSet<>();
    List<MarkdownSyntax> inline = ofKind(MarkdownSyntax.Kind.INLINE);
    Parser.Builder parser =
        Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .customBlockParserFactory(new BlockSyntaxes(ofKind(MarkdownSyntax.Kind.BLOCK), source))
            .customInlineContentParserFactory(new InlineSyntaxes(inline))
            .customInlineContentParserFactory(new Escapes())
            .linkProcessor(
                (link, scanner, context) -> {
                  if (link.destination() != null) {
                    return LinkResult.none();
                  }
                  String text = link.text(scanner);
                  Node definition =
                      context.getDefinition(
                          LinkReferenceDefinition.class,
                          link.label() == null || link.label().isEmpty() ? text : link.label());
                  if (definition == null) {
                    return InlineSyntaxes.inBrackets(inline, link, text, scanner);
                  }
                  used.add(definition);
                  return LinkResult.none();
                })
            .extensions(EXTENSIONS);
    ofKind(MarkdownSyntax.Kind.SPAN)
        .forEach(it -> parser.customDelimiterProcessor(new SpanSyntax(it)));
    return new Parsed(parser.build().parse(source), used);
  }

  List<MarkdownSyntax> ofKind(MarkdownSyntax.Kind kind) {
    return syntaxes.stream().filter(it -> it.kind() == kind).toList();
  }

  /** Returns the characters that may start a syntax. */
  String starts() {
    return syntaxes.stream().map(MarkdownSyntax::starts).collect(Collectors.joining());
  }

  /** Returns the source of an embed that is written as source. */
  Optional<String> sourceOf(@Nullable Embed embed) {
    if (embed == null) {
      return Optional.empty();
    }
    return embed instanceof OpaqueEmbed it
            && (it.format().equals(MarkdownSyntax.FORMAT) || it.format().equals(RawHtml.FORMAT))
        ? Optional.of(it.source().replace("\r\n", "\n").replace('\r', '\n'))
        : syntaxes.stream().flatMap(it -> it.write(embed).stream()).findFirst();
  }

  static List<Node> childrenOf(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  /** Labels match whatever their case and spacing. */
  static String normalized(String label) {
    return label.strip().toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT).replaceAll("\\s+", " ");
  }
}
