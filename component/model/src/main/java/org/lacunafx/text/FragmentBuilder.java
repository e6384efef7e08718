package org.lacunafx.text;

import static java.util.Objects.requireNonNull;

/**
 * Puts a {@link Fragment} together from the start. There is always a current paragraph, the last,
 * which text is added to.
 *
 * @param <P> the type of paragraph styles
 * @param <S> the type of character styles
 */
public final class FragmentBuilder<P, S> {
  private final StringBuilder text = new StringBuilder();
  private final Runs.Builder<S> styles = new Runs.Builder<>();
  private final Runs.Builder<P> endedParagraphs = new Runs.Builder<>();
  private final S defaultStyle;
  private int paragraphCount = 1;
  private P paragraphStyle;

  /** Starts with one empty paragraph, and the style that {@link #newParagraph} gives line feeds. */
  public FragmentBuilder(P firstParagraphStyle, S defaultStyle) {
    this.paragraphStyle = requireNonNull(firstParagraphStyle);
    this.defaultStyle = requireNonNull(defaultStyle);
  }

  /** Returns the number of characters so far. */
  public int length() {
    return text.length();
  }

  /** Adds text. Each line feed in it starts a paragraph with the current one's style. */
  public FragmentBuilder<P, S> append(CharSequence more, S style) {
    String clean = Fragment.normalize(more);
    Ranges.checkLength((long) text.length() + clean.length());
    int lineFeeds = Fragment.countParagraphs(clean) - 1;
    styles.add(style, clean.length());
    text.append(clean);
    endedParagraphs.add(paragraphStyle, lineFeeds);
    paragraphCount += lineFeeds;
    return this;
  }

  /** Adds a fragment. The current paragraph takes the style of the fragment's first. */
  public FragmentBuilder<P, S> append(Fragment<P, S> more) {
    Ranges.checkLength((long) text.length() + more.length());
    int lineFeeds = more.paragraphCount() - 1;
    text.append(more.text());
    styles.addAll(more.styles, 0, more.length());
    endedParagraphs.addAll(more.paragraphStyles, 0, lineFeeds);
    paragraphCount += lineFeeds;
    return paragraphStyle(more.paragraphStyle(lineFeeds));
  }

  /** Ends the current paragraph and starts another. */
  public FragmentBuilder<P, S> newParagraph(P style) {
    return append("\n", defaultStyle).paragraphStyle(style);
  }

  /** Sets the current paragraph's style. */
  public FragmentBuilder<P, S> paragraphStyle(P style) {
    paragraphStyle = requireNonNull(style);
    return this;
  }

  /** Returns what has been added so far. */
  public Fragment<P, S> build() {
    Runs.Builder<P> all = new Runs.Builder<>();
    all.addAll(endedParagraphs.build(paragraphStyle), 0, paragraphCount - 1).add(paragraphStyle, 1);
    return new Fragment<>(
        text.toString(), paragraphCount, styles.build(defaultStyle), all.build(paragraphStyle));
  }
}
