package org.lacunafx.text;

/**
 * A stretch of characters that share a style.
 *
 * @param <S> the type of the style
 * @param start the offset of the first character
 * @param end the offset after the last character
 * @param style their style
 */
public record Run<S>(int start, int end, S style) {
  /** Returns the number of characters. */
  public int length() {
    return end - start;
  }
}
