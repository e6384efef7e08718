package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Container;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;
import org.lacunafx.docx.opc.Xml;

/** Reads one table. Its cells carry its properties, and their rows' and their own, as they were. */
final class TableReader {
  static final String TABLE = Kept.name("table", Attributes.Role.TABLE);
  static final String ROW = Kept.name("table", Attributes.Role.ROW);
  static final String CELL = Kept.name("table", Attributes.Role.FORMAT);

  /** The cells that a merged one has in its later rows. */
  static final String MERGED = Kept.name("table/merged", Attributes.Role.OWN);

  /** Marks a cell that only fills a place which its row leaves out. */
  static final String FILLER = Kept.name("table/filler", Attributes.Role.OWN);

  /** Marks a table that has another just before it, as its file had. */
  static final String TOUCHES = Kept.name("table/touches", Attributes.Role.TABLE);

  private static final class Cell {
    final Sibling source;
    final int column;
    final int endColumn;
    final List<Sibling> merged = new ArrayList<>();

    Cell(Sibling source, int column, int endColumn) {
      this.source = source;
      this.column = column;
      this.endColumn = endColumn;
    }
  }

  /** A row's own cells, and for each column what covers it, by the column where that starts. */
  private record Row(Sibling source, List<Cell> cells, NavigableMap<Integer, Cell> covering) {}

  private final StoryReader story;
  private final Sibling table;
  private final boolean touches;
  private final TableFormat format;
  private final List<Row> rows = new ArrayList<>();
  private int columns;

  TableReader(DocxFile file, StoryReader story, Sibling table, boolean touches) {
    this.story = story;
    this.table = table;
    this.touches = touches;
    format = new TableFormat(file, table.element());
  }

  static boolean hasRows(Xml table) {
    return !Sibling.in(table, TableReader::isRow).isEmpty();
  }

  static int span(Xml element, int least) {
    return Math.max(least, Math.min(Table.MAX_CELLS + 1, element.number(least)));
  }

