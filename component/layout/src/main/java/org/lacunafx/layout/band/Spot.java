package org.lacunafx.layout.band;

/**
 * A place for a caret.
 *
 * @param offset where it is in the document
 * @param upstream where a line wraps, whether it shows at the end of that line or on the next
 */
public record Spot(int offset, boolean upstream) {
  public static Spot at(int offset) {
    return new Spot(offset, false);
  }
}
