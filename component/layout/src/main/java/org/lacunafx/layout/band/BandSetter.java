package org.lacunafx.layout.band;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Border;
import org.lacunafx.document.Indents;
import org.lacunafx.document.Padding;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;
import org.lacunafx.layout.line.Rect;

/** Sets one band. A table's columns share its width, and a cell may hold tables of its own. */
final class BandSetter {
  /** How much of the band has been set. */
  private record Counts(int pieces, int cells, int decorations) {}

  /** A cell's share of the band, and where that ends. */
  private record Filled(Table.Cell cell, Counts from, Counts to, double bottom) {}

  /** How many points a table may reach into a page's margin. */
  private static final double OVERHANG = 54;

  // In ems.
  private static final double SIDE_PADDING = 0.5;
  private static final double END_PADDING = 0.3;
  private static final double AROUND_TABLE = 0.5;

  /** A word processor leaves the room above and below a table's text to its paragraphs. */
  private static final double CLOSE_TABLE = 0.4;

  private final RichDocument document;
  private final Looks looks;
  private final ParagraphSetter setter;
  private final Room room;

  /** Whether every indent and tab is in points, so that they line up. */
  private final boolean inPoints;

  private final LayoutSettings settings;
  private final double em;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<CellBox> cells = new ArrayList<>();
  private final List<Decoration> decorations = new ArrayList<>();

  /** False for a stretch that comes after other text of its row. */
  private final boolean fromStart;

  BandSetter(ParagraphSetter setter, Room room) {
    this(setter, room, true);
  }

  private BandSetter(ParagraphSetter setter, Room room, boolean fromStart) {
    this.setter = setter;
    this.room = room;
    this.fromStart = fromStart;
    document = setter.document;
    looks = setter.typecase.looks;
    settings = looks.settings;
    em = looks.em();
    inPoints = setter.wordStyles;
  }

  /** Sets a paragraph, or the rows that it begins, under the bands of what was deleted above. */
  Band set(int paragraph, @Nullable Rows rows, List<Band> deleted) {
    Strip page = new Strip(0, room.width(), 0, 0, TableCell.PLAIN);
    double top = Band.heightOf(deleted);
    double height = rows == null ? paragraph(paragraph, page, top) : rows(rows, page, top);
    Object likeness =
        rows == null && deleted.isEmpty()
            ? Likeness.of(pieces.get(0).first(), decorations)
            : new Object();
    return new Band(pieces, cells, decorations, deleted, room.width(), height, likeness);
  }

  /** Sets a stretch of a long cell as a band. */
  private Band set(Stretches.Place place, Table.Cell cell) {
    int end = Math.min(cell.endParagraph(), setter.stretches.endFor(place));
    double height = stack(place.first(), end, cell, place.strip(), 0);
    return new Band(pieces, cells, decorations, List.of(), room.width(), height, new Object());
  }

  /** Returns where the paragraph's room ends. */
  private double paragraph(int index, Strip strip, double top) {
    ParagraphStyle style = document.paragraphStyle(index);
    boolean exact = inPoints || Indents.areExact(style);
    Enclosure enclosure =
        new Enclosure(
            document,
            index,
            index + 1,
            strip.level(),
            style.containers().size(),
            strip.width(),
            step(exact),
            looks);
    ParagraphSetter.Slot slot =
        slotOf(
            index, new Rect(strip.left(), top, strip.width(), 0), enclosure, exact, strip.cell());
    ParagraphBox box = setter.place(index, slot, room);
    pieces.add(box);
    double bottom = box.room().bottom();
    enclosure.decorate(
        box,
        box.room(),
        top + slot.margins().above(),
        bottom - slot.margins().below(),
        box.layout().rightToLeft(),
        labelsOf(index),
        decorations);
    return bottom;
  }

  private ParagraphSetter.Slot slotOf(
      int index, Rect box, Enclosure enclosure, boolean exact, TableCell cell) {
    ParagraphStyle style = document.paragraphStyle(index);
    Margins margins = setter.marginsOf(index);
    Frame frame = setter.frameOf(index);
    Enclosure.Inset around = enclosure.inset();
    double rest = around.start();
    double first = rest;
    double end = around.end();
    if (exact) {
      Indents indents = Indents.of(style);
      boolean hangsOutside = style.listItem().isPresent() && Indentation.labelledLevel(style) < 0;
      rest += settings.length(indents.start() - Indents.STEP * stepsIn(style));
      first = rest + (hangsOutside ? 0 : settings.length(indents.firstLine()));
      end += settings.length(settings.paper() ? indents.end() : Math.max(0, indents.end()));
    }
    double least = (exact ? enclosure.clearance() : 0) + frame.inset(Border.Side.START, settings);
    double edge = settings.snap(Math.max(least, Math.min(first, rest)));
    Enclosure.Inset inset =
        new Enclosure.Inset(
            edge + margins.side(),
            settings.snap(
                    settings.paper()
                        ? end
                        : Math.max(end, around.end() + frame.inset(Border.Side.END, settings)))
                + margins.side(),
            margins.above() + around.top() + frame.inset(Border.Side.TOP, settings) + margins.top(),
            margins.bottom()
                + frame.inset(Border.Side.BOTTOM, settings)
                + around.bottom()
                + margins.below());
    Indentation indentation =
        exact
            ? new Indentation(
                Math.max(0, settings.snap(first) - edge),
                Math.max(0, settings.snap(rest) - edge),
                true)
            : Indentation.OF_THEME;
    return new ParagraphSetter.Slot(box, inset, indentation, margins, frame, cell, beginsBand());
  }

