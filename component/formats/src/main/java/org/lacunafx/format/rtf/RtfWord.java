package org.lacunafx.format.rtf;

import org.lacunafx.format.word.WordParagraph;

/**
 * A control word or symbol.
 *
 * @param number its parameter, or {@link #NO_NUMBER}
 */
record RtfWord(String name, int number) {
  static final int NO_NUMBER = Integer.MIN_VALUE;

  RtfWord(String name) {
    this(name, NO_NUMBER);
  }

  /** Returns the word that gives a length. */
  static String length(String name, double points) {
    return "\\" + name + WordParagraph.twips(points);
  }

  boolean is(String other) {
    return name.equals(other);
  }

  /** Returns a toggle's state: on, unless its number is 0. */
  boolean on() {
    return number != 0;
  }

  int number(int otherwise) {
    return number == NO_NUMBER ? otherwise : number;
  }

  @Override
  public String toString() {
    return "\\" + name + (number == NO_NUMBER ? "" : number);
  }
}
