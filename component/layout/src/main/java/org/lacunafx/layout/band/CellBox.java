package org.lacunafx.layout.band;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacunafx.document.Border;
import org.lacunafx.document.Container;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.layout.line.Rect;

/**
 * A cell in its band.
 *
 * @param cell the cell
 * @param bounds its edges
 * @param grid the rows that are tied to it
 * @param container its settings
 * @param borders its own, or else its table's for where it lies
 * @param goesOn whether it reaches on into the next band
 */
public record CellBox(
    Table.Cell cell,
    Rect bounds,
    Grid grid,
    Container container,
    Map<Border.Side, Border> borders,
    boolean goesOn) {
  /**
   * A row, with any that merged cells tie to it.
   *
   * @param level the place of its cells among their paragraphs' containers
   * @param depth how many cells it lies inside
   * @param columns where every line between and beside the columns is, from the left
   * @param themeLines whether the theme draws the lines that a cell does not set itself
   */
  public record Grid(
      int firstParagraph,
      int endParagraph,
      int level,
      int depth,
      List<Double> columns,
      boolean themeLines) {}

  public <T> Optional<T> get(Setting<T> setting) {
    return container.get(setting);
  }

  public int level() {
    return grid.level;
  }

  public int depth() {
    return grid.depth;
  }

  public boolean holds(int paragraph) {
    return cell.firstParagraph() <= paragraph && paragraph < cell.endParagraph();
  }

  CellBox moved(Shift shift) {
    int later = shift.paragraphs();
    return new CellBox(
        new Table.Cell(
            cell.row(),
            cell.column(),
            cell.rowSpan(),
            cell.columnSpan(),
            cell.firstParagraph() + later,
            cell.endParagraph() + later,
            cell.format()),
        bounds.moved(0, shift.down()),
        new Grid(
            grid.firstParagraph + later,
            grid.endParagraph + later,
            grid.level,
            grid.depth,
            grid.columns,
            grid.themeLines),
        container,
        borders,
        goesOn);
  }
}
