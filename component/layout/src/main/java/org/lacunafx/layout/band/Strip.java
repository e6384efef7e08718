package org.lacunafx.layout.band;

import org.lacunafx.document.TableCell;

/**
 * What paragraphs and tables are stacked in: the page, or the inside of a cell.
 *
 * @param level how many of a paragraph's containers lie outside it
 * @param depth how many of those are cells
 */
record Strip(double left, double width, int level, int depth, TableCell cell) {}
