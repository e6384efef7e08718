package org.lacunafx.text;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable piece of styled text: what is copied, inserted, or kept for undo. CR LF and CR
 * become {@code \n} on the way in. Fragments are equal if their text and styles are.
 *
 * @param <P> the type of paragraph styles
 * @param <S> the type of character styles
 */
public sealed class Fragment<P, S> implements StyledContent<P, S> permits Snapshot {
  private final String text;
  private final int length;
  private final int paragraphCount;
  final Styles<S> styles;
  final Runs<P> paragraphStyles;

  /** Unless given, worked out on first use, since most fragments are only ever inserted. */
  private volatile int @Nullable [] paragraphStarts;

  Fragment(String text, int paragraphCount, Styles<S> styles, Runs<P> paragraphStyles) {
    this.text = text;
    this.length = text.length();
    this.paragraphCount = paragraphCount;
    this.styles = styles;
    this.paragraphStyles = paragraphStyles;
  }

  Fragment(String text, int[] paragraphStarts, Styles<S> styles, Runs<P> paragraphStyles) {
    this(text, paragraphStarts.length, styles, paragraphStyles);
    this.paragraphStarts = paragraphStarts;
  }

  /** Shares all but the paragraph styles with another. */
  Fragment(Fragment<P, S> other, Runs<P> paragraphStyles) {
    this(other.text, other.paragraphCount, other.styles, paragraphStyles);
    this.paragraphStarts = other.paragraphStarts;
  }

  /** Returns text that has one style throughout. */
  public static <P, S> Fragment<P, S> of(CharSequence text, P paragraphStyle, S style) {
    String clean = normalize(text);
    return new Fragment<>(clean, countParagraphs(clean), Runs.of(style), Runs.of(paragraphStyle));
  }

  static String normalize(CharSequence text) {
    Ranges.checkLength(text.length());
    String string = text.toString();
    boolean clean = string.length() == 1 ? string.charAt(0) != '\r' : string.indexOf('\r') < 0;
    return clean ? string : string.replace("\r\n", "\n").replace('\r', '\n');
  }

  static int countParagraphs(String text) {
    if (text.length() <= 1) { // A search takes longer to start than one key takes to look at.
      return !text.isEmpty() && text.charAt(0) == '\n' ? 2 : 1;
    }
    int count = 1;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      count++;
    }
    return count;
  }

  @Override
  public final int length() {
    return length;
  }

  @Override
  public final boolean isEmpty() {
    return length == 0;
  }

  @Override
  public final char charAt(int offset) {
    return text.charAt(offset);
  }

  @Override
  public final String text() {
    return text;
  }

  @Override
  public final String text(int from, int to) {
    Ranges.check(from, to, length());
    return text.substring(from, to);
  }

  @Override
  public final S styleAt(int offset) {
    return styles.at(Ranges.checkCharacter(offset, length()));
  }

  @Override
  public final int runEnd(int from, int to) {
    Ranges.check(from, to, length());
    return styles.runEnd(from, to);
  }

  @Override
  public final int paragraphCount() {
    return paragraphCount;
  }

  @Override
  public final int paragraphAt(int offset) {
    int found = Arrays.binarySearch(starts(), Ranges.checkOffset(offset, length()));
    return found >= 0 ? found : -found - 2;
  }

  @Override
  public final int paragraphStart(int index) {
    return starts()[Ranges.checkParagraph(index, paragraphCount)];
  }

  @Override
  public final P paragraphStyle(int index) {
    return paragraphStyles.at(Ranges.checkParagraph(index, paragraphCount));
  }

  @Override
  public final Fragment<P, S> slice(int from, int to) {
    String part = text(from, to);
    int first = paragraphAt(from);
    int end = paragraphAt(to) + 1;
    return new Fragment<>(
        part, end - first, styles.slice(from, to), paragraphStyles.slice(first, end));
  }

  /**
   * Returns whether a range equals one of the same length in another fragment, as their slices
   * would. It copies nothing.
   */
  @SuppressWarnings("ReferenceEquality") // Slices of one range often share their string.
  public final boolean regionMatches(int from, Fragment<?, ?> other, int otherFrom, int length) {
    Ranges.check(from, from + length, length());
    Ranges.check(otherFrom, otherFrom + length, other.length());
    int first = paragraphAt(from);
    int count = paragraphAt(from + length) - first + 1;
    return styles.matches(from, other.styles, otherFrom, length)
        && ((from == otherFrom && text == other.text)
            || text.regionMatches(from, other.text, otherFrom, length))
        && paragraphStyles.matches(
            first, other.paragraphStyles, other.paragraphAt(otherFrom), count);
  }

  /** Returns this with every paragraph's style changed. */
  public final Fragment<P, S> mapParagraphStyles(UnaryOperator<P> change) {
    return new Fragment<>(this, paragraphStyles.map(change));
  }

  /** Returns this with one paragraph's style replaced. */
  public final Fragment<P, S> withParagraphStyle(int index, P style) {
    if (paragraphStyle(index).equals(style)) {
      return this;
    }
    Runs.Builder<P> changed = new Runs.Builder<>();
    changed.addAll(paragraphStyles, 0, index).add(style, 1);
    changed.addAll(paragraphStyles, index + 1, paragraphCount);
    return new Fragment<>(this, changed.build(style));
  }

  /** Estimates the memory that this holds on to, as if its text were not Latin-1. */
  final long bytes() {
    long starts = length() < LastCopy.LONG ? 0 : 4L * paragraphCount;
    return 40
        + (isEmpty() ? 0 : 40 + 2L * length())
        + starts
        + styles.bytes()
        + paragraphStyles.bytes();
  }

  private int[] starts() {
    int[] starts = paragraphStarts;
    if (starts == null) {
      starts = new int[paragraphCount];
      for (int i = 1; i < starts.length; i++) {
        starts[i] = text.indexOf('\n', starts[i - 1]) + 1;
      }
      paragraphStarts = starts;
    }
    return starts;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Fragment<?, ?> that
        && text.equals(that.text)
        && paragraphStyles.equals(that.paragraphStyles)
        && styles.matches(0, that.styles, 0, length());
  }

  @Override
  public final int hashCode() {
    return 31 * text.hashCode() + paragraphStyles.hashCode();
  }

  /** Returns the text. */
  @Override
  public final String toString() {
    return text;
  }
}
