package org.lacunafx.editing;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Command;
import org.lacunafx.document.Container;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Selection;

/** Commands for tables. Outside a table, those that need one do nothing. */
public final class Tables {
  private interface GridCommand {
    Selection apply(GridDraft draft, CellRange range);
  }

  private Tables() {}

  /** Inserts an empty table in place of the selection, and goes to its first cell. */
  public static Command insert(int rows, int columns) {
    if (rows < 1 || columns < 1) {
      throw new IllegalArgumentException("A table cannot be " + rows + " by " + columns);
    }
    Table.checkSize(rows, columns);
    TableBuilder table = new TableBuilder();
    for (int row = 0; row < rows; row++) {
      table.row();
      for (int column = 0; column < columns; column++) {
        table.cell("");
      }
    }
    return (document, selection) -> {
      int at = Deleting.remove(document, selection).caret();
      int paragraph = document.paragraphAt(at);
      boolean splits = at > document.paragraphStart(paragraph);
      ParagraphStyle layout = Styling.ofNewCells(document);
      Fragment<ParagraphStyle, TextStyle> cells =
          table.build().mapParagraphStyles(it -> layout.withContainers(it.containers()));
      if (document.paragraphStyle(paragraph).codeBlock()) {
        document.replace(at, at, cells); // Pasted into code, it would become lines.
      } else {
        document.paste(at, at, cells);
      }
      return Selection.at(splits ? Math.min(document.length(), at + 1) : at);
    };
  }

  /** Adds as many rows or columns as are selected, before or after them. */
  public static Command add(Axis axis, boolean after) {
    return onGrid(
        axis == Axis.COLUMNS,
        (draft, range) -> {
          int from = axis == Axis.ROWS ? range.top() : range.left();
          int to = axis == Axis.ROWS ? range.bottom() : range.right();
          int at = after ? to : from;
          draft.insert(axis, at, range.cells().size() == 1 ? 1 : to - from, after ? to - 1 : from);
          return axis == Axis.ROWS ? draft.commit(at, range.left()) : draft.commit(range.top(), at);
        });
  }

  /** Deletes the selected rows or columns. */
  public static Command delete(Axis axis) {
    return onGrid(
        axis == Axis.COLUMNS,
        (draft, range) -> {
          boolean rows = axis == Axis.ROWS;
          draft.delete(
              axis, rows ? range.top() : range.left(), rows ? range.bottom() : range.right());
          return draft.commit(range.top(), range.left());
        });
  }

  /** Deletes the table. */
  public static Selection deleteTable(RichDocument document, Selection selection) {
    return onGrid(
            true,
            (draft, range) -> {
              draft.slots.clear();
              return draft.commit(0, 0);
            })
        .apply(document, selection);
  }

  /** Merges the selected cells. The text of each becomes paragraphs of the one. */
  public static Selection merge(RichDocument document, Selection selection) {
    CellRange range = CellRange.across(document, selection).orElse(null);
    if (range == null) {
      return selection;
    }
    GridDraft draft = new GridDraft(document, range.table());
    draft.slots.removeIf(slot -> range.contains(slot.start(Axis.ROWS), slot.start(Axis.COLUMNS)));
    GridDraft.Slot merged =
        new GridDraft.Slot(
            range.top(),
            range.left(),
            range.bottom() - range.top(),
            range.right() - range.left(),
            range.cells().get(0).format());
    merged.content =
        stacked(
            range.cells().stream()
                .map(it -> Transfers.contentOf(document, range.table(), it))
                .toList());
    draft.slots.add(merged);
    return draft.commit(range.top(), range.left());
  }

  /** Returns whether the selection holds a merged cell. */
  public static boolean canSplit(RichDocument document, Selection selection) {
    return Selections.inTable(document, selection.from())
        && CellRange.across(document, selection)
            .map(CellRange::cells)
            .orElseGet(() -> List.of(cellAt(document, document.paragraphAt(selection.from()))))
            .stream()
            .anyMatch(cell -> cell.rowSpan() * cell.columnSpan() > 1);
  }

  /** Splits the selected merged cells. The text stays in the first place of each. */
  public static Selection split(RichDocument document, Selection selection) {
    return onGrid(
            false,
            (draft, range) -> {
              for (GridDraft.Slot slot : List.copyOf(draft.slots)) {
                if (range.contains(slot.start(Axis.ROWS), slot.start(Axis.COLUMNS))) {
                  unmerge(draft, slot, range.table());
                }
              }
              return draft.commit(range.top(), range.left());
            })
        .apply(document, selection);
  }

