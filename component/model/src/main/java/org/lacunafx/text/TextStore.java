package org.lacunafx.text;

import java.util.Map;
import java.util.TreeMap;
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

  /** What an insertion removes. Shared from one keystroke to the next. */
  private Fragment<P, S> nothing;

  TextStore(P defaultParagraphStyle, S defaultStyle) {
    styles = new StyleColumn<>(buffer, defaultStyle);
    paragraphs = new ParagraphIndex<>(defaultParagraphStyle);
    nothing = Fragment.of("", defaultParagraphStyle, defaultStyle);
  }

  int length() {
    return buffer.size();
  }

  Fragment<P, S> slice(int from, int to) {
    Ranges.check(from, to, length());
    int first = paragraphs.indexAt(from);
    int end = from == to ? first + 1 : paragraphs.indexAt(to) + 1;
    Runs<P> paragraphStyles = paragraphs.styles.read(first, end);
    if (from == to) {
      return nothing(paragraphStyles);
    }
    return new Fragment<>(
        characters.text(from, to), end - first, styles.read(from, to), paragraphStyles);
  }

  Fragment<P, S> nothing(Runs<P> paragraphStyle) {
    if (!nothing.paragraphStyles.equals(paragraphStyle)) {
      nothing = new Fragment<>("", 1, nothing.styles, paragraphStyle);
    }
    return nothing;
  }

  void replace(int offset, Fragment<P, S> removed, Fragment<P, S> inserted) {
    int length = inserted.length();
    buffer.splice(offset, offset + removed.length(), length);
    if (length > 0) {
      characters.setText(offset, inserted.text());
      styles.write(offset, length, inserted.styles);
    }
    paragraphs.replace(offset, removed, inserted);
  }
}