  private double step(boolean exact) {
    return exact ? settings.length(Indents.STEP) : 0;
  }

  /** Counts the containers that an enclosure has made room for, and that exact indents include. */
  private static int stepsIn(ParagraphStyle style) {
    return (style.quote() ? 1 : 0)
        + style.listItem().map(it -> it.depth() + 1).orElse(0)
        + style.indent();
  }

  /** Returns where the rows' room ends. */
  private double rows(Rows part, Strip strip, double top) {
    Table rows = part.table();
    Enclosure enclosure =
        new Enclosure(
            document,
            part.firstParagraph(),
            part.endParagraph(),
            strip.level(),
            rows.level(),
            strip.width(),
            step(inPoints),
            looks);
    Enclosure.Inset inset = enclosure.inset();
    double scale = !inPoints ? em : settings.paper() ? 0 : CLOSE_TABLE * em;
    double around = settings.snap((strip.depth() == 0 ? AROUND_TABLE : END_PADDING) * scale);
    boolean opens = rows.row(part.top()).get(0).format().opens() == TableCell.Opens.TABLE;
    double outerTop = top + (opens ? around : 0);
    TableLook look = new TableLook(document, rows);
    List<Double> columns =
        look.edges(
            strip.left() + inset.start(),
            Math.max(1, strip.width() - inset.start() - inset.end() - (settings.paper() ? 0 : 1)),
            strip.depth() == 0 ? OVERHANG : 0,
            settings,
            em);
    int firstPiece = pieces.size();
    double[] rowEdges = fill(part, look, columns, strip, outerTop + inset.top());
    CellBox.Grid grid =
        new CellBox.Grid(
            rows.firstParagraph(),
            rows.endParagraph(),
            rows.level(),
            strip.depth(),
            columns,
            look.hasThemeLines());
    for (Table.Cell cell : part.cells()) {
      double left = columns.get(cell.column());
      double cellTop = rowEdges[part.edge(cell.row())];
      Rect bounds =
          new Rect(
              left,
              cellTop,
              columns.get(cell.endColumn()) - left,
              rowEdges[part.edge(cell.endRow())] - cellTop);
      cells.add(
          new CellBox(
              cell,
              bounds,
              grid,
              look.containerOf(cell),
              look.bordersOf(cell),
              cell.endRow() > part.bottom()));
    }
    double outerBottom = rowEdges[rowEdges.length - 1] + inset.bottom();
    boolean goesOn = Table.continuesAt(document, part.endParagraph(), rows.level());
    double bottom = outerBottom + (goesOn ? 0 : strip.depth() == 0 ? 2 * around : around);
    enclosure.decorate(
        pieces.get(firstPiece).first(),
        new Rect(strip.left(), top, strip.width(), bottom - top),
        outerTop,
        outerBottom,
        false,
        labelsOf(part.firstParagraph()),
        decorations);
    return bottom;
  }

  /** Sets the cells' text, and returns where every line between, above and below the rows is. */
  private double[] fill(Rows part, TableLook look, List<Double> columns, Strip strip, double top) {
    Table rows = part.table();
    double[] edges = new double[part.bottom() - part.top() + 1];
    edges[0] = top;
    List<Filled> filled = new ArrayList<>();
    for (int row = 0; row < edges.length - 1; row++) {
      double least = settings.paper() ? 1 : settings.snap(em);
      for (Table.Cell cell : rows.row(part.top() + row)) {
        double full = columns.get(cell.endColumn()) - columns.get(cell.column());
        Padding padding = paddingOf(cell, look, full);
        Strip inside =
            new Strip(
                columns.get(cell.column()) + padding.start(),
                Math.max(1, full - padding.start() - padding.end()),
                rows.level() + 1,
                strip.depth() + 1,
                cell.format());
        Counts before = counts();
        double end = fill(cell, inside, edges[row] + padding.top()) + padding.bottom();
        filled.add(new Filled(cell, before, counts(), end));
        edges[part.edge(cell.endRow())] = Math.max(edges[part.edge(cell.endRow())], end);
        least =
            Math.max(
                least,
                settings.paper() ? look.containerOf(cell).get(Setting.ROW_HEIGHT).orElse(0.0) : 0);
      }
      edges[row + 1] = Math.max(edges[row + 1], edges[row] + least);
    }
    boolean cut = isCut(top, edges[edges.length - 1]);
    for (Filled it : filled) {
      double bottom = edges[part.edge(it.cell.endRow())];
      if (!cut && bottom - edges[part.edge(it.cell.row())] <= room.tallest()) {
        align(it, look, bottom - it.bottom); // What a page cuts stays at the top.
      }
    }
    return edges;
  }

