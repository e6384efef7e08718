package org.lacunafx.richtextfx;

import static java.util.Objects.requireNonNull;

import org.fxmisc.richtext.model.Paragraph;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.model.StyledDocument;
import org.fxmisc.richtext.model.TextOps;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Position;
import org.lacunafx.text.Run;
import org.lacunafx.text.StyledContent;

/** Reads styled text as a RichTextFX document, and makes a paragraph only when it is asked for. */
abstract class BufferDocument<P, S> implements StyledDocument<P, String, S> {
  private final TextOps<String, S> segmentOps = SegmentOps.styledTextOps();

  abstract StyledContent<ParagraphSlot<P, S>, Held<S>> content();

  @Override
  public int length() {
    return content().length();
  }

  @Override
  public String getText() {
    return content().text();
  }

  @Override
  public String getText(int start, int end) {
    return content().text(start, end);
  }

  @Override
  public String getText(int paragraph) {
    return getText(content().paragraphStart(paragraph), content().paragraphEnd(paragraph));
  }

  @Override
  public char charAt(int offset) {
    return content().charAt(offset);
  }

  @Override
  public int getParagraphLength(int paragraph) {
    return content().paragraphEnd(paragraph) - content().paragraphStart(paragraph);
  }

  @Override
  public P getParagraphStyle(int paragraph) {
    return content().paragraphStyle(paragraph).style();
  }

  @Override
  public S getStyleAtPosition(int position) {
    return position < 0 || position > length()
        ? StyledDocument.super.getStyleAtPosition(position)
        : styleBeside(position).style();
  }

  @Override
  public Paragraph<P, String, S> getParagraph(int index) {
    int start = content().paragraphStart(index);
    int end = content().paragraphEnd(index);
    return new Paragraph<>(
        getParagraphStyle(index), segmentOps, getText(start, end), spans(start, end));
  }

  @Override
  public Position position(int paragraph, int column) {
    return new ParagraphPosition(this, paragraph, column);
  }

  @Override
  public Position offsetToPosition(int offset, Bias bias) {
    // As in the stock document, the last paragraph counts as if it too had a line feed.
    int paragraph = content().paragraphAt(offset == length() + 1 ? length() : offset);
    return position(paragraph, offset - content().paragraphStart(paragraph));
  }

  /** The result must be of this very class, since the area casts it when it folds. */
  @Override
  public ReadOnlyStyledDocument<P, String, S> subSequence(int start, int end) {
    return ReadOnlyStyledDocument.from(cut(start, end));
  }

  @Override
  public StyledDocument<P, String, S> concat(StyledDocument<P, String, S> other) {
    return subSequence(0, length()).concat(other);
  }

  /** Copies a range. A paragraph of which it holds no text takes the style at that place. */
  FragmentDocument<P, S> cut(int start, int end) {
    Fragment<ParagraphSlot<P, S>, Held<S>> part = content().slice(start, end);
    if (start == end || part.charAt(0) == '\n') {
      part = part.withParagraphStyle(0, part.paragraphStyle(0).emptied(styleBeside(start)));
    }
    if (start < end && part.charAt(part.length() - 1) == '\n') {
      int last = part.paragraphCount() - 1;
      part = part.withParagraphStyle(last, part.paragraphStyle(last).emptied(styleBeside(end)));
    }
    return new FragmentDocument<>(part);
  }

  private Held<S> styleBeside(int offset) {
    int paragraph = content().paragraphAt(offset);
    if (offset > content().paragraphStart(paragraph)) {
      return content().styleAt(offset - 1);
    }
    return offset < content().paragraphEnd(paragraph)
        ? content().styleAt(offset)
        : requireNonNull(content().paragraphStyle(paragraph).whenEmpty());
  }

  private StyleSpans<S> spans(int start, int end) {
    if (content().runEnd(start, end) == end) {
      return StyleSpans.singleton(styleBeside(start).style(), end - start);
    }
    StyleSpansBuilder<S> spans = new StyleSpansBuilder<>();
    for (Run<Held<S>> run : content().runs(start, end)) {
      spans.add(run.style().style(), run.length());
    }
    return spans.create();
  }
}
