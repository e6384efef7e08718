package org.lacunafx.richtextfx;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.Collectors;
import org.fxmisc.richtext.model.Paragraph;
import org.fxmisc.richtext.model.StyleSpan;
import org.fxmisc.richtext.model.StyledDocument;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;

/** An immutable document that costs little more than its text: what a change removed or added. */
final class FragmentDocument<P, S> extends BufferDocument<P, S> {
  private final Fragment<ParagraphSlot<P, S>, Held<S>> fragment;

  FragmentDocument(Fragment<ParagraphSlot<P, S>, Held<S>> fragment) {
    this.fragment = fragment;
  }

  static <P, S> FragmentDocument<P, S> of(StyledDocument<P, String, S> source) {
    if (source instanceof FragmentDocument<P, S> already) {
      return already;
    }
    FragmentBuilder<ParagraphSlot<P, S>, Held<S>> all = null;
    Held<S> style = null;
    for (Paragraph<P, String, S> paragraph : source.getParagraphs()) {
      Held<S> first = new Held<>(paragraph.getStyleSpans().getStyleSpan(0).getStyle());
      List<String> segments = paragraph.getSegments();
      String text = segments.size() == 1 ? segments.get(0) : paragraph.getText();
      ParagraphSlot<P, S> slot =
          new ParagraphSlot<>(paragraph.getParagraphStyle(), text.isEmpty() ? first : null);
      if (all == null) {
        all = new FragmentBuilder<>(slot, first);
      } else {
        all.append("\n", style == null ? first : style).paragraphStyle(slot);
      }
      int at = 0;
      for (StyleSpan<S> span : paragraph.getStyleSpans()) {
        int end = Math.min(text.length(), at + span.getLength());
        style = new Held<>(span.getStyle());
        all.append(oneLine(text.substring(at, end)), style);
        at = end;
      }
    }
    return new FragmentDocument<>(requireNonNull(all).build());
  }

  static <P, S> FragmentDocument<P, S> of(String text, P paragraphStyle, S style) {
    ParagraphSlot<P, S> slot = new ParagraphSlot<>(paragraphStyle, new Held<>(style));

    return new FragmentDocument<>(Fragment.of(text, slot, new Held<>(style)));
  }

  private static String oneLine(String text) {
    if (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0) {
      throw new IllegalArgumentException("A paragraph cannot hold a line feed or carriage return");
    }
    return text;
  }

  @Override
  Fragment<ParagraphSlot<P, S>, Held<S>> content() {
    return fragment;
  }

  @Override
  public List<Paragraph<P, String, S>> getParagraphs() {
    return new AbstractList<>() {
      @Override
      public Paragraph<P, String, S> get(int index) {
        return getParagraph(index);
      }

      @Override
      public int size() {
        return fragment.paragraphCount();
      }
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (other instanceof FragmentDocument<?, ?> that && fragment.equals(that.fragment)) {
      return true;
    }
    return other instanceof StyledDocument<?, ?, ?> that
        && length() == that.length()
        && getParagraphs().equals(that.getParagraphs());
  }

  @Override
  public int hashCode() {
    return getParagraphs().hashCode();
  }

  @Override
  public String toString() {
    return getParagraphs().stream().map(Paragraph::toString).collect(Collectors.joining("\n"));
  }
}
