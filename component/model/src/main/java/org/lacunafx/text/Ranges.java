package org.lacunafx.text;

import java.util.Locale;

/** Checks whose messages name the bad value and the limit. */
final class Ranges {
  private Ranges() {}

  static void check(int from, int to, int length) {
    if (from < 0 || from > to || to > length) {
      String fault =
          from < 0
              ? "starts before 0; the document's length is "
              : from > to
                  ? "ends before it starts; the document's length is "
                  : "ends past the document's length, ";
      throw new IndexOutOfBoundsException("Range " + from + ".." + to + " " + fault + length);
    }
  }

  static int checkOffset(int offset, int length) {
    if (offset < 0 || offset > length) {
      throw new IndexOutOfBoundsException(
          "Offset " + offset + " is outside the document, whose length is " + length);
    }
    return offset;
  }

  static int checkCharacter(int offset, int length) {
    if (offset < 0 || offset >= length) {
      throw new IndexOutOfBoundsException(
          "There is no character at " + offset + "; the document's length is " + length);
    }
    return offset;
  }

  static int checkParagraph(int index, int count) {
    if (index < 0 || index >= count) {
      throw new IndexOutOfBoundsException(
          "There is no paragraph " + index + "; the document has " + count);
    }
    return index;
  }

  static void checkParagraphs(int from, int to, int count) {
    if (from < 0 || from > to || to > count) {
      throw new IndexOutOfBoundsException(
          "Paragraphs " + from + ".." + to + " are not among the document's " + count);
    }
  }

  static void checkLength(long length) {
    if (length > StyledContent.MAX_LENGTH) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "A document holds at most %,d characters, but this would have %,d",
              StyledContent.MAX_LENGTH,
              length));
    }
  }
}
