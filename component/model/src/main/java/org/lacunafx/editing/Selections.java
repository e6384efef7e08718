package org.lacunafx.editing;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;
import org.lacunafx.text.Selection;

/** What a selection covers, given that one across cells is a rectangle of them. */
public final class Selections {
  /** Paragraphs from one index up to another. */
  record Paragraphs(int first, int end) {}

  private Selections() {}

  /** Returns the selected ranges of text, in order. */
  public static List<Selection> ranges(RichDocument document, Selection selection) {
    return CellRange.across(document, selection)
        .map(range -> range.cells().stream().map(cell -> textOf(document, cell)).toList())
        .orElse(List.of(new Selection(selection.from(), selection.to())));
  }

  /** Returns the range of a cell's text. */
  public static Selection textOf(RichDocument document, Table.Cell cell) {
    return new Selection(
        document.paragraphStart(cell.firstParagraph()),
        document.paragraphEnd(cell.endParagraph() - 1));
  }

  /** Returns whether an offset lies in a table. */
  public static boolean inTable(RichDocument document, int offset) {
    return styleAt(document, offset).cell().isPresent();
  }

  /** A selection that only reaches the start of a paragraph does not include it. */
  static List<Paragraphs> paragraphs(RichDocument document, Selection selection) {
    Optional<CellRange> cells = CellRange.across(document, selection);
    if (cells.isPresent()) {
      return cells.get().cells().stream()
          .map(cell -> new Paragraphs(cell.firstParagraph(), cell.endParagraph()))
          .toList();
    }
    int last = selection.isEmpty() ? selection.to() : selection.to() - 1;
    boolean toEmptyEnd = selection.to() == document.length();
    return List.of(
        new Paragraphs(
            document.paragraphAt(selection.from()),
            document.paragraphAt(toEmptyEnd ? selection.to() : last) + 1));
  }

  static Set<ParagraphStyle> paragraphStyles(RichDocument document, Selection selection) {
    Set<ParagraphStyle> styles = new HashSet<>();
    for (Paragraphs range : paragraphs(document, selection)) {
      for (int at = range.first; at < range.end; at = document.paragraphRunEnd(at, range.end)) {
        styles.add(document.paragraphStyle(at));
      }
    }
    return styles;
  }

  static ParagraphStyle styleAt(RichDocument document, int offset) {
    return document.paragraphStyle(document.paragraphAt(offset));
  }

  /** Returns whether a paragraph and the next exist, and are in one cell or both in none. */
  public static boolean joinsNext(RichDocument document, int paragraph) {
    return paragraph >= 0
        && paragraph + 1 < document.paragraphCount()
        && TableCell.sameCell(
            document.paragraphStyle(paragraph), document.paragraphStyle(paragraph + 1));
  }

  /** Returns whether a range lies in one cell, without reading the table. */
  static boolean withinCell(RichDocument document, Selection range) {
    int last = document.paragraphAt(range.to());
    int at = document.paragraphAt(range.from());
    if (!inTable(document, range.from())) {
      return false;
    }
    while (at < last && joinsNext(document, at)) {
      at++;
    }
    return at == last;
  }
}
