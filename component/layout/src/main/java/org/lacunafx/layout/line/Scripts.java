package org.lacunafx.layout.line;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Embed;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Graphemes;

/** Tells the characters that can be set one by one from those whose shapes depend on neighbours. */
public final class Scripts {
  /** Ranges, each from its first character to the one after its last, that need no shaping. */
  private static final char[] UNSHAPED = {
    0x0000, 0x0300, 0x0370, 0x0483, 0x048A, 0x0590, 0x1E00, 0x200B, 0x2010, 0x202A, 0x202F, 0x2060,
    0x2070, 0x20D0, 0x2100, 0x2C00, 0x3000, 0x302A, 0x3041, 0x3099, 0x309B, 0xA000, 0xAC00, 0xD7A4,
    0xFF00, 0xFF9E, 0xFFFC, 0xFFFE
  };

  /** It shows only where a line breaks after it. */
  static final char SOFT_HYPHEN = '\u00AD';

  private static final char FIRST_COMBINING = '\u0300';
  private static final char JOINER = '\u200D';
  private static final int LONGEST_WORD = 64;
  private static final String MIRRORED = "()<>[]{}«»‹›";

  private Scripts() {}

  public static boolean isShaped(String text, int at) {
    char c = text.charAt(at);
    char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
    if (c < FIRST_COMBINING && next < FIRST_COMBINING) {
      return false;
    }
    return !standsAlone(c)
        && (!isUnshaped(c)
            || (at > 0 && text.charAt(at - 1) == JOINER)
            || (at + 1 < text.length() && !isUnshaped(next) && Graphemes.next(text, at) > at + 1));
  }

  /** Returns where the word that must be shaped together ends. */
  public static int shapedEnd(String text, int from, int limit) {
    int end = from + 1;
    while (end < limit && end - from < LONGEST_WORD && isShaped(text, end)) {
      end++;
    }
    return Math.min(limit, Graphemes.ceiling(text, end));
  }

  /** Returns whether a character is never drawn together with its neighbours. */
  static boolean standsAlone(char c) {
    return c < ' '
        || c == SOFT_HYPHEN
        || c == RichDocument.LINE_BREAK
        || c == '\u2029'
        || c == Embed.CHARACTER;
  }

  /** Returns a letter that any font with a Korean, Chinese or Japanese character would have too. */
  public static @Nullable String eastAsianLetterLike(char c) {
    if ((c >= 0xAC00 && c < 0xD7A4) || (c >= 0x3130 && c < 0x3190)) {
      return "한";
    }
    return (c >= 0x3000 && c < 0xA000) || (c >= 0xFF00 && c < 0xFF9E) ? "日" : null;
  }

  /** Returns a picture for a control character, which a font would draw as nothing or a break. */
  static char visible(char c) {
    if (c == SOFT_HYPHEN) {
      return '-';
    }
    return c < ' ' ? (char) ('\u2400' + c) : c == '\u2029' ? '¶' : c;
  }

  /** Returns unshaped characters in the order and form that they have in right-to-left text. */
  public static String mirrored(String text) {
    StringBuilder reversed = new StringBuilder(text).reverse();
    for (int at = 0; at < reversed.length(); at++) {
      int bracket = MIRRORED.indexOf(reversed.charAt(at));
      if (bracket >= 0) {
        reversed.setCharAt(at, MIRRORED.charAt(bracket ^ 1));
      }
    }
    return reversed.toString();
  }

  private static boolean isUnshaped(char c) {
    int found = Arrays.binarySearch(UNSHAPED, c);
    return (found >= 0 ? found : -found - 2) % 2 == 0;
  }
}
