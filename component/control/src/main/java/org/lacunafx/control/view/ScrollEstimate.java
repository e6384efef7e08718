package org.lacunafx.control.view;

import java.util.List;
import org.lacunafx.document.RichDocument;

/** Guesses how far down a document a place is, in lines, from its offset and paragraph alone. */
record ScrollEstimate(Typesetter typesetter, Viewport viewport) {
  /** The share of the document above the view, and the share in it. */
  record Thumb(double above, double within) {
    double position() {
      return within >= 1 ? 0 : Math.min(1, above / (1 - within));
    }
  }

  Thumb thumb() {
    List<VisibleBand> shown = viewport.settle();
    double total = linesAbove(typesetter.document.paragraphCount());
    double top = linesAbove(shown.get(0), 0);
    return new Thumb(
        top / total, (linesAbove(shown.get(shown.size() - 1), viewport.height()) - top) / total);
  }

  /** Scrolls to where a thumb at a position, from 0 to 1, points. */
  void scrollTo(double position) {
    if (position >= 1) {
      viewport.scrollToEnd();
      return;
    }
    int count = typesetter.document.paragraphCount();
    double wanted = position * (1 - thumb().within) * linesAbove(count);
    int low = 0;
    for (int step = Integer.highestOneBit(count); step > 0; step /= 2) {
      low += low + step < count && linesAbove(low + step) <= wanted ? step : 0;
    }
    Band band = typesetter.bandAt(typesetter.hidden.shownUpTo(low));
    double start = linesAbove(band.firstParagraph());
    viewport.scrollInto(
        band, position <= 0 ? -1 : (wanted - start) / (linesAbove(typesetter.reach(band)) - start));
  }

  private double linesAbove(VisibleBand shown, double y) {
    double fraction = Math.max(0, Math.min(1, (y - shown.y()) / shown.band().height()));
    double start = linesAbove(shown.band().firstParagraph());
    return start + fraction * (linesAbove(typesetter.reach(shown.band())) - start);
  }

  private double linesAbove(int paragraph) {
    RichDocument document = typesetter.document;
    int offset =
        paragraph == document.paragraphCount()
            ? document.length()
            : document.paragraphStart(paragraph);
    double charactersPerLine = 2 * typesetter.settings().width() / typesetter.looks().em();
    return paragraph + (typesetter.settings().wrap() ? offset / charactersPerLine : 0);
  }
}
