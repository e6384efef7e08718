package org.lacunafx.format;

/**
 * Says that a text file's encoding cannot hold the text. Writing again with {@link
 * Conversion#setCharset} set to UTF-8 will succeed.
 */
public final class EncodingException extends FormatException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message names the encoding and the character. */
  public EncodingException(String message) {
    super(message);
  }
}
