package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.Fragment;

/**
 * A footnote's mark, which carries the note. So the note moves, is copied and goes with its mark.
 * Equal footnotes are marks of one note, and notes are numbered in the order of their first marks.
 */
public final class Footnote extends Embed {
  private final String label;
  private final Fragment<ParagraphStyle, TextStyle> content;
  private final boolean endnote;

  /**
   * Makes a footnote.
   *
   * @param label tells it from other notes with the same words, and names it in a file
   * @param content the note
   */
  public Footnote(String label, Fragment<ParagraphStyle, TextStyle> content) {
    this(label, content, false);
  }

  private Footnote(String label, Fragment<ParagraphStyle, TextStyle> content, boolean endnote) {
    this.endnote = endnote;
    this.label = requireNonNull(label);
    this.content = requireNonNull(content);
  }

  /** Returns the name that a file knows it by. It is not shown. */
  public String label() {
    return label;
  }

  /** Returns the note. */
  public Fragment<ParagraphStyle, TextStyle> content() {
    return content;
  }

  /** Returns this with another note. */
  public Footnote withContent(Fragment<ParagraphStyle, TextStyle> other) {
    return new Footnote(label, other, endnote);
  }

  /** Returns whether the note goes at the end of the document, and is counted apart: i, ii, iii. */
  public boolean isEndnote() {
    return endnote;
  }

  /** Returns this as an endnote, or as a footnote. */
  public Footnote withEndnote(boolean on) {
    return new Footnote(label, content, on);
  }

  @Override
  public String plainText() {
    return content.text();
  }

  @Override
  long bytes() {
    return content.runs(0, content.length()).stream()
        .mapToLong(run -> 2L * run.length() + run.style().carriedBytes())
        .sum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Footnote that
        && endnote == that.endnote
        && label.equals(that.label)
        && content.equals(that.content);
  }

  @Override
  public int hashCode() {
    return Objects.hash(label, content);
  }

  @Override
  public String toString() {
    return (endnote ? "Endnote[" : "Footnote[") + label + ", " + content + "]";
  }
}
