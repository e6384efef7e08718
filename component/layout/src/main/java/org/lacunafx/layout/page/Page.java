package org.lacunafx.layout.page;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Section;
import org.lacunafx.layout.line.Look;
import org.lacunafx.layout.line.Rect;

/**
 * One page, without its header and footer, which depend on how many pages there are. Lengths are in
 * points.
 */
public final class Page {
  /**
   * As much of a footnote as is on the page.
   *
   * @param number what stands before it, which is nothing if it began on an earlier page
   * @param look that of the number
   */
  public record Note(Footnote note, String number, Look look, List<Slice> slices) {
    public Rect bounds() {
      Rect first = slices.get(0).bounds();
      return Rect.between(
          first.x(), first.y(), first.right(), slices.get(slices.size() - 1).bounds().bottom());
    }
  }

  final Start start;
  final Section section;
  final int number;

  /** Where its header comes from, or null if it is left blank before an odd or even page. */
  final Section.@Nullable Place header;

  // Filled in while it is set.
  final List<Slice> slices = new ArrayList<>();
  final List<Floating> floats = new ArrayList<>();
  final List<Note> notes = new ArrayList<>();
  final List<Rect> rules = new ArrayList<>();
  @Nullable Start next;

  /** The last paragraph that it depends on. */
  int reach;

  /** Whether its text has a page field. */
  boolean hasFields;

  Page(Start start, Section section, int number, Section.@Nullable Place header) {
    this.start = start;
    this.section = section;
    this.number = number;
    this.header = header;
    reach = start.cursor().paragraph();
  }

  /** Returns its section, with the headers and footers that it takes over from earlier ones. */
  public Section section() {
    return section;
  }

  /** Returns its number, as a field shows it. */
  public String label() {
    return section.pageNumbers().format().format(number);
  }

  /** Returns its text, with any repeated rows, in the order of reading. */
  public List<Slice> slices() {
    return slices;
  }

  public List<Floating> floats() {
    return floats;
  }

  public List<Note> notes() {
    return notes;
  }

  /** Returns the short lines above its notes. */
  public List<Rect> rules() {
    return rules;
  }

  /** Returns the paragraph that its text starts in. For endnotes, that is past the last. */
  public int firstParagraph() {
    return start.cursor().paragraph();
  }

  public boolean isFirst() {
    return start.equals(Start.FIRST);
  }

  public boolean isLast() {
    return next == null;
  }

  /** Returns the slices of the band that holds a paragraph of the main text. */
  public List<Slice> slicesOf(int paragraph) {
    return slices.stream()
        .filter(it -> it.isMain() && it.paragraph() <= paragraph && paragraph < it.end())
        .toList();
  }
}
