package org.lacunafx.layout.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.layout.line.Sorted;

/** Knows where a document's sections end, so that no page has to look. */
final class SectionIndex {
  /**
   * A section and its paragraphs.
   *
   * @param end the paragraph after them, which for the last section is past any endnotes
   */
  record Stretch(int first, int end, Section section) {}

  private final RichDocument document;

  /** The paragraphs that end a section, in order. */
  private final List<Integer> ends = new ArrayList<>();

  private List<Stretch> stretches = List.of();

  SectionIndex(RichDocument document) {
    this.document = document;
    follow(0, 0, document.paragraphCount());
  }

  Stretch at(int paragraph) {
    return stretches.get(Sorted.lastAtMost(stretches, Stretch::first, paragraph));
  }

  /** Follows a change to some paragraphs, and returns whether any section is now another. */
  boolean follow(int first, int oldEnd, int newEnd) {
    ends.removeIf(it -> first <= it && it < oldEnd);
    ends.replaceAll(it -> it < first ? it : it + newEnd - oldEnd);
    for (int at = first; at < newEnd; at++) {
      ParagraphStyle style = document.paragraphStyle(at);
      if (!style.attributes().isEmpty() && Sections.endedBy(style).isPresent()) {
        ends.add(at);
      }
    }
    Collections.sort(ends);
    List<Stretch> all = new ArrayList<>();
    int start = 0;
    for (int end : ends) {
      boolean last = end == document.paragraphCount() - 1;
      add(
          all,
          start,
          last ? Integer.MAX_VALUE : end + 1,
          Sections.endedBy(document.paragraphStyle(end)).orElseThrow());
      start = end + 1;
    }
    if (start < document.paragraphCount()) {
      add(all, start, Integer.MAX_VALUE, Sections.last(document.properties()));
    }
    boolean changed = !sectionsOf(all).equals(sectionsOf(stretches));
    stretches = all;
    return changed;
  }

  private static List<Section> sectionsOf(List<Stretch> all) {
    return all.stream().map(Stretch::section).toList();
  }

  /** Whatever a file asks for, the text lies on the paper, and each column has some width. */
  private static Section usable(Section section) {
    Section.Margins asked = section.margins();
    double spare = Math.max(0, section.width() - PageSetter.LEAST_ROOM);
    double left = Math.max(0, Math.min(spare, asked.left()));
    double right = Math.max(0, Math.min(spare - left, asked.right()));
    double gap = Math.max(0, section.columnGap());
    int fit = 1 + (int) ((spare - left - right) / (PageSetter.LEAST_ROOM + gap));
    return section
        .withMargins(
            new Section.Margins(
                asked.top(), right, asked.bottom(), left, asked.header(), asked.footer()))
        .withColumns(Math.min(fit, section.columns()), gap);
  }

  /** A header or footer that a section does not give is that of the one before. */
  private static void add(List<Stretch> all, int first, int end, Section own) {
    Section section = usable(own);
    if (!all.isEmpty()) {
      for (Map.Entry<Section.Place, String> it :
          all.get(all.size() - 1).section.stories().entrySet()) {
        section =
            own.stories().containsKey(it.getKey())
                ? section
                : section.withStory(it.getKey(), it.getValue());
      }
    }
    all.add(new Stretch(first, end, section));
  }
}
