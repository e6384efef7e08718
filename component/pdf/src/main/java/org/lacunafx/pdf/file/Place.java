package org.lacunafx.pdf.file;

/**
 * Where a link or a bookmark leads.
 *
 * @param page the number of the page's object
 * @param x points from its left edge
 * @param y points from its bottom edge
 */
public record Place(int page, double x, double y) {
  public Syntax destination() {
    return new Syntax("[").reference(page).add("/XYZ ").number(x).number(y).add("null]");
  }
}
