package org.lacunafx.format;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.lacunafx.document.Embed;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.TextStyle;

/**
 * Something that a Markdown file may hold beyond GitHub's dialect. What it matches is read as an
 * {@link OpaqueEmbed} and written back as it was, and typed text that looks like it is escaped.
 *
 * <pre>{@code
 * MarkdownSyntax mention =
 *     MarkdownSyntax.inline("mention", "@", Pattern.compile("\\B@\\w+"))
 *         .as(
 *             source -> new InlineNode("mention", source.substring(1), source),
 *             embed ->
 *                 embed instanceof InlineNode node && node.type().equals("mention")
 *                     ? Optional.of("@" + node.data())
 *                     : Optional.empty());
 * Conversion conversion = new Conversion().addMarkdownSyntax(mention);
 * }</pre>
 *
 * <p>A document remembers the syntaxes that it was read with, and is written with those too.
 */
public final class MarkdownSyntax {
  /** Where a syntax stands. More kinds may be added. */
  public enum Kind {
    /** Inside a paragraph, as one character. */
    INLINE,
    /** On lines of its own, as a paragraph of one character. */
    BLOCK,
    /** Around text, which gets an attribute. */
    SPAN
  }

  /** The format of an {@link OpaqueEmbed} that holds Markdown. */
  public static final String FORMAT = "markdown";

  /**
   * What is read unless a {@link Conversion} says otherwise: YAML and TOML front matter, TeX
   * between dollars, wiki links, Liquid's and Hugo's tags, and Obsidian's comments and callout
   * marks.
   */
  public static final List<MarkdownSyntax> STANDARD =
      List.of(
          block(
                  "front matter",
                  Pattern.compile(
                      "(?ms)\\A---[ \\t]*\\R(?=(?:[ \\t]*+(?:#[^\\r\\n]*+)?\\R){0,50}+(?:[ {\"'\\p{L}\\w][^\\r\\n]*:|---))"
                          + ".*?^(?:---|\\.\\.\\.)[ \\t]*$|\\A\\+\\+\\+[ \\t]*\\R.*?^\\+\\+\\+[ \\t]*$"))
              .hidden(),
          block("math", Pattern.compile("\\$\\$[^$]{1,20000}+\\$\\$")),
          inline(
              "math",
              "$",
              Pattern.compile(
                  "\\$\\$[^$`]{1,5000}+\\$\\$|\\$`[^`]{1,1000}+`\\$|\\$(?=\\S)[^$`]{1,1000}+(?<=[^\\s\\\\])\\$(?!\\d)")),
          inline("wiki link", "[", Pattern.compile("!?\\[\\[[^\\[\\]\\n]++]](?!\\(|\\[[^\\[])")),
          inline("callout", "[", Pattern.compile("\\[![A-Za-z][\\w-]*+][+-]?")),
          inline(
              "template",
              "{[",
              Pattern.compile(
                  "(?s)\\{\\{.{1,2000}?}}+|\\{%.{1,2000}?%}|!?\\[[^\\[\\]]*+]\\([^()\\n{]*+\\{[{%][^\\n]*?[}%]}[^()\\n]*+\\)")),
          inline("comment", "%", Pattern.compile("%%[^%`]{1,5000}+%%")).hidden());

  private final Kind kind;
  private final String name;
  private final String starts;
  private final Pattern pattern;
  private final Function<String, ? extends Embed> reader;
  private final Function<Embed, Optional<String>> writer;

  private MarkdownSyntax(
      Kind kind,
      String name,
      String starts,
      Pattern pattern,
      Function<String, ? extends Embed> reader,
      Function<Embed, Optional<String>> writer) {
    this.kind = kind;
    this.name = requireNonNull(name);
    this.starts = starts;
    this.pattern = requireNonNull(pattern);
    this.reader = requireNonNull(reader);
    this.writer = requireNonNull(writer);
  }

  private static MarkdownSyntax opaque(Kind kind, String name, String starts, Pattern pattern) {
    return new MarkdownSyntax(
        kind,
        name,
        starts,
        pattern,
        source -> new OpaqueEmbed(FORMAT, source, name, source),
        embed -> Optional.empty());
  }

  /**
   * Returns a syntax that stands inside a paragraph. Code spans and escapes hide it.
   *
   * @param label names it on its chip
   * @param starts each character that it can start with, all of them ASCII punctuation. A {@code [}
   *     also stands for {@code ![}; such a syntax must close its bracket, and gives way to a link
   * @param source matches the whole of it, and may look one character behind
   */
  public static MarkdownSyntax inline(String label, String starts, Pattern source) {
    if (!starts.matches("[\\p{Punct}&&[^\\]]]+")) {
      throw new IllegalArgumentException(
          "A syntax must start with ASCII punctuation other than ], but was given \""
              + starts
              + "\"");
    }
    return opaque(Kind.INLINE, label, starts, source);
  }

  /**
   * Returns a syntax that takes whole lines, and does not start with a letter.
   *
   * @param label names it on its chip
   * @param source is tried on the file's text where a block can start, and must end where a line
   *     does
   */
  public static MarkdownSyntax block(String label, Pattern source) {
    return opaque(Kind.BLOCK, label, "", source);
  }

  /**
   * Returns a syntax that marks text as emphasis does, such as {@code ==this==}.
   *
   * @param delimiter one character, or a run of it, that Markdown has no other use for
   * @param attribute the name of the attribute that the text gets, with an empty value
   */
  public static MarkdownSyntax span(String delimiter, String attribute) {
    if (!delimiter.matches("([=+^%:;,/?@$'\"-])\\1*")) {
      throw new IllegalArgumentException(
          "A delimiter must be a run of one of =+^%:;,/?@$'\"-, but was \"" + delimiter + "\"");
    }
    String checked =
        TextStyle.PLAIN.withAttribute(attribute, "").attributes().keySet().iterator().next();
    return opaque(Kind.SPAN, checked, delimiter, Pattern.compile(delimiter, Pattern.LITERAL));
  }

  /** Returns this syntax as one whose source is not content, so that other formats show nothing. */
  public MarkdownSyntax hidden() {
    return as(source -> new OpaqueEmbed(FORMAT, source, name, ""), writer);
  }

  /**
   * Returns this syntax with an embed of the application's choice in place of an opaque one.
   *
   * @param read makes the embed of some source
   * @param write gives the source of an embed, or nothing if it is not of this syntax
   */
  public MarkdownSyntax as(
      Function<String, ? extends Embed> read, Function<Embed, Optional<String>> write) {
    return new MarkdownSyntax(kind, name, starts, pattern, read, write);
  }

  /** Returns where it stands. */
  public Kind kind() {
    return kind;
  }

  /** Returns its label, or a span's attribute. */
  public String name() {
    return name;
  }

  /** Returns the characters that an inline syntax can start with, or a span's delimiter. */
  public String starts() {
    return starts;
  }

  /** Returns what its source matches. */
  public Pattern pattern() {
    return pattern;
  }

  /** Returns the embed that some source stands for. */
  public Embed read(String source) {
    return reader.apply(source);
  }

  /** Returns the source of an embed of the application's choice, if it is of this syntax. */
  public Optional<String> write(Embed embed) {
    return writer.apply(embed);
  }
}
