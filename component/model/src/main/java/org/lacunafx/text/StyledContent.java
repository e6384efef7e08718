package org.lacunafx.text;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Styled text, for reading. It is a {@link CharSequence} whose characters and paragraphs have
 * styles.
 *
 * <p>Offsets count UTF-16 units and ranges are half-open. Every paragraph but the last ends with
 * {@code \n}, which has a style like any other character. There is always at least one paragraph. A
 * bad offset or range throws {@link IndexOutOfBoundsException}.
 *
 * @param <P> the type of paragraph styles
 * @param <S> the type of character styles
 */
public sealed interface StyledContent<P, S> extends CharSequence permits Fragment, StyledText {
  /** The most characters that a document can hold. */
  int MAX_LENGTH = 500_000_000;

  /** Returns all the text. */
  default String text() {
    return text(0, length());
  }

  /** Returns the text of a range. */
  String text(int from, int to);

  /** Returns the style of the character at an offset. */
  S styleAt(int offset);

  /** Returns where the style of the character at {@code from} ends, or {@code to} if sooner. */
  int runEnd(int from, int to);

  /** Returns the style runs of a range, cut to that range. */
  default List<Run<S>> runs(int from, int to) {
    Ranges.check(from, to, length());
    List<Run<S>> runs = new ArrayList<>();
    for (int start = from; start < to; ) {
      int end = runEnd(start, to);
      runs.add(new Run<>(start, end, styleAt(start)));
      start = end;
    }
    return runs;
  }

  /** Returns the number of paragraphs. */
  int paragraphCount();

  /** Returns the index of the paragraph that holds an offset, which may be the length. */
  int paragraphAt(int offset);

  /** Returns the offset of a paragraph's first character. */
  int paragraphStart(int index);

  /** Returns the offset of a paragraph's line feed, or the length for the last paragraph. */
  default int paragraphEnd(int index) {
    Ranges.checkParagraph(index, paragraphCount());
    return index + 1 == paragraphCount() ? length() : paragraphStart(index + 1) - 1;
  }

  /** Returns a paragraph's style. */
  P paragraphStyle(int index);

  /** Returns a paragraph's range and style. */
  default Paragraph<P> paragraph(int index) {
    return new Paragraph<>(
        index, paragraphStart(index), paragraphEnd(index), paragraphStyle(index));
  }

  /** Returns a view of the paragraphs that a range touches, each made when it is asked for. */
  default List<Paragraph<P>> paragraphs(int from, int to) {
    Ranges.check(from, to, length());
    int first = paragraphAt(from);
    int count = paragraphAt(to) - first + 1;
    return new AbstractList<>() {
      @Override
      public Paragraph<P> get(int index) {
        return paragraph(first + Objects.checkIndex(index, count));
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  /** Returns an immutable copy of a range, with its styles. */
  Fragment<P, S> slice(int from, int to);

  /** Returns a view of a range. It copies nothing, and is good until the next edit. */
  @Override
  default CharSequence subSequence(int from, int to) {
    Ranges.check(from, to, length());
    return new TextView(this, from, to);
  }

  /** Returns a reader of a range. It is good until the next edit. */
  default Reader reader(int from, int to) {
    Ranges.check(from, to, length());
    return new TextReader(this, from, to);
  }

  /** Writes all the text, a piece at a time. */
  default void writeTo(Writer writer) throws IOException {
    reader(0, length()).transferTo(writer);
  }
}
