package org.lacunafx.document;

/**
 * Something that stands in the text as one character: a {@link Picture}, a {@link HorizontalRule},
 * a {@link Footnote}, an {@link OpaqueEmbed} or an application's {@link InlineNode}. More kinds may
 * come.
 */
public abstract class Embed {
  /** The character whose style carries an embed, U+FFFC. On any other, an embed means nothing. */
  public static final char CHARACTER = '\uFFFC';

  Embed() {}

  /** Returns what stands for this where only text can go. */
  public abstract String plainText();

  /** Estimates the memory that this holds on to, for the limit on history. */
  abstract long bytes();

  /** Returns the object that takes up those bytes, which other embeds may share. */
  Object payload() {
    return this;
  }
}
