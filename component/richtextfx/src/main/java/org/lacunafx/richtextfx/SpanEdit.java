package org.lacunafx.richtextfx;

import java.util.Arrays;
import org.fxmisc.richtext.model.StyleSpan;
import org.fxmisc.richtext.model.StyleSpans;
import org.lacunafx.text.StyledText;

/**
 * What a call of {@code setStyleSpans} will do, by the stock document's rules. It reads the spans
 * only once, since even asking for their length is a pass over them all.
 */
final class SpanEdit<P, S> {
  private final StyledText<ParagraphSlot<P, S>, Held<S>> text;
  private final int from;
  private final StyleIndex<S> styles = new StyleIndex<>();
  private final int[] ends;
  private final int[] indexes;

  SpanEdit(StyledText<ParagraphSlot<P, S>, Held<S>> text, int from, StyleSpans<? extends S> spans) {
    this.text = text;
    this.from = from;
    int[] allEnds = new int[spans.getSpanCount()];
    int[] allIndexes = new int[allEnds.length];
    int count = read(spans, allEnds, allIndexes);
    ends = count < allEnds.length ? Arrays.copyOf(allEnds, count) : allEnds;
    indexes = count < allEnds.length ? Arrays.copyOf(allIndexes, count) : allIndexes;
  }

  /** Returns how many spans count. One that passes the end of the text is cut, and is the last. */
  private int read(StyleSpans<? extends S> spans, int[] allEnds, int[] allIndexes) {
    int length = text.length();
    int end = from;
    for (int i = 0; i < allEnds.length; i++) {
      StyleSpan<? extends S> span = spans.getStyleSpan(i);
      allIndexes[i] = styles.indexOf(span.getStyle());
      if (span.getLength() > length - end) {
        allEnds[i] = length;
        return i + 1;
      }
      end += span.getLength();
      allEnds[i] = end;
    }
    return allEnds.length;
  }

  int end() {
    return ends.length == 0 ? from : ends[ends.length - 1];
  }

  void apply() {
    if (ends.length > 0) {
      text.restyle(from, ends, indexes, styles.styles());
      styleEmptyParagraphs();
    }
  }

  private void styleEmptyParagraphs() {
    int first = text.paragraphAt(from);
    int last = text.paragraphAt(end());
    int start = text.paragraphStart(first);
    for (int paragraph = first, span = 0; paragraph <= last; paragraph++) {
      int end = text.paragraphEnd(paragraph);
      if (start == end) {
        while (ends[span] <= start && span + 1 < ends.length) {
          span++;
        }
        // The stock document skips an empty paragraph that starts any span but the first two.
        if (span < 2 || start > ends[span - 1]) {
          styleEmpty(paragraph, styles.styles().get(indexes[span]));
        }
      }
      start = end + 1;
    }
  }

  /** Looks first, since most are unchanged and even an edit that does nothing costs more. */
  private void styleEmpty(int paragraph, Held<S> style) {
    if (!style.equals(text.paragraphStyle(paragraph).whenEmpty())) {
      text.restyleParagraphs(paragraph, paragraph + 1, it -> it.emptied(style));
    }
  }
}
