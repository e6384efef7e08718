package org.lacunafx.text;

import java.io.Reader;
import java.util.Objects;

/** Reads a range of some text, a piece at a time. */
final class TextReader extends Reader {
  private final StyledContent<?, ?> content;
  private final int end;
  private int next;

  TextReader(StyledContent<?, ?> content, int from, int to) {
    this.content = content;
    this.next = from;
    this.end = to;
  }

  @Override
  public int read(char[] target, int index, int length) {
    Objects.checkFromIndexSize(index, length, target.length);
    int count = Math.min(length, end - next);
    if (count == 0 && length > 0) {
      return -1;
    }
    content.text(next, next + count).getChars(0, count, target, index);
    next += count;
    return count;
  }

  @Override
  public void close() {
    next = end;
  }
}
