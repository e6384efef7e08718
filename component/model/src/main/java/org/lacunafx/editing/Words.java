package org.lacunafx.editing;

import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Selection;

/**
 * Decides where words end, by the kinds of their characters or by a dictionary. It reads only the
 * text near the offset.
 */
public final class Words {
  private enum Kind {
    LETTER,
    UNSPACED,
    SPACE,
    BREAK,
    SYMBOL
  }

  private Words() {}

  /** Returns the start of the next word. The end of a paragraph is a stop too. */
  public static int nextStart(CharSequence text, int offset) {
    if (offset == text.length() || kind(text, offset) == Kind.BREAK) {
      return Graphemes.next(text, offset);
    }
    return forward(text, forward(text, offset, kind(text, offset)), Kind.SPACE);
  }

  /** Returns the end of this word, or between words, of the next. */
  public static int nextEnd(CharSequence text, int offset) {
    int start = forward(text, offset, Kind.SPACE);
    if (start == text.length() || kind(text, start) == Kind.BREAK) {
      return start > offset ? start : Graphemes.next(text, start);
    }
    return forward(text, start, kind(text, start));
  }

  /** Returns the start of this word, or at its start, of the one before. */
  public static int previousStart(CharSequence text, int offset) {
    int end = backward(text, offset, Kind.SPACE);
    int last = Graphemes.previous(text, end);
    if (end == 0 || kind(text, last) == Kind.BREAK) {
      return end < offset ? end : last;
    }
    return backward(text, end, kind(text, last));
  }

  /** Returns the word, or the stretch of spaces or symbols, that a double click selects. */
  public static Selection around(CharSequence text, int offset) {
    boolean atEnd = offset == text.length() || kind(text, offset) == Kind.BREAK;
    int at = atEnd ? Graphemes.previous(text, offset) : offset;
    if (at == text.length() || kind(text, at) == Kind.BREAK) {
      return Selection.at(offset);
    }
    Kind kind = kind(text, at);
    return kind == Kind.UNSPACED
        ? UnspacedWords.around(text, at)
        : new Selection(backward(text, at, kind), forward(text, at, kind));
  }

  private static int forward(CharSequence text, int offset, Kind kind) {
    if (kind == Kind.UNSPACED) {
      return UnspacedWords.around(text, offset).to();
    }
    int at = offset;
    while (at < text.length() && kind(text, at) == kind) {
      at = Graphemes.next(text, at);
    }
    return at;
  }

  private static int backward(CharSequence text, int offset, Kind kind) {
    if (kind == Kind.UNSPACED) {
      return UnspacedWords.around(text, Graphemes.previous(text, offset)).from();
    }
    int at = offset;
    while (at > 0 && kind(text, Graphemes.previous(text, at)) == kind) {
      at = Graphemes.previous(text, at);
    }
    return at;
  }

  private static Kind kind(CharSequence text, int offset) {
    int c = Character.codePointAt(text, offset);
    if (c == '\n' || c == RichDocument.LINE_BREAK) {
      return Kind.BREAK;
    }
    if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
      return Kind.SPACE;
    }
    if (UnspacedWords.includes(c)) {
      return Kind.UNSPACED;
    }
    boolean apostrophe =
        (c == '\'' || c == '’') && isLetter(text, offset - 1) && isLetter(text, offset + 1);
    return Character.isLetterOrDigit(c) || c == '_' || apostrophe ? Kind.LETTER : Kind.SYMBOL;
  }

  private static boolean isLetter(CharSequence text, int offset) {
    return offset >= 0 && offset < text.length() && Character.isLetter(text.charAt(offset));
  }
}