  /** Makes the first row a header, or no row one. */
  public static Selection toggleHeaderRow(RichDocument document, Selection selection) {
    Table near = CellRange.around(document, selection).map(CellRange::table).orElse(null);
    if (near != null) {
      int level = near.level();
      int first = document.findParagraph(near.firstParagraph(), false, it -> !goesOn(it, level));
      Table top = Table.rowsAt(document, first, level).orElseThrow();
      if (top.cells().get(0).format().header()) {
        clearHeaders(document, first, level);
      } else {
        format(document, top, top.row(0), cell -> cell.withHeader(true));
      }
    }
    return selection;
  }

  private static void clearHeaders(RichDocument document, int first, int level) {
    Predicate<ParagraphStyle> stops =
        it -> !goesOn(it, level) || partOf(it, level).orElseThrow().header();
    int at = first;
    do {
      TableCell plain = partOf(document.paragraphStyle(at), level).orElseThrow().withHeader(false);
      Formatting.change(document, at, it -> withPart(it, level, plain));
      at = document.findParagraph(at + 1, true, stops);
    } while (at >= 0 && goesOn(document.paragraphStyle(at), level));
  }

  /** Returns whether a paragraph is in a table at a level, and is not its first. */
  private static boolean goesOn(ParagraphStyle style, int level) {
    return partOf(style, level).filter(it -> it.opens() != TableCell.Opens.TABLE).isPresent();
  }

  private static Optional<TableCell> partOf(ParagraphStyle style, int level) {
    return level < style.containers().size()
        ? style.containers().get(level).cell()
        : Optional.empty();
  }

  private static ParagraphStyle withPart(ParagraphStyle style, int level, TableCell part) {
    return style.withContainer(level, style.containers().get(level).withCell(part));
  }

  /** Shades the selected cells, or clears their shade if the colour is null. */
  public static Command shade(@Nullable Rgb color) {
    return (document, selection) -> {
      CellRange.around(document, selection)
          .ifPresent(
              range ->
                  format(document, range.table(), range.cells(), cell -> cell.withShade(color)));
      return selection;
    };
  }

  /** Sets the relative widths of the columns of a table that a paragraph lies in, at a level. */
  public static Command resizeColumns(int paragraph, int level, List<Double> widths) {
    return (document, selection) -> {
      Table.at(document, paragraph, level)
          .ifPresent(
              table ->
                  format(
                      document,
                      table,
                      table.cells().subList(0, 1),
                      cell -> cell.withColumnWidths(widths)));
      return selection;
    };
  }

  /** Adds an empty paragraph after a table that ends the document. False if none does. */
  public static boolean makeRoomAfter(RichDocument document) {
    int end = document.length();
    return Selections.inTable(document, end)
        && insertLineFeed(document, end, Selections.styleAt(document, end), ParagraphStyle.BODY);
  }

  /** Adds an empty paragraph before one that opens a table and has no plain one before it. */
  public static boolean makeRoomBefore(RichDocument document, int paragraph) {
    ParagraphStyle style = document.paragraphStyle(paragraph);
    ParagraphStyle moved = style;
    for (int level = 0; level <= style.cellLevel(); level++) {
      Container container = style.containers().get(level);
      ParagraphStyle plain =
          ParagraphStyle.BODY.withContainers(style.containers().subList(0, level));
      if (container.cell().filter(cell -> cell.opens() == TableCell.Opens.TABLE).isPresent()
          && (paragraph == 0
              || !TableCell.sameCell(document.paragraphStyle(paragraph - 1), plain))) {
        return insertLineFeed(document, document.paragraphStart(paragraph), plain, moved);
      }
      moved = moved.withContainer(level, container.continued());
    }
    return false;
  }

  /** Selects the next cell's text. In the last cell, adds a row. */
  static Selection nextCell(RichDocument document, Selection selection) {
    int paragraph = document.paragraphAt(selection.caret());
    Table rows = Table.rowsAt(document, paragraph).orElseThrow();
    int next = rows.cellOf(paragraph).endParagraph();
    if (Table.continuesAt(document, next, rows.level())) {
      return textOfCell(document, next, rows.level());
    }
    GridDraft draft = new GridDraft(document, rows);
    draft.insert(Axis.ROWS, rows.rowCount(), 1, rows.rowCount() - 1);
    return draft.commit(rows.rowCount(), 0);
  }

  static Selection previousCell(RichDocument document, Selection selection) {
    int paragraph = document.paragraphAt(selection.caret());
    Table rows = Table.rowsAt(document, paragraph).orElseThrow();
    int first = rows.cellOf(paragraph).firstParagraph();
    return Table.continuesAt(document, first, rows.level())
        ? textOfCell(document, first - 1, rows.level())
        : selection;
  }

