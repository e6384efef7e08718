package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Container;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordParagraph;
import org.lacunafx.format.word.WordTable;

/** Writes one table into the properties that its cells carry. */
final class TableWriter {

  /** The twips that a cell's padding takes. */
  private static final int PADDING = 216;

  private final DocxWriter writer;
  private final StoryWriter story;
  private final PartWriter part;
  private final Table table;
  private final Set<ChangeKind> ofOuterRows;
  private final Xml shell;
  private final TableFormat format;
  private final int[] edges;
  private final boolean newGrid;

  private final boolean lastColumnIsUsed;
  private final Map<Table.Cell, List<Token>> merged = new HashMap<>();

  TableWriter(
      DocxWriter writer, StoryWriter story, Table table, int room, Set<ChangeKind> ofOuterRows) {
    this.ofOuterRows = ofOuterRows;
    this.writer = writer;
    this.story = story;
    this.part = story.part;
    this.table = table;
    lastColumnIsUsed =
        table.cells().stream()
            .anyMatch(it -> it.endColumn() == table.columnCount() && !isFiller(it));
    Container first = containerOf(table.cells().get(0));
    Kept kept = part.adopt(first.attributes().get(TableReader.TABLE));
    TableFormat old =
        new TableFormat(writer.file, kept.element().exists() ? kept.element() : blank());
    Container wanted =
        kept.element().exists() || room == WordDefaults.TEXT_TWIPS || widthOf(first, room) != room
            ? first
            : first.with(Setting.TABLE_WIDTH, (double) room / WordDefaults.TWIPS_PER_POINT);
    edges = WordTable.edgesOf(table, widthOf(wanted, room));
    newGrid =
        !kept.element().exists()
            || kept.count() != table.columnCount()
            || !old.columnWidths(table.columnCount()).equals(table.columnWidths())
            || widthOf(old.settings(), room) != widthOf(wanted, room);
    Xml patched =
        old.patch(
            EarlySource.completed(wanted, TableReader.TABLE, old::settings),
            name -> writer.styles.idOf("table", name));
    TableFormat styled = new TableFormat(writer.file, patched);
    boolean header = table.cells().get(0).format().header();
    boolean marked =
        writer
                .parse(first.attributes().get(TableReader.ROW))
                .element()
                .child("trPr")
                .child("tblHeader")
                .isOn()
            && first.get(Setting.ROW_REPEATS).orElse(true);
    boolean headerByStyle = styled.setsHeaderApart();
    patched =
        header == (marked || headerByStyle) || (!header && !headerByStyle)
            ? patched
            : styled.withFirstRow(header);
    shell = newGrid ? patched.set(grid(), List.of("tblPr", "tblGrid")) : patched;
    format = new TableFormat(writer.file, shell);
  }

  Xml write() {
    return shell.plus(
        Sibling.assemble(
            IntStream.range(0, table.rowCount()).mapToObj(this::row).toList(), writer.conversion));
  }

  private Xml blank() {
    return Xml.w(
        "tbl",
        Xml.w(
            "tblPr",
            Xml.val("tblStyle", writer.styles.idOf("table", TableFormat.USUAL_STYLE)),
            Values.length("tblW", WordDefaults.TEXT_TWIPS),
            Xml.w("tblLayout").with("type", "fixed"),
            Xml.val("tblLook", "0000")));
  }

  private static int widthOf(Container cell, int room) {
    return cell.get(Setting.TABLE_SHARE)
        .map(it -> (int) Math.round(it * room))
        .or(() -> cell.get(Setting.TABLE_WIDTH).map(WordParagraph::twips))
        .orElse(room);
  }

  private Xml grid() {
    return Xml.w("tblGrid")
        .plus(
            IntStream.range(0, table.columnCount())
                .mapToObj(at -> Xml.w("gridCol").with("w", edges[at + 1] - edges[at]))
                .toList());
  }

  private Sibling row(int index) {
    Table.Cell leader = table.row(index).get(0);
    List<Table.Cell> cells = WordTable.covering(table, index);
    List<Sibling> written = new ArrayList<>();
    List<Boolean> unused = new ArrayList<>();
    Map<ChangeKind, Xml> changes = changesOf(index);
    Set<ChangeKind> ofRows =
        Stream.concat(ofOuterRows.stream(), changes.keySet().stream()).collect(Collectors.toSet());
    for (Table.Cell cell : cells) {
      written.add(cell.row() == index ? cell(cell, ofRows) : Sibling.of(continuation(cell, index)));
      unused.add(isUnusedFiller(cell, written.get(written.size() - 1).element()));
    }
    int from = Math.max(0, unused.indexOf(false));
    int to = Math.max(from, unused.lastIndexOf(false)) + 1;
    Map<String, String> attributes = containerOf(leader).attributes();
    Xml row = part.adopt(attributes.get(TableReader.ROW)).element().or(Xml.w("tr"));
    Xml properties = row.child("trPr").or(Xml.w("trPr"));
    boolean reshaped = newGrid || cells.subList(from, to).stream().anyMatch(this::isFiller);
    if (reshaped || TableReader.span(properties.child("gridBefore"), 0) != from) {
      properties =
          properties
              .without("gridBefore", "gridAfter", "wBefore", "wAfter")
              .set(from > 0 ? Xml.val("gridBefore", from) : Xml.NONE, TableFormat.ROW_ORDER)
              .set(
                  to < cells.size() ? Xml.val("gridAfter", cells.size() - to) : Xml.NONE,
                  TableFormat.ROW_ORDER);
    }
    boolean header = leader.format().header();
    FileStyles.Place place =
        format.placeOf(
            index, table.rowCount(), 0, table.columnCount(), table.columnCount(), header);
    properties =
        format.patchRow(
            properties,
            EarlySource.completed(
                containerOf(leader), TableReader.ROW, () -> format.row(row.child("trPr"), place)),
            place);
    // Word has no other way to make a header of a row that its table's style does not set apart.
    boolean repeats =
        containerOf(leader).get(Setting.ROW_REPEATS).orElse(header)
            || (header && !(index == 0 && format.setsHeaderApart()));
    if (repeats != properties.child("tblHeader").isOn()) {
      properties =
          repeats
              ? properties.set(Xml.w("tblHeader"), TableFormat.ROW_ORDER)
              : properties.without("tblHeader");
    }
    for (ChangeKind kind : ChangeKind.values()) {
      properties =
          !changes.containsKey(kind)
              ? properties.without(kind.element)
              : kind.in(properties).exists() || ofOuterRows.contains(kind)
                  ? properties
                  : properties.set(changes.get(kind), TableFormat.ROW_ORDER);
    }
    return Sibling.of(
        DocxWriter.withProperties(row, properties)
            .plus(Sibling.assemble(written.subList(from, to), writer.conversion)),
        attributes,
        Attributes.Role.ROW,
        part);
  }

