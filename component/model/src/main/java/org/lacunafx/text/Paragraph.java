package org.lacunafx.text;

/**
 * Where a paragraph is, and its style.
 *
 * @param <P> the type of the style
 * @param index its place among the paragraphs, from 0
 * @param start the offset of its first character
 * @param end the offset of its line feed, or the length of the text if it is the last
 * @param style its style
 */
public record Paragraph<P>(int index, int start, int end, P style) {
  /** Returns the number of characters, without the line feed. */
  public int length() {
    return end - start;
  }
}
