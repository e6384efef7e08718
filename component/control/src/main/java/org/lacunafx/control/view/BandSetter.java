package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.Rectangle2D;
import org.lacunafx.document.Border;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;
import org.lacunafx.editing.Selections;

/** Sets one band. A table's columns share its width, and a cell may hold tables of its own. */
final class BandSetter {
  /** Knows what a paragraph's neighbours mean for it, and breaks it into lines. */
  interface Paragraphs {
    boolean hasWordStyles();

    Margins marginsOf(int paragraph);

    Frame frameOf(int paragraph);

    /** Returns the bands of what was deleted above the first paragraph of a band. */
    List<Band> deletedAbove(int paragraph);

    ParagraphBox place(
        int index,
        boolean beginsBand,
        Rectangle2D room,
        Enclosure.Inset inset,
        Indentation indentation,
        TableCell cell);
  }

  /** A strip that paragraphs and tables are stacked in: the page, or the inside of a cell. */
  private record Strip(double left, double width, int level, int depth, TableCell cell) {}

  // In ems.
  private static final double SIDE_PADDING = 0.5;
  private static final double END_PADDING = 0.3;
  private static final double AROUND_TABLE = 0.5;

  /** A word processor leaves the room above and below a table's text to its paragraphs. */
  private static final double CLOSE_TABLE = 0.4;

  private final RichDocument document;
  private final Looks looks;
  private final Paragraphs typesetter;
  private final LayoutSettings settings;
  private final double em;
  private final List<ParagraphBox> paragraphs = new ArrayList<>();
  private final List<Band.CellBox> cells = new ArrayList<>();
  private final List<Decoration> decorations = new ArrayList<>();

  BandSetter(RichDocument document, Looks looks, LayoutSettings settings, Paragraphs typesetter) {
    this.typesetter = typesetter;
    this.document = document;
    this.looks = looks;
    this.settings = settings;
    this.em = looks.em();
  }

  Band set(int paragraph, double width) {
    Strip page = new Strip(0, width, 0, 0, TableCell.PLAIN);
    int level = Selections.cellFrom(document.paragraphStyle(paragraph), 0);
    Table rows = level < 0 ? null : Table.rowsAt(document, paragraph, level).orElseThrow();
    List<Band> deleted = typesetter.deletedAbove(rows == null ? paragraph : rows.firstParagraph());
    double top = Band.heightOf(deleted);
    double height = rows == null ? paragraph(paragraph, page, top) : rows(rows, page, top);
    decorations.sort(Comparator.comparingInt(Decoration::level));
    cells.sort(Comparator.comparingInt(box -> box.rows().level()));
    return new Band(paragraphs, cells, decorations, deleted, height);
  }

  /** Returns where the paragraph's room ends. */
  private double paragraph(int index, Strip strip, double top) {
    ParagraphStyle style = document.paragraphStyle(index);
    Margins margins = typesetter.marginsOf(index);
    Frame frame = typesetter.frameOf(index);
    boolean exact = typesetter.hasWordStyles() || Indents.areExact(style);
    Enclosure enclosure =
        new Enclosure(
            document,
            index,
            index + 1,
            strip.level,
            style.containers().size(),
            strip.width,
            step(exact),
            looks);
    Enclosure.Inset around = enclosure.inset();
    double rest = around.start();
    double first = rest;
    double end = around.end();
    if (exact) {
      Indents indents = Indents.of(style);
      boolean hangsOutside = style.listItem().isPresent() && Indentation.labelledLevel(style) < 0;
      rest += settings.pixels(indents.start() - Indents.STEP * stepsIn(style));
      first = rest + (hangsOutside ? 0 : settings.pixels(indents.firstLine()));
      end += Math.max(0, settings.pixels(indents.end()));
    }
    double least = (exact ? enclosure.clearance() : 0) + frame.inset(Border.Side.START, settings);
    double edge = Math.rint(Math.max(least, Math.min(first, rest)));
    Enclosure.Inset inset =
        new Enclosure.Inset(
            edge + margins.side(),
            Math.rint(Math.max(end, around.end() + frame.inset(Border.Side.END, settings)))
                + margins.side(),
            margins.above() + around.top() + frame.inset(Border.Side.TOP, settings) + margins.top(),
            margins.bottom()
                + frame.inset(Border.Side.BOTTOM, settings)
                + around.bottom()
                + margins.below());
    Indentation indentation =
        exact
            ? new Indentation(
                Math.max(0, Math.rint(first) - edge), Math.max(0, Math.rint(rest) - edge), true)
            : Indentation.OF_THEME;
    ParagraphBox box =
        typesetter.place(
            index,
            paragraphs.isEmpty(),
            new Rectangle2D(strip.left, top, strip.width, 0),
            inset,
            indentation,
            strip.cell);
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

  private double step(boolean exact) {
    return exact ? settings.pixels(Indents.STEP) : 0;
  }

  /** Counts the containers that an enclosure has made room for, and that exact indents include. */
  private static int stepsIn(ParagraphStyle style) {
    return (style.quote() ? 1 : 0)
        + style.listItem().map(it -> it.depth() + 1).orElse(0)
        + style.indent();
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
            step(typesetter.hasWordStyles()),
            looks);
    Enclosure.Inset inset = enclosure.inset();
    double scale = typesetter.hasWordStyles() ? CLOSE_TABLE * em : em;
    double around = Math.rint((strip.depth == 0 ? AROUND_TABLE : END_PADDING) * scale);
    double padding = Math.rint(END_PADDING * scale);
    boolean opens = rows.cells().get(0).format().opens() == TableCell.Opens.TABLE;
    double outerTop = top + (opens ? around : 0);
    TableLook look = new TableLook(document, rows);
    List<Double> columns =
        look.edges(
            strip.left + inset.start(),
            Math.max(1, strip.width - inset.start() - inset.end() - 1),
            settings,
            em);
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
      cells.add(new Band.CellBox(cell, bounds, rows, columns, strip.depth, look));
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
}
