package org.lacunafx.control.view;

import java.util.Comparator;
import java.util.List;
import javafx.geometry.Rectangle2D;
import org.lacunafx.control.layout.ParagraphLayout;
import org.lacunafx.document.Table;

/**
 * What is stacked to make a page: a paragraph, or a table row with any rows that merged cells tie
 * to it.
 *
 * @param paragraphs its paragraphs, in the order of the text
 * @param cells its cells, if it is part of a table
 * @param height its height, spacing included
 */
record Band(List<ParagraphBox> paragraphs, List<CellBox> cells, double height) {
  /** A cell and its edges. */
  record CellBox(Table.Cell cell, Rectangle2D bounds) {}

  int firstParagraph() {
    return paragraphs.get(0).paragraph().index();
  }

  int endParagraph() {
    return firstParagraph() + paragraphs.size();
  }

  int start() {
    return paragraphs.get(0).paragraph().start();
  }

  int end() {
    return paragraphs.get(paragraphs.size() - 1).paragraph().end();
  }

  ParagraphBox holding(int offset) {
    return paragraphs.get(
        ParagraphLayout.lastAtMost(paragraphs, it -> it.paragraph().start(), offset));
  }

  List<ParagraphBox> paragraphsOf(CellBox box) {
    return paragraphs.subList(
        box.cell.firstParagraph() - firstParagraph(), box.cell.endParagraph() - firstParagraph());
  }

  /** Returns the paragraph under a point, or the nearest. */
  ParagraphBox paragraphAt(double x, double y) {
    List<ParagraphBox> stack =
        cells.stream()
            .min(Comparator.comparingDouble(box -> distance(box.bounds, x, y)))
            .map(this::paragraphsOf)
            .orElse(paragraphs);
    return stack.get(ParagraphLayout.lastAtMost(stack, it -> it.room().getMinY(), y));
  }

  Spot spotAt(double x, double y) {
    ParagraphBox placed = paragraphAt(x, y);
    return placed.spotOn(placed.lineAt(y), x);
  }

  private static double distance(Rectangle2D box, double x, double y) {
    return Math.max(0, Math.max(box.getMinX() - x, x - box.getMaxX()))
        + Math.max(0, Math.max(box.getMinY() - y, y - box.getMaxY()));
  }
}
