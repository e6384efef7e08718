package org.lacunafx.layout.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lacunafx.document.Section;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.Rect;

/**
 * The room that headers and footers leave for the text. That is all that a page takes from them, so
 * most edits to one spoil no page.
 */
final class Frames {
  /** Where the text starts and ends, and what floats into it from the margins. */
  record Frame(double top, double floor, List<Rect> obstacles) {}

  private record Kind(Section section, Section.Place header) {}

  private final Typesetter typesetter;
  private final Notes notes;
  private final Map<Kind, Frame> known = new HashMap<>();

  Frames(Typesetter typesetter, Notes notes) {
    this.typesetter = typesetter;
    this.notes = notes;
  }

  Frame of(Section section, Section.Place header) {
    return known.computeIfAbsent(new Kind(section, header), this::measure);
  }

  /** Returns whether all that were asked for are still right. */
  boolean hold() {
    return known.entrySet().stream().allMatch(it -> it.getValue().equals(measure(it.getKey())));
  }

  void forget() {
    known.clear();
  }

  private Frame measure(Kind kind) {
    Section section = kind.section;
    Section.Margins margins = section.margins();
    double top = Math.abs(margins.top());
    double bottom = section.height() - Math.abs(margins.bottom());
    List<Rect> obstacles = new ArrayList<>();
    for (Furniture it : Furniture.of(section, kind.header, Map.of(), typesetter, notes)) {
      // A negative margin is one that no header moves.
      if (it.key() != null && it.place().isHeader() && margins.top() >= 0) {
        top = Math.max(top, Math.min(section.height() * 0.6, it.box().bottom()));
      } else if (it.key() != null && !it.place().isHeader() && margins.bottom() >= 0) {
        bottom = Math.min(bottom, Math.max(section.height() * 0.7, it.box().y()));
      }
      Obstacles.of(it.floats()).stream()
          .filter(box -> box.height() < section.height() / 4)
          .forEach(obstacles::add);
    }
    top = Math.max(0, Math.min(top, section.height() - PageSetter.LEAST_ROOM));
    return new Frame(top, Math.max(bottom, top + PageSetter.LEAST_ROOM), obstacles);
  }
}