  private static Selection textOfCell(RichDocument document, int paragraph, int level) {
    return Selections.textOf(
        document, Table.rowsAt(document, paragraph, level).orElseThrow().cellOf(paragraph));
  }

  /** Writes contents over the cells from the selection's first on, and grows the table to fit. */
  static Selection fill(
      RichDocument document,
      Selection selection,
      List<List<Fragment<ParagraphStyle, TextStyle>>> grid) {
    CellRange near = CellRange.around(document, selection).orElseThrow();
    int right = near.left() + grid.stream().mapToInt(List::size).max().orElse(0);
    CellRange range =
        right > near.table().columnCount()
            ? near.inWholeTable(document)
            : near.withRowsBelow(document, grid.size());
    int bottom = range.top() + grid.size();
    GridDraft draft = new GridDraft(document, range.table());
    for (Axis axis : Axis.values()) {
      int count = draft.count(axis);
      draft.insert(
          axis, count, Math.max(0, (axis == Axis.ROWS ? bottom : right) - count), count - 1);
    }
    for (GridDraft.Slot slot : draft.slots) {
      List<Fragment<ParagraphStyle, TextStyle>> parts = partsFor(slot, range, grid);
      if (!parts.isEmpty()) {
        slot.write(stacked(parts));
      }
    }
    return draft.commit(bottom - 1, right - 1);
  }

  /** Puts the parts that are not empty one under another. */
  private static Fragment<ParagraphStyle, TextStyle> stacked(
      List<Fragment<ParagraphStyle, TextStyle>> parts) {
    FragmentBuilder<ParagraphStyle, TextStyle> all =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    for (Fragment<ParagraphStyle, TextStyle> part : parts) {
      if (!part.isEmpty()) {
        (all.length() == 0 ? all : all.newParagraph(ParagraphStyle.BODY)).append(part);
      }
    }
    return all.build();
  }

  /** A merged cell gets everything that falls on it, so that nothing pasted is lost. */
  private static List<Fragment<ParagraphStyle, TextStyle>> partsFor(
      GridDraft.Slot slot, CellRange origin, List<List<Fragment<ParagraphStyle, TextStyle>>> grid) {
    return within(grid, slot, Axis.ROWS, origin.top()).stream()
        .flatMap(row -> within(row, slot, Axis.COLUMNS, origin.left()).stream())
        .toList();
  }

  private static <T> List<T> within(List<T> lines, GridDraft.Slot slot, Axis axis, int origin) {
    int from = Math.max(0, slot.start(axis) - origin);
    int to = Math.min(lines.size(), slot.end(axis) - origin);
    return from < to ? lines.subList(from, to) : List.of();
  }

  private static void unmerge(GridDraft draft, GridDraft.Slot slot, Table table) {
    int top = slot.start(Axis.ROWS);
    int left = slot.start(Axis.COLUMNS);
    for (int row = top; row < slot.end(Axis.ROWS); row++) {
      TableCell format = slot.format.withHeader(table.row(row).get(0).format().header());
      for (int column = row == top ? left + 1 : left; column < slot.end(Axis.COLUMNS); column++) {
        draft.slots.add(new GridDraft.Slot(row, column, 1, 1, format));
      }
    }
    slot.place(Axis.ROWS, top, top + 1);
    slot.place(Axis.COLUMNS, left, left + 1);
  }

  private static Command onGrid(boolean wholeTable, GridCommand command) {
    return (document, selection) ->
        CellRange.around(document, selection)
            .map(range -> wholeTable ? range.inWholeTable(document) : range)
            .map(range -> command.apply(new GridDraft(document, range.table()), range))
            .orElse(selection);
  }

  private static void format(
      RichDocument document, Table table, List<Table.Cell> cells, UnaryOperator<TableCell> change) {
    int level = table.level();
    for (Table.Cell cell : cells) {
      Formatting.change(
          document, cell.firstParagraph(), it -> withPart(it, level, change.apply(cell.format())));
    }
  }

  private static Table.Cell cellAt(RichDocument document, int paragraph) {
    return Table.rowsAt(document, paragraph).orElseThrow().cellOf(paragraph);
  }

  private static boolean insertLineFeed(
      RichDocument document, int at, ParagraphStyle above, ParagraphStyle below) {
    return document.splice(
        at, at, Fragment.of("\n", below, TextStyle.PLAIN).withParagraphStyle(0, above));
  }
}
