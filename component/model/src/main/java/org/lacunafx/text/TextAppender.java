package org.lacunafx.text;

import org.jspecify.annotations.Nullable;

/** Appends to a text, and keeps a CR LF that arrives in two calls from ending two paragraphs. */
final class TextAppender implements Appendable {
  private final StyledText<?, ?> text;
  private boolean afterCarriageReturn;

  TextAppender(StyledText<?, ?> text) {
    this.text = text;
  }

  @Override
  public Appendable append(@Nullable CharSequence more) {
    CharSequence chars = more == null ? "null" : more;
    int length = chars.length();
    if (length > 0) {
      int skipped = afterCarriageReturn && chars.charAt(0) == '\n' ? 1 : 0;
      text.replace(text.length(), text.length(), chars.subSequence(skipped, length));
      afterCarriageReturn = chars.charAt(length - 1) == '\r';
    }
    return this;
  }

  @Override
  public Appendable append(@Nullable CharSequence more, int from, int to) {
    return append((more == null ? "null" : more).subSequence(from, to));
  }

  @Override
  public Appendable append(char character) {
    return append(String.valueOf(character));
  }
}
