package org.lacunafx.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Container;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Selection;

/**
 * A table, or some of its rows, being rearranged. Committing it edits only the cells that come or
 * go, so positions and highlights in the others stay put.
 */
final class GridDraft {
  /** A cell to be. It either stays where it is in the text, or is written anew. */
  static final class Slot {
    private static final Container PLAIN = Container.cell(TableCell.PLAIN);
    private static final Fragment<ParagraphStyle, TextStyle> EMPTY =
        Fragment.of("", ParagraphStyle.BODY, TextStyle.PLAIN);

    private final int[] start;
    private final int[] span;
    TableCell format;

    /** Holds the attributes of the cell. */
    Container container = PLAIN;

    /** The first paragraph of the cell that it takes after. Plain text in it is laid out alike. */
    ParagraphStyle like = ParagraphStyle.BODY;

    /** That paragraph's line feed, which gives its look to what is typed in an empty cell. */
    TextStyle mark = TextStyle.PLAIN;

    Table.@Nullable Cell kept;
    Fragment<ParagraphStyle, TextStyle> content = EMPTY;

    /** Whether the content takes the place of a kept cell's text. */
    private boolean written;

    Slot(int row, int column, int rowSpan, int columnSpan, TableCell format) {
      this.start = new int[] {row, column};
      this.span = new int[] {rowSpan, columnSpan};
      this.format = format;
    }

    void write(Fragment<ParagraphStyle, TextStyle> text) {
      written = true;
      boolean plain =
          like.heading() == 0
              && !like.codeBlock()
              && like.containers().size() == like.cellLevel() + 1;
      ParagraphStyle blank = plain ? formatOnly(like.withContainers(List.of())) : alignedAs(like);
      content = text.mapParagraphStyles(it -> it.equals(ParagraphStyle.BODY) ? blank : it);
    }

    int start(Axis axis) {
      return start[axis.ordinal()];
    }

    int end(Axis axis) {
      return start[axis.ordinal()] + span[axis.ordinal()];
    }

    void place(Axis axis, int from, int to) {
      start[axis.ordinal()] = from;
      span[axis.ordinal()] = to - from;
    }

    boolean covers(Axis axis, int line) {
      return start(axis) <= line && line < end(axis);
    }
  }

  final List<Slot> slots = new ArrayList<>();
  private final RichDocument document;
  private final Table table;
  private final List<Double> widths;

  /** What the table lies in, as its first paragraph has it. */
  private final List<Container> around;

  GridDraft(RichDocument document, Table table) {
    this.document = document;
    this.table = table;
    this.around =
        document.paragraphStyle(table.firstParagraph()).containers().subList(0, table.level());
    this.widths = new ArrayList<>(table.columnWidths());
    for (Table.Cell cell : table.cells()) {
      Slot slot =
          new Slot(cell.row(), cell.column(), cell.rowSpan(), cell.columnSpan(), cell.format());
      slot.kept = cell;
      ParagraphStyle first = document.paragraphStyle(cell.firstParagraph());
      slot.container = first.containers().get(table.level());
      slot.like = first;
      int end = document.paragraphEnd(cell.firstParagraph());
      slot.mark = end < document.length() ? document.styleAt(end) : TextStyle.PLAIN;
      slots.add(slot);
    }
  }

  int count(Axis axis) {
    return slots.stream().mapToInt(slot -> slot.end(axis)).max().orElse(0);
  }

  /** Adds rows or columns before a line. They take after the line {@code model}. */
  void insert(Axis axis, int at, int count, int model) {
    Table.checkSize(
        count(Axis.ROWS) + (axis == Axis.ROWS ? count : 0L),
        count(Axis.COLUMNS) + (axis == Axis.COLUMNS ? count : 0L));
    for (Slot slot : List.copyOf(slots)) {
      if (slot.start(axis) < at && at < slot.end(axis)) {
        slot.place(axis, slot.start(axis), slot.end(axis) + count);
        continue;
      }
      if (slot.covers(axis, model)) {
        addLike(slot, axis, at, count);
      }
      if (slot.start(axis) >= at) {
        slot.place(axis, slot.start(axis) + count, slot.end(axis) + count);
      }
    }
    if (axis == Axis.COLUMNS) {
      widths.addAll(at, Collections.nCopies(count, widths.get(model)));
    }
  }

  private void addLike(Slot model, Axis axis, int at, int count) {
    // A row added under the header is the first of the body.
    boolean leavesHeader = axis == Axis.ROWS && model.format.header() && at > model.start(axis);
    for (int line = at; line < at + count; line++) {
      for (int across = model.start(axis.other()); across < model.end(axis.other()); across++) {
        Slot added = new Slot(0, 0, 1, 1, leavesHeader ? TableCell.PLAIN : model.format);
        added.container =
            model.container.withoutAttributes(name -> !takesAfter(name, axis, leavesHeader));
        added.like = leavesHeader ? alignedAs(model.like) : model.like;
        added.mark = leavesHeader ? TextStyle.PLAIN : model.mark;
        added.write(added.content);
        added.place(axis, line, line + 1);
        added.place(axis.other(), across, across + 1);
        slots.add(added);
      }
    }
  }

  private static ParagraphStyle alignedAs(ParagraphStyle style) {
    return ParagraphStyle.BODY.withAlignment(style.alignment()).withDirection(style.direction());
  }

  private static <A extends Attributed<A>> A formatOnly(A style) {
    return style.withAttributes(Attributes.Role.FORMAT.in(style.attributes()));
  }

  private static boolean takesAfter(String attribute, Axis axis, boolean leavesHeader) {
    return switch (Attributes.Role.of(attribute)) {
      case TABLE -> true;
      case FORMAT -> !leavesHeader;
      case ROW -> axis == Axis.COLUMNS;
      default -> false;
    };
  }

