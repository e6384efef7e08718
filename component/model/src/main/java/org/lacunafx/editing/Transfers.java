package org.lacunafx.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lacunafx.document.Command;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Shape;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Position;
import org.lacunafx.text.Selection;

/** Copying, pasting and dragging. */
public final class Transfers {
  private Transfers() {}

  /** Returns what a selection copies: a table if it spans cells, and otherwise its text. */
  public static Fragment<ParagraphStyle, TextStyle> copy(
      RichDocument document, Selection selection) {
    return Shape.carrying(textOf(document, selection), document.stories());
  }

  private static Fragment<ParagraphStyle, TextStyle> textOf(
      RichDocument document, Selection selection) {
    CellRange range = CellRange.across(document, selection).orElse(null);
    if (range == null) {
      Fragment<ParagraphStyle, TextStyle> slice = document.copy(selection.from(), selection.to());
      int level = Selections.enclosingCell(document, selection) + 1;
      slice = slice.mapParagraphStyles(style -> Selections.inside(style, level));
      Paragraph<ParagraphStyle> first = document.paragraph(document.paragraphAt(selection.from()));
      // A few words out of a heading or an item are only words.
      return selection.to() <= first.end() && slice.length() < first.length()
          ? slice.withParagraphStyle(0, ParagraphStyle.BODY)
          : slice;
    }
    TableBuilder table =
        new TableBuilder()
            .columnWidths(range.table().columnWidths().subList(range.left(), range.right()));
    int row = -1;
    for (Table.Cell cell : range.cells()) {
      if (cell.row() != row) {
        row = cell.row();
        table.row();
      }
      table.nestingCell(
          contentOf(document, range.table(), cell),
          document.paragraphStyle(cell.firstParagraph()).containers().get(range.table().level()));
    }
    return table.build();
  }

  /**
   * Pastes styled text. In a table, a grid fills the cells from there, and one cell is its text.
   */
  public static Command paste(Fragment<ParagraphStyle, TextStyle> fragment) {
    return (document, selection) -> {
      Shape.carriedBy(fragment).forEach(document::setStory);
      List<List<Fragment<ParagraphStyle, TextStyle>>> grid =
          Selections.inTable(document, selection.from()) ? gridOf(fragment) : List.of();
      boolean oneCell = grid.size() == 1 && grid.get(0).size() == 1;
      if (!grid.isEmpty() && !oneCell && CellRange.around(document, selection).isPresent()) {
        Selection last = Tables.fill(document, selection, grid);
        int end = document.paragraphEnd(document.paragraphAt(last.caret()));
        int start = document.paragraphStart(document.paragraphAt(Math.min(end, selection.from())));
        Styling.adopt(document, new Selection(start, end));
        return last;
      }
      Fragment<ParagraphStyle, TextStyle> content = oneCell ? grid.get(0).get(0) : fragment;
      return Typing.overwrite(
          document,
          selection,
          (from, to) -> {
            int tail = document.length() - to;
            document.paste(from, to, content);
            Styling.adopt(document, new Selection(from, Math.max(from, document.length() - tail)));
          });
    };
  }

  /** Pastes text in one style. Its tabs part cells only if cells are selected or it is a grid. */
  public static Command pasteText(String text, TextStyle style) {
    return (document, selection) -> {
      boolean mayFill = text.indexOf('\t') >= 0 && Selections.inTable(document, selection.from());
      List<List<String>> rows =
          mayFill ? text.lines().map(line -> List.of(line.split("\t", -1))).toList() : List.of();
      boolean grid = isGrid(rows) && !Selections.styleAt(document, selection.from()).codeBlock();
      if (!mayFill
          || (grid ? CellRange.around(document, selection) : CellRange.across(document, selection))
              .isEmpty()) {
        return Typing.insert(document, selection, text, style);
      }
      return Tables.fill(
          document,
          selection,
          rows.stream()
              .map(
                  row ->
                      row.stream().map(it -> Fragment.of(it, ParagraphStyle.BODY, style)).toList())
              .toList());
    };
  }

  /** Tells what a spreadsheet copies from a line with a tab in it, and from indented lines. */
  private static boolean isGrid(List<List<String>> rows) {
    return rows.size() > 1
        && rows.stream().allMatch(row -> row.size() == rows.get(0).size())
        && rows.stream().anyMatch(row -> !row.get(0).isBlank());
  }

  /** Like {@link #pasteText}, but a URL becomes a link: on the selected words, if there are any. */
  public static Command pasteTextOrUrl(String text, TextStyle style) {
    return (document, selection) -> {
      boolean code = style.code() || Selections.styleAt(document, selection.from()).codeBlock();
      if (code || !Links.isUrl(text)) {
        return pasteText(text, style).apply(document, selection);
      }
      String url = Links.complete(text);
      return selection.isEmpty()
          ? Typing.insert(document, selection, text, style.withLink(url))
          : Formatting.restyle(it -> it.withLink(url)).apply(document, selection);
    };
  }

  /** Moves or copies the selection to an offset, and selects it there. */
  public static Command drag(int target, boolean copy) {
    return (document, selection) -> {
      if (Selections.ranges(document, selection).stream()
          .anyMatch(it -> it.from() <= target && target <= it.to())) {
        return selection;
      }
      Fragment<ParagraphStyle, TextStyle> dragged = copy(document, selection);
      Position place = document.track(target, Bias.BEFORE);
      if (!copy) {
        Deleting.remove(document, selection);
      }
      int end = paste(dragged).apply(document, Selection.at(place.offset())).caret();
      Selection dropped = new Selection(place.offset(), end);
      place.release();
      return dropped;
    };
  }

  /** Returns what is in a cell, as if it were a document. */
  static Fragment<ParagraphStyle, TextStyle> contentOf(
      RichDocument document, Table table, Table.Cell cell) {
    Selection text = Selections.textOf(document, cell);
    return document
        .copy(text.from(), text.to())
        .mapParagraphStyles(style -> Selections.inside(style, table.level() + 1));
  }

  /** Returns the contents of each place in a fragment that is one table, or else no rows. */
  private static List<List<Fragment<ParagraphStyle, TextStyle>>> gridOf(
      Fragment<ParagraphStyle, TextStyle> fragment) {
    if (fragment.paragraphStyle(0).cell().isEmpty()) {
      return List.of();
    }
    RichDocument source = RichDocument.of(fragment);
    Table table =
        Table.at(source, 0, Selections.cellFrom(source.paragraphStyle(0), 0)).orElseThrow();
    if (source.paragraphEnd(table.endParagraph() - 1) + 1 < source.length()) {
      return List.of();
    }
    Fragment<ParagraphStyle, TextStyle> empty =
        Fragment.of("", ParagraphStyle.BODY, TextStyle.PLAIN);
    List<List<Fragment<ParagraphStyle, TextStyle>>> grid = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      grid.add(new ArrayList<>(Collections.nCopies(table.columnCount(), empty)));
      for (Table.Cell cell : table.row(row)) {
        grid.get(row).set(cell.column(), contentOf(source, table, cell));
      }
    }
    return grid;
  }
}
