package org.lacunafx.document;

/**
 * Something that stands in the text as one character: a {@link Picture}, a {@link HorizontalRule}
 * or an application's {@link InlineNode}. More kinds may come.
 */
public abstract class Embed {
  /** The character whose style carries an embed, U+FFFC. On any other, an embed means nothing. */
  public static final char CHARACTER = '\uFFFC';

  Embed() {}

  /** Returns what stands for this where only text can go. */
  public abstract String plainText();
}
