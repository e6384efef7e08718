package org.lacunafx.document;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How characters look, and what they carry. Start from {@link #PLAIN}. An attribute that is not set
 * follows the theme and the paragraph. Equal styles are interchangeable.
 */
public final class TextStyle implements Attributed<TextStyle> {
  /** The style with nothing set. */
  public static final TextStyle PLAIN =
      new TextStyle(0, null, Double.NaN, null, null, null, null, Map.of());

  /** The smallest font size, in points. */
  public static final double MIN_FONT_SIZE = 1;

  /** The largest font size, in points. */
  public static final double MAX_FONT_SIZE = 1638;

  private static final int BOLD = 1;
  private static final int ITALIC = 1 << 1;
  private static final int UNDERLINE = 1 << 2;
  private static final int STRIKETHROUGH = 1 << 3;
  private static final int CODE = 1 << 4;
  private static final int SUPERSCRIPT = 1 << 5;
  private static final int SUBSCRIPT = 1 << 6;
  private static final List<String> FLAG_NAMES =
      List.of("bold", "italic", "underline", "strikethrough", "code", "superscript", "subscript");

  /** The commonest styles have only flags. They are shared, so they compare at a glance. */
  private static final TextStyle[] OF_FLAGS = new TextStyle[1 << FLAG_NAMES.size()];

  static {
    for (int flags = 0; flags < OF_FLAGS.length; flags++) {
      OF_FLAGS[flags] = flags == 0 ? PLAIN : new TextStyle(PLAIN, flags);
    }
  }

  private final int flags;
  private final @Nullable String family;
  private final double size;
  private final @Nullable Rgb color;
  private final @Nullable Rgb highlight;
  private final @Nullable String link;
  private final @Nullable Embed embed;
  private final Map<String, String> attributes;
  private final int hash;
  private final boolean carries;

  private TextStyle(
      int flags,
      @Nullable String family,
      double size,
      @Nullable Rgb color,
      @Nullable Rgb highlight,
      @Nullable String link,
      @Nullable Embed embed,
      Map<String, String> attributes) {
    this.flags = flags;
    this.family = family;
    this.size = size;
    this.color = color;
    this.highlight = highlight;
    this.link = link;
    this.embed = embed;
    this.attributes = attributes;
    this.carries = link != null || embed != null || !attributes.isEmpty();
    int sum = 31 * Objects.hashCode(family) + Double.hashCode(size);
    sum = 31 * (31 * sum + Objects.hashCode(color)) + Objects.hashCode(highlight);
    sum = 31 * (31 * sum + Objects.hashCode(link)) + Objects.hashCode(embed);
    this.hash = 131 * (31 * sum + attributes.hashCode()) + flags;
  }

  /** Copies a style but for its flags, which spares hashing the rest again. */
  private TextStyle(TextStyle other, int flags) {
    this.flags = flags;
    this.family = other.family;
    this.size = other.size;
    this.color = other.color;
    this.highlight = other.highlight;
    this.link = other.link;
    this.embed = other.embed;
    this.attributes = other.attributes;
    this.carries = other.carries;
    this.hash = other.hash - other.flags + flags;
  }

  /** Returns whether the text is bold. */
  public boolean bold() {
    return has(BOLD);
  }

  /** Returns this style with bold on or off. */
  public TextStyle withBold(boolean on) {
    return with(BOLD, on);
  }

  /** Returns whether the text is italic. */
  public boolean italic() {
    return has(ITALIC);
  }

  /** Returns this style with italic on or off. */
  public TextStyle withItalic(boolean on) {
    return with(ITALIC, on);
  }

  /** Returns whether the text is underlined. */
  public boolean underline() {
    return has(UNDERLINE);
  }

  /** Returns this style with underline on or off. */
  public TextStyle withUnderline(boolean on) {
    return with(UNDERLINE, on);
  }

  /** Returns whether the text is struck through. */
  public boolean strikethrough() {
    return has(STRIKETHROUGH);
  }

  /** Returns this style with strikethrough on or off. */
  public TextStyle withStrikethrough(boolean on) {
    return with(STRIKETHROUGH, on);
  }

  /** Returns whether the text is inline code, which the theme shows in its monospaced font. */
  public boolean code() {
    return has(CODE);
  }

  /** Returns this style with inline code on or off. */
  public TextStyle withCode(boolean on) {
    return with(CODE, on);
  }

  /** Returns whether the text is small and raised. */
  public boolean superscript() {
    return has(SUPERSCRIPT);
  }

  /** Returns this style with superscript on or off. Turning it on turns subscript off. */
  public TextStyle withSuperscript(boolean on) {
    return (on ? with(SUBSCRIPT, false) : this).with(SUPERSCRIPT, on);
  }

  /** Returns whether the text is small and lowered. */
  public boolean subscript() {
    return has(SUBSCRIPT);
  }

  /** Returns this style with subscript on or off. Turning it on turns superscript off. */
  public TextStyle withSubscript(boolean on) {
    return (on ? with(SUPERSCRIPT, false) : this).with(SUBSCRIPT, on);
  }

  /** Returns the name of the font family. */
  public Optional<String> fontFamily() {
    return Optional.ofNullable(family);
  }

  /** Returns this style with a font family, or with none if it is null. */
  public TextStyle withFontFamily(@Nullable String name) {
    return new TextStyle(
        flags,
        Checks.notBlank("A font family", name),
        size,
        color,
        highlight,
        link,
        embed,
        attributes);
  }

  /** Returns the font size, in points. */
  public OptionalDouble fontSize() {
    return Checks.optional(size);
  }

  /** Returns this style with a font size, in points. */
  public TextStyle withFontSize(double points) {
    double checked = Checks.within("A font size", points, MIN_FONT_SIZE, MAX_FONT_SIZE);
    return new TextStyle(flags, family, checked, color, highlight, link, embed, attributes);
  }

  /** Returns this style with its font size left to the theme. */
  public TextStyle withoutFontSize() {
    return new TextStyle(flags, family, Double.NaN, color, highlight, link, embed, attributes);
  }

  /** Returns the colour of the letters. */
  public Optional<Rgb> color() {
    return Optional.ofNullable(color);
  }

  /** Returns this style with a colour, or with none if it is null. */
  public TextStyle withColor(@Nullable Rgb rgb) {
    return new TextStyle(flags, family, size, rgb, highlight, link, embed, attributes);
  }

  /** Returns the colour behind the letters. */
  public Optional<Rgb> highlight() {
    return Optional.ofNullable(highlight);
  }

  /** Returns this style with a highlight, or with none if it is null. */
  public TextStyle withHighlight(@Nullable Rgb rgb) {
    return new TextStyle(flags, family, size, color, rgb, link, embed, attributes);
  }

  /** Returns the URL that the text links to. */
  public Optional<String> link() {
    return Optional.ofNullable(link);
  }

  /** Returns this style with a link, or if it is null, with no link and no title for one. */
  public TextStyle withLink(@Nullable String url) {
    return new TextStyle(
        flags,
        family,
        size,
        color,
        highlight,
        Checks.notBlank("A link", url),
        embed,
        url == null ? Attributes.without(attributes, Attributes.LINK_TITLE) : attributes);
  }

  /** Returns what stands in place of an {@link Embed#CHARACTER} that has this style. */
  public Optional<Embed> embed() {
    return Optional.ofNullable(embed);
  }

  /** Returns this style with an embed, or with none if it is null. */
  public TextStyle withEmbed(@Nullable Embed other) {
    return Objects.equals(embed, other)
        ? this
        : new TextStyle(flags, family, size, color, highlight, link, other, attributes);
  }

  @Override
  public Map<String, String> attributes() {
    return attributes;
  }

  /** Returns an attribute. */
  public Optional<String> attribute(String name) {
    return Optional.ofNullable(attributes.get(name));
  }

  @Override
  public TextStyle withAttributes(Map<String, String> all) {
    return all.equals(attributes)
        ? this
        : new TextStyle(flags, family, size, color, highlight, link, embed, Attributes.copyOf(all));
  }

  @Override
  public TextStyle withAttribute(String name, @Nullable String value) {
    return new TextStyle(
        flags,
        family,
        size,
        color,
        highlight,
        link,
        embed,
        Attributes.with(attributes, name, value));
  }

  void weigh(ObjLongConsumer<Object> parts) {
    if (embed != null) {
      parts.accept(embed.payload(), embed.bytes());
    }
    if (!attributes.isEmpty()) {
      parts.accept(attributes, Attributes.bytes(attributes));
    }
  }

  /** Estimates the memory of what this carries. */
  long carriedBytes() {
    return (embed == null ? 0 : embed.bytes())
        + (link == null ? 0 : 2L * link.length())
        + Attributes.bytes(attributes);
  }

  /** Returns it as {@link RichDocument#looksIn} has it. */
  TextStyle look() {
    String named = attributes.get(Setting.STYLE.name());
    return carries
        ? new TextStyle(
            flags,
            family,
            size,
            color,
            highlight,
            link == null ? null : "#",
            null,
            named == null ? Map.of() : Map.of(Setting.STYLE.name(), named))
        : this;
  }

  /** Returns whether it has a link, an embed or an attribute. */
  boolean carriesAnything() {
    return carries;
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }

  @SuppressWarnings("ReferenceEquality") // An equal style that is not shared is only slower.
  private TextStyle with(int flag, boolean on) {
    if (has(flag) == on) {
      return this;
    }
    return this == OF_FLAGS[flags] ? OF_FLAGS[flags ^ flag] : new TextStyle(this, flags ^ flag);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof TextStyle that
            && hash == that.hash
            && flags == that.flags
            && Double.compare(size, that.size) == 0
            && Objects.equals(family, that.family)
            && Objects.equals(color, that.color)
            && Objects.equals(highlight, that.highlight)
            && Objects.equals(link, that.link)
            && Objects.equals(embed, that.embed)
            && attributes.equals(that.attributes));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    StringJoiner parts = new StringJoiner(", ", "TextStyle[", "]");
    for (int bit = 0; bit < FLAG_NAMES.size(); bit++) {
      if (has(1 << bit)) {
        parts.add(FLAG_NAMES.get(bit));
      }
    }
    fontFamily().ifPresent(parts::add);
    fontSize().ifPresent(it -> parts.add(it + "pt"));
    color().ifPresent(it -> parts.add(it.toString()));
    highlight().ifPresent(it -> parts.add("on " + it));
    link().ifPresent(it -> parts.add("link " + it));
    embed().ifPresent(it -> parts.add(it.toString()));
    attributes.forEach((name, value) -> parts.add(name + "=" + value));
    return parts.toString();
  }
}
