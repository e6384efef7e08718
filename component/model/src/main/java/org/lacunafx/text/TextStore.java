package org.lacunafx.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.lacunafx.buffer.CharColumn;
import org.lacunafx.buffer.MultiGapBuffer;

/** The arrays behind a {@link StyledText}. It knows nothing of history, filters or listeners. */
final class TextStore<P, S> {
  final MultiGapBuffer buffer = new MultiGapBuffer();
  final CharColumn characters = buffer.addCharColumn();
  final StyleColumn<S> styles;
  final ParagraphIndex<P> paragraphs;
  final Positions positions = new Positions();
  final Map<String, String> properties = new TreeMap<>();
  final NavigableMap<String, Fragment<P, S>> stories = new TreeMap<>();
  final List<HighlightLayer> layers = new ArrayList<>();
  final Consumer<Edit<P, S>> onApplied;

  /** What an insertion removes. Shared from one keystroke to the next. */
  private Fragment<P, S> nothing;

  /** Counts the changes to the characters. */
  private long version;

  // A highlighter reads the whole text, and its restyling is then reported with two slices of it.
  private final LastCopy<String> lastText = new LastCopy<>(characters::text);
  private final LastCopy<Styles<S>> lastStyles;
  private final LastCopy<int[]> lastStarts;

  TextStore(P defaultParagraphStyle, S defaultStyle, Consumer<Edit<P, S>> onApplied) {
    this.onApplied = onApplied;
    styles = new StyleColumn<>(buffer, defaultStyle);
    paragraphs = new ParagraphIndex<>(defaultParagraphStyle);
    lastStyles = new LastCopy<>(styles::copy);
    lastStarts = new LastCopy<>(paragraphs::startsWithin);
    nothing = Fragment.of("", defaultParagraphStyle, defaultStyle);
  }

  int length() {
    return buffer.size();
  }

  String text(int from, int to) {
    return lastText.get(from, to, version);
  }

  Styles<S> styles(int from, int to) {
    return lastStyles.get(from, to, version);
  }

  Fragment<P, S> slice(int from, int to) {
    Ranges.check(from, to, length());
    int first = paragraphs.indexAt(from);
    int end = from == to ? first + 1 : paragraphs.indexAt(to) + 1;
    Runs<P> paragraphStyles = paragraphs.styles.read(first, end);
    if (from == to) {
      return nothing(paragraphStyles);
    }
    return to - from < LastCopy.LONG
        ? new Fragment<>(
            characters.text(from, to), end - first, styles.copy(from, to), paragraphStyles)
        : new Fragment<>(
            text(from, to), lastStarts.get(from, to, version), styles(from, to), paragraphStyles);
  }

  @SuppressWarnings("ReferenceEquality") // A palette has one sequence for each style.
  private Fragment<P, S> nothing(Runs<P> paragraphStyle) {
    if (nothing.paragraphStyles != paragraphStyle) {
      nothing = new Fragment<>("", 1, nothing.styles, paragraphStyle);
    }
    return nothing;
  }

  void restyle(int from, int to, Styles<S> before, Styles<S> after) {
    styles.rewrite(from, to - from, before, after);
    lastStyles.replace(from, to, version, after);
  }

  /** Happens whole, or if memory runs out, not at all. */
  void replace(int offset, Fragment<P, S> removed, Fragment<P, S> inserted) {
    int first = reshape(offset, removed, inserted.text(), inserted.paragraphCount() - 1);
    try {
      fill(offset, first, inserted);
    } catch (OutOfMemoryError full) {
      putBack(offset, removed, inserted.length(), inserted.paragraphCount() - 1);
      throw full;
    }
  }

  /** Likewise, for text of one style, in paragraphs of one style, with no position inside. */
  void replace(int offset, Fragment<P, S> removed, String text, int lineFeeds, S style) {
    int first = reshape(offset, removed, text, lineFeeds);
    try {
      characters.setText(offset, text);
      styles.fill(offset, offset + text.length(), style);
      if (lineFeeds > 0) {
        paragraphs.styles.write(first + 1, lineFeeds, removed.paragraphStyles);
      }
    } catch (OutOfMemoryError full) {
      putBack(offset, removed, text.length(), lineFeeds);
      throw full;
    }
    positions.replace(offset, removed.length(), text.length(), null);
  }

  /** Inserts a character, which is no line feed, in the style of the one before. */
  void type(int offset, char character) {
    characters.insertLikePrevious(offset, character);
    paragraphs.grow(offset, 1);
    positions.replace(offset, 0, 1, null);
    version++;
  }

  /** A column could not widen. What was there before still fits. */
  private void putBack(int offset, Fragment<P, S> old, int length, int lineFeeds) {
    int first = reshape(offset, length, lineFeeds, old.text(), old.paragraphCount() - 1);
    fill(offset, first, old);
  }

  private int reshape(int offset, Fragment<P, S> removed, String text, int added) {
    return reshape(offset, removed.length(), removed.paragraphCount() - 1, text, added);
  }

  /** Makes the rows, and returns the first paragraph. If it fails, nothing has changed yet. */
  private int reshape(int offset, int removed, int gone, String text, int added) {
    version++;
    paragraphs.reserve(added - gone);
    buffer.splice(offset, offset + removed, text.length());
    return paragraphs.reshape(offset, removed, gone, text, added);
  }

  private void fill(int offset, int first, Fragment<P, S> inserted) {
    if (!inserted.isEmpty()) {
      characters.setText(offset, inserted.text());
      styles.write(offset, inserted.length(), inserted.styles);
    }
    paragraphs.styles.write(first, inserted.paragraphCount(), inserted.paragraphStyles);
  }
}