  /** Removes rows or columns. A merged cell that reaches outside them keeps its text. */
  void delete(Axis axis, int from, int to) {
    IntUnaryOperator moved = line -> line <= from ? line : Math.max(from, line - (to - from));
    slots.removeIf(slot -> slot.start(axis) >= from && slot.end(axis) <= to);
    for (Slot slot : slots) {
      if (axis == Axis.ROWS && slot.start(axis) >= from && slot.start(axis) < to) {
        rewrite(slot); // It now starts in a later row, and so later in the text.
      }
      slot.place(axis, moved.applyAsInt(slot.start(axis)), moved.applyAsInt(slot.end(axis)));
    }
    if (axis == Axis.COLUMNS) {
      widths.subList(from, to).clear();
    }
  }

  void rewrite(Slot slot) {
    if (slot.kept != null) {
      slot.content = Transfers.contentOf(document, table, slot.kept);
      slot.kept = null;
    }
  }

  /** Edits the document to match, and returns a caret in the cell at or nearest to a place. */
  Selection commit(int row, int column) {
    if (slots.isEmpty() && around.stream().anyMatch(Container::isOpening)) {
      // The item or cell that began with the table stays.
      int start = document.paragraphStart(table.firstParagraph());
      document.splice(
          start,
          document.paragraphEnd(table.endParagraph() - 1),
          Fragment.of("", ParagraphStyle.BODY.withContainers(around), TextStyle.PLAIN));
      return Selection.at(start);
    }
    slots.sort(
        Comparator.comparingInt((Slot it) -> it.start(Axis.ROWS))
            .thenComparingInt(it -> it.start(Axis.COLUMNS)));
    int focusRow = Math.min(row, count(Axis.ROWS) - 1);
    int focusColumn = Math.min(column, widths.size() - 1);
    int[] rows = slots.stream().mapToInt(slot -> slot.start(Axis.ROWS)).distinct().toArray();
    int paragraph = table.firstParagraph();
    int focus = paragraph;
    List<Slot> added = new ArrayList<>();
    int nextOld = table.firstParagraph();
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      slot.format = formatOf(i, rows);
      if (slot.covers(Axis.ROWS, focusRow) && slot.covers(Axis.COLUMNS, focusColumn)) {
        focus = paragraph + paragraphsOf(added);
      }
      Table.Cell kept = slot.kept;
      if (kept == null) {
        added.add(slot);
        continue;
      }
      paragraph = swap(paragraph, kept.firstParagraph() - nextOld, added);
      paragraph = update(paragraph, slot, kept);
      nextOld = kept.endParagraph();
    }
    swap(paragraph, table.endParagraph() - nextOld, added);
    return Selection.at(document.paragraphStart(focus));
  }

  /** Edits a cell that stays, from its first paragraph, and returns the index after it. */
  private int update(int first, Slot slot, Table.Cell kept) {
    if (!slot.format.equals(kept.format())) {
      Formatting.change(
          document,
          first,
          style ->
              style.withContainers(
                  Stream.concat(
                          wallsOf(slot).stream(),
                          style.containers().stream().skip(table.level() + 1L))
                      .toList()));
    }
    int end = first + kept.endParagraph() - kept.firstParagraph();
    if (!slot.written) {
      return end;
    }
    document.splice(
        document.paragraphStart(first),
        document.paragraphEnd(end - 1),
        Container.wrap(wallsOf(slot), slot.content));
    return first + slot.content.paragraphCount();
  }

  /** A row in which no cell starts any more is dropped from the spans that cross it. */
  private TableCell formatOf(int index, int[] rows) {
    Slot slot = slots.get(index);
    int first = Arrays.binarySearch(rows, slot.start(Axis.ROWS));
    int end = Arrays.binarySearch(rows, slot.end(Axis.ROWS));
    boolean leads = index == 0 || slots.get(index - 1).start(Axis.ROWS) != slot.start(Axis.ROWS);
    return slot.format
        .withSpans(
            (end >= 0 ? end : -end - 1) - first, slot.end(Axis.COLUMNS) - slot.start(Axis.COLUMNS))
        .withOpens(
            index == 0
                ? table.cells().get(0).format().opens()
                : leads ? TableCell.Opens.ROW : TableCell.Opens.CELL)
        .withColumnWidths(leads ? widths : List.of());
  }

  private List<Container> wallsOf(Slot slot) {
    boolean first = slot.format.opens() == TableCell.Opens.TABLE;
    return Stream.concat(
            around.stream().map(it -> first ? it : it.continued()),
            Stream.of(slot.container.withCell(slot.format)))
        .toList();
  }

  private static int paragraphsOf(List<Slot> added) {
    return added.stream().mapToInt(slot -> slot.content.paragraphCount()).sum();
  }

  /** Puts new cells in place of whole paragraphs, and returns the index after them. */
  private int swap(int first, int removed, List<Slot> added) {
    if (removed == 0 && added.isEmpty()) {
      return first;
    }
    int end = first + removed;
    if (end == document.paragraphCount()) {
      Tables.makeRoomAfter(document);
    }
    FragmentBuilder<ParagraphStyle, TextStyle> cells =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    for (Slot slot : added) {
      cells
          .append(Container.wrap(wallsOf(slot), slot.content))
          .append("\n", formatOnly(slot.mark).withLink(null));
    }
    cells.paragraphStyle(document.paragraphStyle(end));
    document.splice(document.paragraphStart(first), document.paragraphStart(end), cells.build());
    int after = first + paragraphsOf(added);
    added.clear();
    return after;
  }
}
