package org.lacunafx.control.view;

import java.util.List;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Rect;

/** How far a view is scrolled across. Its range is that of the widest thing that it has shown. */
final class Sideways {
  private double scrolled;
  private double widest;

  double scrolled() {
    return scrolled;
  }

  double most(double room) {
    return Math.max(0, widest - room);
  }

  void scrollBy(double distance) {
    scrolled += distance;
  }

  /** Scrolls as little as will show a place, with a margin before it. */
  void reveal(double x, double room, double margin) {
    scrolled = Math.max(x - room, Math.min(scrolled, x - margin));
  }

  void keepWithin(double most) {
    scrolled = Math.rint(Math.max(0, Math.min(scrolled, most)));
  }

  void forgetWidths() {
    widest = 0;
  }

  void note(double width) {
    widest = Math.max(widest, width);
  }

  void note(List<VisibleBand> bands, Rect view, Typesetter typesetter) {
    for (VisibleBand shown : bands) {
      for (ParagraphBox it : shown.paragraphs(view)) {
        boolean hasFoldMarker = typesetter.hidden.hides(it.paragraph().index() + 1);
        note(it.x() + it.layout().width() + (hasFoldMarker ? 2 * typesetter.looks().em() : 0));
      }
    }
  }
}
