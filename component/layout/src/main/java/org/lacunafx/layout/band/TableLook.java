package org.lacunafx.layout.band;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Border;
import org.lacunafx.document.Container;
import org.lacunafx.document.Padding;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;

/** What a table's settings say of some of its rows: where their columns lie, and their borders. */
final class TableLook {
  /** In ems, for each column of a table that asks to be narrower. */
  private static final double LEAST_COLUMN = 0.5;

  private final RichDocument document;
  private final Table rows;
  private final Container first;

  TableLook(RichDocument document, Table rows) {
    this.document = document;
    this.rows = rows;
    this.first = containerOf(rows.cells().get(0));
  }

  /**
   * Returns where every line between and beside the columns is. Only on a page may a table outgrow
   * its room.
   */
  List<Double> edges(
      double left, double room, double overhang, LayoutSettings settings, double em) {
    double wanted =
        first
            .get(Setting.TABLE_WIDTH)
            .map(settings::length)
            .or(() -> first.get(Setting.TABLE_SHARE).map(share -> share * room))
            .orElse(Double.NaN);
    double asked = settings.length(first.get(Setting.TABLE_INDENT).orElse(0.0));
    double indent = settings.paper() ? asked : Math.max(0, asked);
    double most = settings.paper() ? room + overhang : room;
    double total =
        Double.isNaN(wanted)
            ? room - Math.min(indent, room / 2)
            : Math.min(most, Math.max(wanted, rows.columnCount() * LEAST_COLUMN * em));
    double start =
        left
            + switch (first.get(Setting.TABLE_ALIGNMENT).orElse(Alignment.START)) {
              case CENTER -> settings.snap((room - total) / 2);
              case END -> settings.snap(room - total);
              default -> settings.snap(Math.min(indent, most - total));
            };
    List<Double> widths = rows.columnWidths();
    double sum = widths.stream().mapToDouble(it -> it).sum();
    List<Double> edges = new ArrayList<>(List.of(start));
    double passed = 0;
    for (double width : widths) {
      passed += width;
      edges.add(start + settings.snap(total * passed / sum));
    }
    return edges;
  }

  /** Returns the padding that a cell's author has given, or else its table's. */
  Optional<Padding> paddingOf(Table.Cell cell) {
    return containerOf(cell).get(Setting.CELL_PADDING).or(() -> first.get(Setting.TABLE_PADDING));
  }

  /** Returns whether the theme draws the lines that a cell does not set itself. */
  boolean hasThemeLines() {
    return first.get(Setting.TABLE_BORDERS).isEmpty();
  }

  /** Returns a cell's four borders: its own, or else the table's for where it lies. */
  Map<Border.Side, Border> bordersOf(Table.Cell cell) {
    Map<Border.Side, Border> own = containerOf(cell).get(Setting.BORDERS).orElse(Map.of());
    if (hasThemeLines()) {
      return own;
    }
    boolean top = cell.row() == 0 && rows.cells().get(0).format().opens() == TableCell.Opens.TABLE;

    Map<Border.Side, Border> all = new EnumMap<>(Border.Side.class);
    inherit(all, Border.Side.TOP, top, Border.Side.BETWEEN_ROWS);
    inherit(all, Border.Side.BOTTOM, isAtFoot(cell), Border.Side.BETWEEN_ROWS);
    inherit(all, Border.Side.START, cell.column() == 0, Border.Side.BETWEEN_COLUMNS);
    inherit(
        all, Border.Side.END, cell.endColumn() == rows.columnCount(), Border.Side.BETWEEN_COLUMNS);
    all.putAll(own);
    return all;
  }

  boolean isAtFoot(Table.Cell cell) {
    return cell.endRow() == rows.rowCount()
        && !Table.continuesAt(document, rows.endParagraph(), rows.level());
  }

  private void inherit(
      Map<Border.Side, Border> all, Border.Side side, boolean outer, Border.Side inner) {
    all.put(
        side,
        first
            .get(Setting.TABLE_BORDERS)
            .orElseThrow()
            .getOrDefault(outer ? side : inner, Border.NONE));
  }

  Container containerOf(Table.Cell cell) {
    return rows.containerOf(cell, document);
  }
}