  /** A row is inserted or deleted if the mark that ends each of its cells is. */
  private Map<ChangeKind, Xml> changesOf(int row) {
    Map<ChangeKind, Xml> all = new EnumMap<>(ChangeKind.class);
    List<TextStyle> marks =
        table.row(row).stream().map(it -> story.markOf(it.endParagraph() - 1)).toList();
    for (ChangeKind kind : ChangeKind.values()) {
      if (marks.stream().allMatch(it -> kind.in(it).isPresent())) {
        all.put(kind, writer.changes.elementOf(kind.element, kind.in(marks.get(0)).orElseThrow()));
      }
    }
    return all;
  }

  private boolean isUnusedFiller(Table.Cell cell, Xml element) {
    return isFiller(cell)
        && lastColumnIsUsed
        && cell.rowSpan() * cell.columnSpan() == 1
        && cell.endParagraph() - cell.firstParagraph() == 1
        && cell.format().shade().isEmpty()
        && element
            .child("p")
            .map(
                it ->
                    it.attribute(ChangeKind.OF_ROW).isEmpty()
                            && !(it.name().endsWith("Pr") && it.children().isEmpty())
                        ? it
                        : Xml.NONE)
            .children()
            .isEmpty();
  }

  private boolean isFiller(Table.Cell cell) {
    return containerOf(cell).attributes().containsKey(TableReader.FILLER);
  }

  private Sibling cell(Table.Cell cell, Set<ChangeKind> ofRows) {
    Container container = containerOf(cell);
    FileStyles.Place place =
        format.placeOf(
            cell.row(),
            table.rowCount(),
            cell.column(),
            cell.endColumn(),
            table.columnCount(),
            cell.format().header());
    Xml element = part.adopt(container.attributes().get(TableReader.CELL)).element();
    Xml properties =
        format.patchCell(
            placed(element, cell),
            EarlySource.completed(
                container, TableReader.CELL, () -> format.cell(element.child("tcPr"), place)),
            place);
    properties =
        cell.rowSpan() > 1 && !properties.child("vMerge").exists()
            ? properties.set(Xml.val("vMerge", "restart"), TableFormat.CELL_ORDER)
            : properties;
    List<Xml> blocks =
        story.blocks(
            cell.firstParagraph(),
            cell.endParagraph(),
            table.level() + 1,
            place,
            Math.max(PADDING, edges[cell.endColumn()] - edges[cell.column()] - PADDING),
            ofRows);
    return Sibling.of(
        DocxWriter.withProperties(element.or(Xml.w("tc")), properties).plus(blocks),
        container.attributes(),
        Attributes.Role.OWN,
        part);
  }

  private Xml continuation(Table.Cell cell, int row) {
    List<Token> kept =
        merged.computeIfAbsent(
            cell, it -> part.adopt(containerOf(it).attributes().get(TableReader.MERGED)).start());
    int index = row - cell.row() - 1;
    Xml element = index < kept.size() ? kept.get(index).xml() : Xml.NONE;
    Xml properties = placed(element, cell);
    return element.exists()
        ? DocxWriter.withProperties(element, properties)
        : Xml.w(
            "tc",
            format.patchCell(
                properties.set(Xml.val("vMerge", "continue"), TableFormat.CELL_ORDER),
                containerOf(cell),
                FileStyles.Place.OUTSIDE),
            Xml.w("p"));
  }

  /** Returns a cell's properties with the span and width that it now has. */
  private Xml placed(Xml element, Table.Cell cell) {
    Xml properties = element.child("tcPr").or(Xml.w("tcPr"));
    if (!newGrid
        && element.exists()
        && TableReader.span(properties.child("gridSpan"), 1) == cell.columnSpan()) {
      return properties;
    }
    return properties
        .without("gridSpan")
        .set(
            Values.length("tcW", edges[cell.endColumn()] - edges[cell.column()]),
            TableFormat.CELL_ORDER)
        .set(
            cell.columnSpan() > 1 ? Xml.val("gridSpan", cell.columnSpan()) : Xml.NONE,
            TableFormat.CELL_ORDER);
  }

  private Container containerOf(Table.Cell cell) {
    return table.containerOf(cell, story.content);
  }
}
