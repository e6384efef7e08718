package org.lacunafx.format.rtf;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.format.word.WordParagraph;

/**
 * A control word or symbol.
 *
 * @param number its parameter, or {@link #NO_NUMBER}
 */
record RtfWord(String name, int number) {
  static final int NO_NUMBER = Integer.MIN_VALUE;

  private static final Map<String, String> CHARACTERS =
      Map.ofEntries(
          Map.entry("tab", "\t"),
          Map.entry("line", "\n"),
          Map.entry("~", "\u00A0"),
          Map.entry("-", "\u00AD"),
          Map.entry("_", "\u2011"),
          Map.entry("emdash", "—"),
          Map.entry("endash", "–"),
          Map.entry("bullet", "•"),
          Map.entry("lquote", "‘"),
          Map.entry("rquote", "’"),
          Map.entry("ldblquote", "“"),
          Map.entry("rdblquote", "”"),
          Map.entry("emspace", "\u2003"),
          Map.entry("enspace", "\u2002"),
          Map.entry("qmspace", "\u2005"),
          Map.entry("zwj", "\u200D"),
          Map.entry("zwnj", "\u200C"),
          Map.entry("ltrmark", "\u200E"),
          Map.entry("rtlmark", "\u200F"));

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

  /** Returns the character that it stands for, if it is the name of one. */
  @Nullable String character() {
    return CHARACTERS.get(name);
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
