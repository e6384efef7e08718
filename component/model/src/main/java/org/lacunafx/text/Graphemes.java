package org.lacunafx.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the boundaries of graphemes, which are what a person sees as one character: a letter with
 * its accents, a flag, a joined emoji. It reads only the text near the offset.
 */
public final class Graphemes {
  /** On Java 17 this knows emoji sequences, and {@code BreakIterator} does not. */
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  private static final char FIRST_COMBINING = '\u0300';
  private static final char JOINER = '\u200D';

  private Graphemes() {}

  /** Returns the first boundary after an offset, or the length if there is none. */
  public static int next(CharSequence text, int offset) {
    return offset == text.length() ? offset : end(text, floor(text, offset));
  }

  /** Returns the last boundary before an offset, or 0 if there is none. */
  public static int previous(CharSequence text, int offset) {
    return offset == 0 ? 0 : floor(text, offset - 1);
  }

  /** Returns the offset if it is a boundary, or else the last boundary before it. */
  public static int floor(CharSequence text, int offset) {
    int start = Ranges.checkOffset(offset, text.length());
    while (!isSureBoundary(text, start)) {
      start--;
    }
    while (start < offset) {
      int end = end(text, start);
      if (end > offset) {
        break;
      }
      start = end;
    }
    return start;
  }

  /** Returns the offset if it is a boundary, or else the first boundary after it. */
  public static int ceiling(CharSequence text, int offset) {
    int floor = floor(text, offset);
    return floor == offset ? offset : end(text, floor);
  }

  private static int end(CharSequence text, int start) {
    if (start + 1 == text.length() || isPlainPair(text, start + 1)) {
      return start + 1;
    }
    return firstEnd(text, start, text.length());
  }

  private static int firstEnd(CharSequence text, int from, int to) {
    Matcher matcher = GRAPHEME.matcher(text).region(from, to);
    return matcher.lookingAt() ? Math.min(matcher.end(), to) : to;
  }

  private static boolean isPlainPair(CharSequence text, int offset) {
    char before = text.charAt(offset - 1);
    return before < FIRST_COMBINING && before != '\r' && text.charAt(offset) < FIRST_COMBINING;
  }

  /** Returns true only where the two neighbouring code points settle the matter by themselves. */
  private static boolean isSureBoundary(CharSequence text, int offset) {
    if (offset == 0 || offset == text.length() || isPlainPair(text, offset)) {
      return true;
    }
    int before = Character.codePointBefore(text, offset);
    if (Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset))
        || before == JOINER
        || Character.getType(before) == Character.NON_SPACING_MARK) {
      return false;
    }
    int pairEnd = offset + Character.charCount(Character.codePointAt(text, offset));
    return firstEnd(text, offset - Character.charCount(before), pairEnd) == offset;
  }
}