  /** On a page, borders take room too. Two rows share the line between them. */
  private Padding paddingOf(Table.Cell cell, TableLook look, double width) {
    if (settings.paper() && (inPoints || look.paddingOf(cell).isPresent())) {
      Padding own = look.paddingOf(cell).orElse(Padding.CELL);
      Map<Border.Side, Border> borders = look.bordersOf(cell);
      Border usual = look.hasThemeLines() ? Border.THIN : Border.NONE;
      double above = Frame.thickness(borders.getOrDefault(Border.Side.TOP, usual), settings);
      double below = Frame.thickness(borders.getOrDefault(Border.Side.BOTTOM, usual), settings);
      return new Padding(
          Math.max(0, own.top()) + above,
          own.end(),
          Math.max(0, own.bottom()) + (look.isAtFoot(cell) ? below : Math.max(0, below - above)),
          own.start());
    }
    double side = settings.snap(Math.min(SIDE_PADDING * em, width / 6));
    double end = settings.snap(END_PADDING * em * (inPoints ? CLOSE_TABLE : 1));
    return new Padding(end, side, end, side);
  }

  /** Moves what is in a cell down into the spare height, if the cell asks for that. */
  private void align(Filled filled, TableLook look, double spare) {
    Alignment alignment =
        look.containerOf(filled.cell).get(Setting.CELL_ALIGNMENT).orElse(Alignment.START);
    double down =
        settings.snap(
            alignment == Alignment.END ? spare : alignment == Alignment.CENTER ? spare / 2 : 0);
    if (down > 0) {
      Shift shift = Shift.down(down);
      pieces.subList(filled.from.pieces, filled.to.pieces).replaceAll(it -> it.moved(shift));
      cells.subList(filled.from.cells, filled.to.cells).replaceAll(it -> it.moved(shift));
      decorations
          .subList(filled.from.decorations, filled.to.decorations)
          .replaceAll(it -> it.moved(shift));
    }
  }

  /** Word needs a paragraph after a table in a cell, and gives an empty one no room. */
  private boolean onlyEndsCell(int paragraph, Table.Cell cell) {
    return settings.paper()
        && inPoints
        && paragraph == cell.endParagraph() - 1
        && paragraph > cell.firstParagraph()
        && document.paragraph(paragraph).length() == 0
        && document.paragraphStyle(paragraph - 1).cellLevel()
            > document.paragraphStyle(paragraph).cellLevel();
  }

  private Counts counts() {
    return new Counts(pieces.size(), cells.size(), decorations.size());
  }

  private IntFunction<String> labelsOf(int paragraph) {
    return level -> setter.labelOf(paragraph, level).orElse("");
  }

  private boolean isCut(double top, double bottom) {
    return room.obstacles().stream().anyMatch(it -> it.y() < bottom && top < it.bottom());
  }

  private boolean beginsBand() {
    return fromStart && pieces.isEmpty();
  }

  private Piece last() {
    return pieces.get(pieces.size() - 1);
  }

  /** Returns where the cell's text ends. */
  private double fill(Table.Cell cell, Strip inside, double top) {
    if (cell.endParagraph() - cell.firstParagraph() <= Stretches.LENGTH) {
      return stack(cell.firstParagraph(), cell.endParagraph(), cell, inside, top);
    }
    double y = top;
    for (int at = cell.firstParagraph(); at < cell.endParagraph(); at = last().endParagraph()) {
      pieces.add(
          setter.stretches.at(
              new Stretches.Place(at, inside, room, beginsBand()),
              y,
              place -> new BandSetter(setter, place.room(), place.beginsBand()).set(place, cell)));
      y = last().room().bottom();
    }
    return y;
  }

  /** Sets the paragraphs and rows of a cell that begin in a range, and returns where they end. */
  private double stack(int first, int end, Table.Cell cell, Strip inside, double top) {
    double y = top;
    for (int at = first; at < end; at = last().endParagraph()) {
      Rows rows = Rows.tiedTo(document, at, inside.level());
      double bottom = rows == null ? paragraph(at, inside, y) : rows(rows, inside, y);
      if (rows == null && onlyEndsCell(at, cell) && !isCut(y, bottom)) {
        pieces.set(pieces.size() - 1, last().moved(Shift.down(y - bottom)));
      } else {
        y = bottom;
      }
    }
    return y;
  }
}
