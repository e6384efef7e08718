package org.lacunafx.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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

  /** Likewise, each ASCII character as it was last typed or erased. */
  @SuppressWarnings("unchecked") // It never leaves this class.
  private final @Nullable Fragment<P, S>[] keys = (Fragment<P, S>[]) new Fragment<?, ?>[128];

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
    return lastText.get(from, to);
  }

  Styles<S> styles(int from, int to) {
    return lastStyles.get(from, to);
  }

  Fragment<P, S> slice(int from, int to) {
    Ranges.check(from, to, length());
    int first = paragraphs.indexAt(from);
    int end = from == to ? first + 1 : paragraphs.indexAt(to) + 1;
    Runs<P> paragraphStyles = paragraphs.styles.read(first, end);
    if (from == to) {
      return nothing(paragraphStyles);
    }
    if (to - from == 1 && end - first == 1) {
      return key((char) characters.get(from), styles.read(from, to), paragraphStyles);
    }
    return to - from < LastCopy.LONG
        ? new Fragment<>(text(from, to), end - first, styles(from, to), paragraphStyles)
        : new Fragment<>(
            text(from, to), lastStarts.get(from, to), styles(from, to), paragraphStyles);
  }

  @SuppressWarnings("ReferenceEquality") // A palette has one sequence for each style.
  Fragment<P, S> nothing(Runs<P> paragraphStyle) {
    if (nothing.paragraphStyles != paragraphStyle) {
      nothing = new Fragment<>("", 1, nothing.styles, paragraphStyle);
    }
    return nothing;
  }

  /** Returns one character, which is no line feed. */
  @SuppressWarnings("ReferenceEquality") // A palette has one sequence for each style.
  Fragment<P, S> key(char character, Styles<S> style, Runs<P> paragraphStyle) {
    Fragment<P, S> key = character < keys.length ? keys[character] : null;
    if (key == null || key.styles != style || key.paragraphStyles != paragraphStyle) {
      key = new Fragment<>(String.valueOf(character), 1, style, paragraphStyle);
      if (character < keys.length) {
        keys[character] = key;
      }
    }
    return key;
  }

  void restyle(int from, int to, Styles<S> before, Styles<S> after) {
    styles.rewrite(from, to - from, before, after);
    lastStyles.forget();
    lastStyles.remember(from, to, after);
  }

  /** Happens whole, or if memory runs out, not at all. */
  void replace(int offset, Fragment<P, S> removed, Fragment<P, S> inserted) {
    lastText.forget();
    lastStyles.forget();
    lastStarts.forget();
    int first = reshape(offset, removed, inserted);
    try {
      fill(offset, first, removed, inserted);
    } catch (OutOfMemoryError full) {
      // A column could not widen. What was there before still fits.
      reshape(offset, inserted, removed);
      fill(offset, first, inserted, removed);
      throw full;
    }
  }

  /** Makes the rows, and returns the first paragraph. If it fails, nothing has changed yet. */
  private int reshape(int offset, Fragment<P, S> removed, Fragment<P, S> inserted) {
    paragraphs.reserve(inserted.paragraphCount() - removed.paragraphCount());
    buffer.splice(offset, offset + removed.length(), inserted.length());
    return paragraphs.reshape(offset, removed, inserted);
  }

  private void fill(int offset, int first, Fragment<P, S> removed, Fragment<P, S> inserted) {
    if (!inserted.isEmpty()) {
      characters.setText(offset, inserted.text());
      styles.write(offset, inserted.length(), inserted.styles);
    }
    if (inserted.paragraphCount() > 1
        || !inserted.paragraphStyles.equals(removed.paragraphStyles)) {
      paragraphs.styles.write(first, inserted.paragraphCount(), inserted.paragraphStyles);
    }
  }
}
