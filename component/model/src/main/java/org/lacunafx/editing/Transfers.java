package org.lacunafx.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Selection;

/** Copying, pasting and dragging. */
public final class Transfers {
  private Transfers() {}

  /** Returns what a selection copies: a table if it spans cells, and otherwise its text. */
  public static Fragment<ParagraphStyle, TextStyle> copy(
      RichDocument document, Selection selection) {
    CellRange range = CellRange.across(document, selection).orElse(null);
    if (range == null) {
      Fragment<ParagraphStyle, TextStyle> slice = document.slice(selection.from(), selection.to());
      if (Selections.withinCell(document, selection)) {
        slice = slice.mapParagraphStyles(style -> style.withCell(null));
      }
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
      table.cell(contentOf(document, cell), cell.format());
    }
    return table.build();
  }

  /** Pastes styled text. A table pasted into a cell fills the cells from there. */
  public static Command paste(Fragment<ParagraphStyle, TextStyle> fragment) {
    return (document, selection) -> {
      List<List<Fragment<ParagraphStyle, TextStyle>>> grid =
          Selections.inTable(document, selection.from()) ? gridOf(fragment) : List.of();
      if (!grid.isEmpty() && CellRange.around(document, selection).isPresent()) {
        return Tables.fill(document, selection, grid);
      }
      Selection after =
          Typing.overwrite(document, selection, (from, to) -> document.replace(from, to, fragment));
      Paragraph<ParagraphStyle> host = document.paragraph(document.paragraphAt(after.caret()));
      if (fragment.paragraphCount() == 1
          && host.length() == fragment.length()
          && host.style().equals(ParagraphStyle.BODY)) {
        Formatting.change(document, host.index(), it -> fragment.paragraphStyle(0).withCell(null));
      }
      return after;
    };
  }

  /** Pastes text in one style. In a cell, text with tabs fills the cells from there. */
  public static Command pasteText(String text, TextStyle style) {
    return (document, selection) -> {
      if (text.indexOf('\t') < 0 || CellRange.around(document, selection).isEmpty()) {
        return Typing.insert(document, selection, text, style);
      }
      return Tables.fill(
          document,
          selection,
          text.lines()
              .map(
                  line ->
                      Stream.of(line.split("\t", -1))
                          .map(it -> Fragment.of(it, ParagraphStyle.BODY, style))
                          .toList())
              .toList());
    };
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
      if (target >= selection.from() && target <= selection.to()) {
        return selection;
      }
      Fragment<ParagraphStyle, TextStyle> dragged = copy(document, selection);
      int before = document.length();
      if (!copy) {
        Deleting.selection(document, selection);
      }
      int at =
          target < selection.from() ? target : Math.max(0, target + document.length() - before);
      return new Selection(at, paste(dragged).apply(document, Selection.at(at)).caret());
    };
  }

  static Fragment<ParagraphStyle, TextStyle> contentOf(RichDocument document, Table.Cell cell) {
    Selection text = Selections.textOf(document, cell);
    return document.slice(text.from(), text.to());
  }

  /** Returns the contents of each place in a fragment that is one table, or else no rows. */
  private static List<List<Fragment<ParagraphStyle, TextStyle>>> gridOf(
      Fragment<ParagraphStyle, TextStyle> fragment) {
    if (fragment.paragraphStyle(0).cell().isEmpty()) {
      return List.of();
    }
    RichDocument source = RichDocument.of(fragment);
    Table table = Table.at(source, 0).orElseThrow();
    if (source.paragraphEnd(table.endParagraph() - 1) + 1 < source.length()) {
      return List.of();
    }
    Fragment<ParagraphStyle, TextStyle> empty =
        Fragment.of("", ParagraphStyle.BODY, TextStyle.PLAIN);
    List<List<Fragment<ParagraphStyle, TextStyle>>> grid = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      grid.add(new ArrayList<>(Collections.nCopies(table.columnCount(), empty)));
      for (Table.Cell cell : table.row(row)) {
        grid.get(row).set(cell.column(), contentOf(source, cell));
      }
    }
    return grid;
  }
}
