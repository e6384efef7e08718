package org.lacunafx.document;

import java.util.Locale;

/** What stands before a list item. */
public enum ListMarker {
  /** A bullet. */
  BULLET,
  /** A box that can be ticked. */
  CHECK_BOX,
  /** 1, 2, 3. */
  DECIMAL,
  /** a, b, c, and after z, aa, ab. */
  LOWER_ALPHA,
  /** A, B, C. */
  UPPER_ALPHA,
  /** i, ii, iii. */
  LOWER_ROMAN,
  /** I, II, III. */
  UPPER_ROMAN;

  private static final int[] VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
  private static final String[] NUMERALS = {
    "m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"
  };

  /** Returns whether items are counted. */
  public boolean isNumbered() {
    return this != BULLET && this != CHECK_BOX;
  }

  /** Writes a number this marker's way, or in digits if it has no way to write it. */
  public String format(int number) {
    boolean alpha = this == LOWER_ALPHA || this == UPPER_ALPHA;
    boolean roman = (this == LOWER_ROMAN || this == UPPER_ROMAN) && number < 4000;
    if (number < 1 || !(alpha || roman)) {
      return Integer.toString(number);
    }
    String lower = alpha ? letters(number) : numerals(number);
    return this == UPPER_ALPHA || this == UPPER_ROMAN ? lower.toUpperCase(Locale.ROOT) : lower;
  }

  private static String letters(int number) {
    return number == 0 ? "" : letters((number - 1) / 26) + (char) ('a' + (number - 1) % 26);
  }

  private static String numerals(int number) {
    StringBuilder text = new StringBuilder();
    for (int i = 0, rest = number; i < VALUES.length; rest %= VALUES[i++]) {
      text.append(NUMERALS[i].repeat(rest / VALUES[i]));
    }
    return text.toString();
  }
}
