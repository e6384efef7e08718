package org.lacunafx.text;

import java.util.Objects;

/** A range of some text, read in place. */
record TextView(StyledContent<?, ?> content, int from, int to) implements CharSequence {
  @Override
  public int length() {
    return to - from;
  }

  @Override
  public char charAt(int index) {
    return content.charAt(from + Objects.checkIndex(index, length()));
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    Objects.checkFromToIndex(start, end, length());
    return new TextView(content, from + start, from + end);
  }

  @Override
  public String toString() {
    return content.text(from, to);
  }
}
