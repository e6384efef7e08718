package org.lacunafx.control.view;

import javafx.geometry.Rectangle2D;
import org.lacunafx.document.Container;

/**
 * What shows that text is in a container: a quotation's bar, a block's box, an item's marker.
 *
 * @param container the container
 * @param level its place among the containers
 * @param first the first paragraph that this stands beside
 * @param bounds the bar, the box or the marker's square, in the band
 * @param begins whether the container begins here
 */
record Decoration(
    Container container, int level, ParagraphBox first, Rectangle2D bounds, boolean begins) {}
