package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.Rectangle2D;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;
import org.lacunafx.editing.Selections;

/** Sets one band. A table's columns share its width, and a cell may hold tables of its own. */
final class BandSetter {
  /** Breaks a paragraph into lines, inside some room of which it does not yet know the bottom. */
  interface Paragraphs {
    ParagraphBox place(
        int index, double left, double top, double width, Enclosure.Inset inset, TableCell cell);
  }

  /** A strip that paragraphs and tables are stacked in: the page, or the inside of a cell. */
  private record Strip(double left, double width, int level, int depth, TableCell cell) {}

  // In ems.
  private static final double SIDE_PADDING = 0.5;
  private static final double END_PADDING = 0.3;
  private static final double AROUND_TABLE = 0.5;

  private final RichDocument document;
  private final Looks looks;
  private final Paragraphs lines;
  private final double em;
  private final List<ParagraphBox> paragraphs = new ArrayList<>();
  private final List<Band.CellBox> cells = new ArrayList<>();
  private final List<Decoration> decorations = new ArrayList<>();

  BandSetter(RichDocument document, Looks looks, Paragraphs lines) {
    this.document = document;
    this.looks = looks;
    this.lines = lines;
    this.em = looks.em();
  }

  Band set(int paragraph, double width) {
    Strip page = new Strip(0, width, 0, 0, TableCell.PLAIN);
    int level = Selections.cellFrom(document.paragraphStyle(paragraph), 0);
    double height =
        level < 0
            ? paragraph(paragraph, page, 0)
            : rows(Table.rowsAt(document, paragraph, level).orElseThrow(), page, 0);
    decorations.sort(Comparator.comparingInt(Decoration::level));
    cells.sort(Comparator.comparingInt(box -> box.rows().level()));
    return new Band(paragraphs, cells, decorations, height);
  }

  /** Returns where the paragraph's room ends. */
  private double paragraph(int index, Strip strip, double top) {
    ParagraphStyle style = document.paragraphStyle(index);
    Margins margins =
        looks.marginsOf(
            document.joinsNext(index - 1) ? document.paragraphStyle(index - 1) : null,
            style,
            document.joinsNext(index) ? document.paragraphStyle(index + 1) : null);
    Enclosure enclosure =
        new Enclosure(
            document, index, index + 1, strip.level, style.containers().size(), strip.width, looks);
    Enclosure.Inset around = enclosure.inset();
    Enclosure.Inset inset =
        new Enclosure.Inset(
            around.start() + margins.side(),
            around.end() + margins.side(),
            margins.above() + around.top() + margins.top(),
            margins.bottom() + around.bottom() + margins.below());
    ParagraphBox box = lines.place(index, strip.left, top, strip.width, inset, strip.cell);
    paragraphs.add(box);
    double bottom = box.room().getMaxY();
    enclosure.decorate(
        box,
        box.room(),
        top + margins.above(),
        bottom - margins.below(),
        box.layout().rightToLeft(),
        decorations);
    return bottom;
  }

  /** Returns where the rows' room ends. */
  private double rows(Table rows, Strip strip, double top) {
    Enclosure enclosure =
        new Enclosure(
            document,
            rows.firstParagraph(),
            rows.endParagraph(),
            strip.level,
            rows.level(),
            strip.width,
            looks);
    Enclosure.Inset inset = enclosure.inset();
    double around = Math.rint((strip.depth == 0 ? AROUND_TABLE : END_PADDING) * em);
    double padding = Math.rint(END_PADDING * em);
    boolean opens = rows.cells().get(0).format().opens() == TableCell.Opens.TABLE;
    double outerTop = top + (opens ? around : 0);
    List<Double> columns =
        edges(
            rows.columnWidths(),
            strip.left + inset.start(),
            Math.max(1, strip.width - inset.start() - inset.end() - 1));
    double[] rowEdges = new double[rows.rowCount() + 1];
    rowEdges[0] = outerTop + inset.top();
    int firstBox = paragraphs.size();
    for (int row = 0; row < rows.rowCount(); row++) {
      for (Table.Cell cell : rows.row(row)) {
        double full = columns.get(cell.endColumn()) - columns.get(cell.column());
        double side = Math.rint(Math.min(SIDE_PADDING * em, full / 6));
        Strip inside =
            new Strip(
                columns.get(cell.column()) + side,
                Math.max(1, full - 2 * side),
                rows.level() + 1,
                strip.depth + 1,
                cell.format());
        rowEdges[cell.endRow()] =
            Math.max(
                rowEdges[cell.endRow()], fill(cell, inside, rowEdges[row] + padding) + padding);
      }
      rowEdges[row + 1] = Math.max(rowEdges[row + 1], rowEdges[row] + Math.rint(em));
    }
    for (Table.Cell cell : rows.cells()) {
      double left = columns.get(cell.column());
      double cellTop = rowEdges[cell.row()];
      Rectangle2D bounds =
          new Rectangle2D(
              left,
              cellTop,
              columns.get(cell.endColumn()) - left,
              rowEdges[cell.endRow()] - cellTop);
      cells.add(new Band.CellBox(cell, bounds, rows, columns, strip.depth));
    }
    double outerBottom = rowEdges[rows.rowCount()] + inset.bottom();
    boolean goesOn = Table.continuesAt(document, rows.endParagraph(), rows.level());
    double bottom = outerBottom + (goesOn ? 0 : strip.depth == 0 ? 2 * around : around);
    enclosure.decorate(
        paragraphs.get(firstBox),
        new Rectangle2D(strip.left, top, strip.width, bottom - top),
        outerTop,
        outerBottom,
        false,
        decorations);
    return bottom;
  }

  private double fill(Table.Cell cell, Strip inside, double top) {
    double y = top;
    for (int at = cell.firstParagraph(); at < cell.endParagraph(); ) {
      Table table =
          Table.at(document, at, Selections.cellFrom(document.paragraphStyle(at), inside.level))
              .orElse(null);
      y = table == null ? paragraph(at, inside, y) : rows(table, inside, y);
      at = table == null ? at + 1 : table.endParagraph();
    }
    return y;
  }

  private static List<Double> edges(List<Double> widths, double left, double total) {
    double sum = widths.stream().mapToDouble(it -> it).sum();
    List<Double> edges = new ArrayList<>(List.of(left));
    double passed = 0;
    for (double width : widths) {
      passed += width;
      edges.add(left + Math.rint(total * passed / sum));
    }
    return edges;
  }
}