  /** The last argument has the insertions and deletions of the rows that the table lies in. */
  void read(List<Container> outer, Xml outerChanges) {
    Sibling.in(table.element(), TableReader::isRow).forEach(this::place);
    List<Double> widths = format.columnWidths(columns);
    Container shared =
        format
            .settings()
            .withAttribute(
                TABLE,
                story.keeper.keep(
                    new Kept(
                        List.of(Token.of(Wrappers.emptied(table.element()))),
                        List.of(),
                        Map.of(Kept.COUNT, columns + ""),
                        List.of())))
            .withAttribute(TOUCHES, touches ? "" : null)
            .plusAttributes(table.attributes(Attributes.Role.TABLE, story.keeper));
    List<Container> later = outer.stream().map(Container::continued).toList();
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      Xml properties = row.source.element().child("trPr");
      boolean repeats = properties.child("tblHeader").isOn();
      boolean header = repeats || (index == 0 && format.setsHeaderApart());
      Container ofRow =
          shared
              .with(Setting.ROW_REPEATS, header == repeats ? null : repeats)
              .plusAttributes(
                  format
                      .row(
                          properties,
                          format.placeOf(index, rows.size(), 0, columns, columns, header))
                      .attributes())
              .withAttribute(ROW, story.keeper.keepRow(Wrappers.emptied(row.source.element())))
              .plusAttributes(row.source.attributes(Attributes.Role.ROW, story.keeper));
      TableCell.Opens opens = index == 0 ? TableCell.Opens.TABLE : TableCell.Opens.ROW;
      story.targets(row.source, story.text.length());
      for (Cell cell : filled(row)) {
        FileStyles.Place place =
            format.placeOf(index, rows.size(), cell.column, cell.endColumn, columns, header);
        Container look = lookOf(cell, place);
        TableCell part =
            look.cell()
                .orElseThrow()
                .withOpens(opens)
                .withHeader(header)
                .withSpans(1 + cell.merged.size(), cell.endColumn - cell.column)
                .withColumnWidths(opens == TableCell.Opens.CELL ? List.of() : widths);
        content(
            cell,
            story
            .new Blocks(
                Stream.concat(
                        (opens == TableCell.Opens.TABLE ? outer : later).stream(),
                        Stream.of(ofRow.withCell(part).plusAttributes(look.attributes())))
                    .toList(),
                place,
                Xml.w("trPr")
                    .plus(outerChanges.children())
                    .plus(
                        properties.keeping(it -> ChangeKind.of(it).isPresent()).children().stream()
                            .map(it -> it.with(ChangeKind.OF_ROW, 1))
                            .toList())));
        opens = TableCell.Opens.CELL;
      }
    }
  }

  private static boolean isRow(Xml element) {
    return element.is("tr") && !cellsOf(element).isEmpty();
  }

  private static List<Sibling> cellsOf(Xml row) {
    return Sibling.in(row, it -> it.is("tc"));
  }

  private void place(Sibling source) {
    Row above = rows.isEmpty() ? null : rows.get(rows.size() - 1);
    Row row = new Row(source, new ArrayList<>(), new TreeMap<>());
    Map<Cell, Sibling> continued = new LinkedHashMap<>();
    List<Cell> all = new ArrayList<>();
    int column = span(source.element().child("trPr").child("gridBefore"), 0);
    for (Sibling it : cellsOf(source.element())) {
      Cell cell =
          new Cell(it, column, column + span(it.element().child("tcPr").child("gridSpan"), 1));
      Table.checkSize(rows.size() + 1L, Math.max(columns, cell.endColumn));
      Cell top = above == null ? null : above.covering.get(column);
      if (top != null
          && top.endColumn == cell.endColumn
          && mergeOf(top).exists()
          && mergeOf(cell).exists()
          && !mergeOf(cell).value().equals("restart")) {
        continued.put(top, it);
      } else {
        row.cells.add(cell);
      }
      all.add(cell);
      column = cell.endColumn;
    }
    if (above != null
        && row.cells.isEmpty()
        && all.stream().noneMatch(it -> hasContent(it.source.element()))) {
      // A grid has no row in which no cell starts, so this one is only kept.
      above
          .source
          .after()
          .addAll(
              Stream.of(
                      source.before(),
                      List.of(
                          new Token(
                              Token.Kind.ELEMENT, 0, 0, source.around().size(), source.element())),
                      source.after())
                  .flatMap(List::stream)
                  .toList());
      return;
    }
    if (row.cells.isEmpty()) {
      row.cells.addAll(all);
      continued.clear();
    }
    continued.forEach((top, it) -> top.merged.add(it));
    Stream.concat(row.cells.stream(), continued.keySet().stream())
        .forEach(it -> row.covering.put(it.column, it));
    columns = Math.max(columns, column);
    rows.add(row);
  }

  /** Returns a row's cells, with a filler for each place that it leaves out. */
  private List<Cell> filled(Row row) {
    List<Cell> cells = new ArrayList<>(row.cells);
    IntStream.concat(
            IntStream.range(0, row.covering.firstKey()),
            IntStream.range(row.covering.lastEntry().getValue().endColumn, columns))
        .forEach(column -> cells.add(new Cell(Sibling.of(Xml.NONE), column, column + 1)));
    cells.sort(Comparator.comparingInt(it -> it.column));
    return cells;
  }

  private Container lookOf(Cell cell, FileStyles.Place place) {
    Xml element = cell.source.element();
    if (!element.exists()) {
      return Container.cell(TableCell.PLAIN).withAttribute(FILLER, "");
    }
    List<Token> merged =
        cell.merged.stream()
            .map(
                it ->
                    Token.of(
                        it.element()
                            .withChildren(List.of())
                            .plus(
                                hasContent(it.element())
                                    ? List.of(it.element().child("tcPr"), Xml.w("p"))
                                    : it.element().children())))
            .toList();
    return story
        .part
        .cell(Wrappers.emptied(element), format, place)
        .withAttribute(MERGED, merged.isEmpty() ? null : story.keeper.keep(Kept.of(merged)))
        .plusAttributes(cell.source.attributes(Attributes.Role.OWN, story.keeper));
  }

  /** Word hides the text of a merged cell's later rows. Here it joins the rest. */
  private void content(Cell cell, StoryReader.Blocks blocks) {
    story.targets(cell.source, story.text.length());
    Wrappers.contentOf(cell.source.element()).forEach(blocks::add);
    cell.merged.stream()
        .map(Sibling::element)
        .filter(TableReader::hasContent)
        .forEach(it -> Wrappers.contentOf(it).forEach(blocks::add));
    blocks.finish();
  }

  private static Xml mergeOf(Cell cell) {
    return cell.source.element().child("tcPr").child("vMerge");
  }

  private static boolean hasContent(Xml cell) {
    return !Wrappers.textOf(cell).isBlank() || cell.find("drawing").or(cell.find("pict")).exists();
  }
}
