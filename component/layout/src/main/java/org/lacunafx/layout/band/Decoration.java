package org.lacunafx.layout.band;

import org.lacunafx.document.Container;
import org.lacunafx.layout.line.Rect;

/**
 * What shows that text is in a container: a quotation's bar, a block's box, an item's marker.
 *
 * @param container the container
 * @param level its place among the containers
 * @param first the first paragraph that this stands beside
 * @param bounds the bar, the box or the marker's square, in the band
 * @param begins whether the container begins here
 * @param label an item's number, as it is written
 */
public record Decoration(
    Container container, int level, ParagraphBox first, Rect bounds, boolean begins, String label) {
  Decoration moved(Shift shift) {
    return new Decoration(
        container, level, first.moved(shift), bounds.moved(0, shift.down()), begins, label);
  }
}
