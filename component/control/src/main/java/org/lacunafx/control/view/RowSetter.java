package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Rectangle2D;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;

/** Sets the rows of a table that merged cells tie together. Columns share the width of the text. */
final class RowSetter {
  // In ems.
  private static final double SIDE_PADDING = 0.5;
  private static final double END_PADDING = 0.3;
  private static final double AROUND_TABLE = 0.5;

  private final Typesetter typesetter;
  private final Table rows;
  private final double em;
  private final double[] columnEdges;
  private final double[] rowEdges;

  RowSetter(Typesetter typesetter, Table rows) {
    this.typesetter = typesetter;
    this.rows = rows;
    this.em = typesetter.looks().em();
    this.columnEdges = edges(rows.columnWidths(), typesetter.settings().width() - 1);
    this.rowEdges = new double[rows.rowCount() + 1];
  }

  static double[] edges(List<Double> widths, double total) {
    double sum = widths.stream().mapToDouble(it -> it).sum();
    double[] edges = new double[widths.size() + 1];
    double passed = 0;
    for (int column = 0; column < widths.size(); column++) {
      passed += widths.get(column);
      edges[column + 1] = Math.rint(total * passed / sum);
    }
    return edges;
  }

  Band set() {
    double padding = Math.rint(END_PADDING * em);
    double around = Math.rint(AROUND_TABLE * em);
    rowEdges[0] = rows.cells().get(0).format().opens() == TableCell.Opens.TABLE ? around : 0;
    List<ParagraphBox> paragraphs = new ArrayList<>();
    for (int row = 0; row < rows.rowCount(); row++) {
      for (Table.Cell cell : rows.row(row)) {
        double bottom = fill(cell, rowEdges[row] + padding, paragraphs) + padding;
        rowEdges[cell.endRow()] = Math.max(rowEdges[cell.endRow()], bottom);
      }
      rowEdges[row + 1] = Math.max(rowEdges[row + 1], rowEdges[row] + Math.rint(em));
    }
    List<Band.CellBox> cells =
        rows.cells().stream().map(cell -> new Band.CellBox(cell, boundsOf(cell))).toList();
    double below =
        Table.continuesAt(typesetter.document, rows.endParagraph(), rows.level()) ? 0 : 2 * around;
    return new Band(paragraphs, cells, rowEdges[rows.rowCount()] + below);
  }

  private double fill(Table.Cell cell, double top, List<ParagraphBox> paragraphs) {
    double full = columnEdges[cell.endColumn()] - columnEdges[cell.column()];
    double padding = Math.rint(Math.min(SIDE_PADDING * em, full / 6));
    double y = top;
    for (int at = cell.firstParagraph(); at < cell.endParagraph(); at++) {
      ParagraphBox placed =
          typesetter.place(
              at,
              columnEdges[cell.column()] + padding,
              y,
              Math.max(1, full - 2 * padding),
              cell.format());
      paragraphs.add(placed);
      y = placed.room().getMaxY();
    }
    return y;
  }

  private Rectangle2D boundsOf(Table.Cell cell) {
    double left = columnEdges[cell.column()];
    double top = rowEdges[cell.row()];
    return new Rectangle2D(
        left, top, columnEdges[cell.endColumn()] - left, rowEdges[cell.endRow()] - top);
  }
}
