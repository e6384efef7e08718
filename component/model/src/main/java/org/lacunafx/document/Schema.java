package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.Fragment;

/**
 * Which kinds of formatting are allowed. It is immutable, and allows only what it names, so a kind
 * that Lacuna gains later stays out.
 *
 * <pre>{@code
 * Schema comment = Schema.of(Feature.BOLD, Feature.LINK, Feature.BULLET_LIST).withNode("mention");
 * RichDocument clean = RichDocument.of(comment.keep(document.snapshot()));
 * }</pre>
 */
public final class Schema {
  /** A kind of formatting. More may be added. */
  public enum Feature {
    /** Bold text. */
    BOLD,
    /** Italic text. */
    ITALIC,
    /** Underlined text. */
    UNDERLINE,
    /** Text that is struck through. */
    STRIKETHROUGH,
    /** Inline code. */
    INLINE_CODE,
    /** Raised text. */
    SUPERSCRIPT,
    /** Lowered text. */
    SUBSCRIPT,
    /** A font family. */
    FONT,
    /** A font size. */
    FONT_SIZE,
    /** The colour of letters. */
    COLOR,
    /** The colour behind letters. */
    HIGHLIGHT,
    /** Links, with their titles. */
    LINK,
    /** The names that links lead to. */
    ANCHOR,
    /** Headings of every level. */
    HEADING,
    /** Quotations. */
    QUOTE,
    /** Code blocks. */
    CODE_BLOCK,
    /** Bulleted lists. */
    BULLET_LIST,
    /** Numbered lists. */
    NUMBERED_LIST,
    /** Lists with boxes to tick. */
    CHECK_LIST,
    /** Indents. A list can be nested without this. */
    INDENT,
    /** Alignment. */
    ALIGNMENT,
    /** A direction other than that of a paragraph's first letter. */
    DIRECTION,
    /** The space between lines, and around paragraphs. */
    SPACING,
    /** Tables. */
    TABLE,
    /** Pictures. */
    PICTURE,
    /** Horizontal rules. */
    RULE,
    /** Footnotes. */
    FOOTNOTE,
    /** Source that Lacuna does not model: an {@link OpaqueEmbed}. */
    SOURCE
  }

  /** Allows everything, now and in later versions. */
  public static final Schema ANY = new Schema(null);

  /** Allows only text, in paragraphs and with line breaks. */
  public static final Schema PLAIN_TEXT = of();

  /** Null for {@link #ANY}. */
  private final @Nullable Allowance allowance;

  private Schema(@Nullable Allowance allowance) {
    this.allowance = allowance;
  }

  /** Returns a schema that allows only some features. */
  public static Schema of(Feature... features) {
    return new Schema(Allowance.NOTHING).with(features);
  }

  /**
   * Reads the names of features, as FXML gives them: {@code "bold link bullet-list"}.
   *
   * @throws IllegalArgumentException if one is not a feature
   */
  public static Schema valueOf(String names) {
    return of(
        Stream.of(names.split("[\\s,]+"))
            .filter(name -> !name.isEmpty())
            .map(Schema::featureNamed)
            .toArray(Feature[]::new));
  }

  /** Returns this with more features allowed. */
  public Schema with(Feature... features) {
    return allowing((Object[]) features);
  }

  /** Returns this with the {@link InlineNode}s of a type allowed. */
  public Schema withNode(String type) {
    return allowing(new Allowance.Node(requireNonNull(type)));
  }

  /** Returns this with the {@linkplain Container#block blocks} of a type allowed. */
  public Schema withBlock(String type) {
    return allowing(Container.block(type));
  }

  /** Returns this with an {@linkplain Attributes attribute} allowed. */
  public Schema withAttribute(String name) {
    return allowing(new Allowance.Attribute(requireNonNull(name)));
  }

  /** Returns whether a feature is allowed. */
  public boolean allows(Feature feature) {
    return allowance == null || allowance.has(feature);
  }

  /** Returns whether all of a style is allowed, with any embed that it carries. */
  public boolean allows(TextStyle style) {
    return keep(style).equals(style);
  }

  /** Returns whether all of a style is allowed. An indent is taken as the rest of a list item. */
  public boolean allows(ParagraphStyle style) {
    return keep(style, style).equals(style);
  }

  /** Returns what is allowed of a style. */
  public TextStyle keep(TextStyle style) {
    return allowance == null ? style : allowance.keep(style);
  }

  /**
   * Returns what is allowed of a paragraph's style. An item of a kind of list that is not allowed
   * joins one that is, if there is one.
   *
   * @param above the style of the paragraph above, which tells the rest of an item from an indent
   */
  public ParagraphStyle keep(ParagraphStyle style, ParagraphStyle above) {
    return allowance == null ? style : allowance.keep(style, above);
  }

  /**
   * Returns content with only what is allowed, and with all its words. A row of a table becomes a
   * line with tabs, a footnote goes into brackets, and any other embed leaves its plain text.
   */
  public Fragment<ParagraphStyle, TextStyle> keep(Fragment<ParagraphStyle, TextStyle> content) {
    return allowance == null
        ? content
        : Shape.carrying(allowance.keep(content), Shape.carriedBy(content));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schema that && Objects.equals(allowance, that.allowance);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(allowance);
  }

  @Override
  public String toString() {
    return "Schema" + (allowance == null ? "[any]" : allowance.kinds());
  }

  private Schema allowing(Object... kinds) {
    return allowance == null ? this : new Schema(allowance.with(List.of(kinds)));
  }

  private static Feature featureNamed(String name) {
    try {
      return Feature.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is not one of the features " + List.of(Feature.values()), unknown);
    }
  }
}
