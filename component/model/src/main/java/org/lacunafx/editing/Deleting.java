package org.lacunafx.editing;

import java.util.ArrayList;
import java.util.List;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Selection;

/** Commands that take text out. None of them joins two cells. */
public final class Deleting {
  private Deleting() {}

  /** Presses Backspace. */
  public static Selection backward(RichDocument document, Selection selection) {
    return backwardTo(document, selection, Graphemes.previous(document, selection.caret()));
  }

  /** Presses Delete. */
  public static Selection forward(RichDocument document, Selection selection) {
    return forwardTo(document, selection, Graphemes.next(document, selection.caret()));
  }

  /** Removes the selection, or else back to the start of a word. */
  public static Selection wordBackward(RichDocument document, Selection selection) {
    return backwardTo(document, selection, Words.previousStart(document, selection.caret()));
  }

  /** Removes the selection, or else from an earlier offset in the paragraph to the caret. */
  public static Selection backwardTo(RichDocument document, Selection selection, int from) {
    int caret = selection.caret();
    Paragraph<ParagraphStyle> paragraph = document.paragraph(document.paragraphAt(caret));
    if (!selection.isEmpty() || caret > paragraph.start()) {
      return selection(document, selection.isEmpty() ? new Selection(from, caret) : selection);
    }
    int index = paragraph.index();
    ParagraphStyle lighter = withoutOneLayer(document, index);
    if (!lighter.equals(paragraph.style())) {
      Formatting.change(document, index, it -> lighter);
      return selection;
    }
    if (Selections.joinsNext(document, index - 1)) {
      return selection(document, new Selection(caret - 1, caret));
    }
    if (index == 0 || paragraph.style().cell().isPresent()) {
      return selection;
    }
    if (paragraph.length() == 0 && Selections.joinsNext(document, index)) {
      removeEmptyParagraph(document, index);
    }
    return Selection.at(caret - 1); // Into the table above.
  }

  /** Removes the selection, or else from the caret to a later offset in the paragraph. */
  public static Selection forwardTo(RichDocument document, Selection selection, int to) {
    int caret = selection.caret();
    Paragraph<ParagraphStyle> paragraph = document.paragraph(document.paragraphAt(caret));
    if (!selection.isEmpty() || caret < paragraph.end()) {
      return selection(document, selection.isEmpty() ? new Selection(caret, to) : selection);
    }
    if (Selections.joinsNext(document, paragraph.index())) {
      return selection(document, new Selection(caret, caret + 1));
    }
    if (paragraph.length() == 0
        && paragraph.style().cell().isEmpty()
        && caret < document.length()) {
      removeEmptyParagraph(document, paragraph.index());
    }
    return selection;
  }

  /** Removes the selection. A table wholly inside it goes; of any other, cells are only cleared. */
  public static Selection selection(RichDocument document, Selection selection) {
    if (isOneRange(document, selection)) {
      document.replace(selection.from(), selection.to(), "");
      return Selection.at(selection.from());
    }
    List<Selection> ranges =
        CellRange.across(document, selection).isPresent()
            ? Selections.ranges(document, selection)
            : partsAroundTables(document, selection.from(), selection.to());
    for (int i = ranges.size() - 1; i >= 0; i--) {
      document.replace(ranges.get(i).from(), ranges.get(i).to(), "");
    }
    return Selection.at(ranges.isEmpty() ? selection.from() : ranges.get(0).from());
  }

  static boolean isOneRange(RichDocument document, Selection selection) {
    return Selections.withinCell(document, selection)
        || !(Selections.inTable(document, selection.from())
            || Selections.inTable(document, selection.to()));
  }

  private static List<Selection> partsAroundTables(RichDocument document, int from, int to) {
    List<Selection> head = cellParts(document, from, from, to);
    List<Selection> tail = cellParts(document, to, from, to);
    int middleFrom = head.isEmpty() ? from : head.get(head.size() - 1).to() + 1;
    int middleTo = tail.isEmpty() ? to : tail.get(0).from() - 1;
    List<Selection> parts = new ArrayList<>(head);
    if (middleFrom <= middleTo) {
      parts.add(new Selection(middleFrom, middleTo));
    }
    parts.addAll(tail);
    return parts;
  }

  /** Returns a range's part of each cell of the table at an offset, unless it holds all of it. */
  private static List<Selection> cellParts(RichDocument document, int offset, int from, int to) {
    Table table = Table.at(document, document.paragraphAt(offset)).orElse(null);
    if (table == null
        || (from <= document.paragraphStart(table.firstParagraph())
            && to >= document.paragraphEnd(table.endParagraph() - 1))) {
      return List.of();
    }
    return table.cells().stream()
        .map(cell -> Selections.textOf(document, cell))
        .filter(text -> text.to() >= from && text.from() <= to)
        .map(text -> new Selection(Math.max(from, text.from()), Math.min(to, text.to())))
        .toList();
  }

  private static void removeEmptyParagraph(RichDocument document, int index) {
    int start = document.paragraphStart(index);
    document.splice(
        start, start + 1, Fragment.of("", document.paragraphStyle(index + 1), TextStyle.PLAIN));
  }

  /** Backspace at a paragraph's start takes off its marker, indent or block, before it joins. */
  private static ParagraphStyle withoutOneLayer(RichDocument document, int index) {
    ParagraphStyle style = document.paragraphStyle(index);
    boolean first = !Selections.joinsNext(document, index - 1);
    ParagraphStyle above = first ? ParagraphStyle.BODY : document.paragraphStyle(index - 1);
    if (style.listItem().isPresent()) {
      return style.withListItem(null);
    }
    if (style.codeBlock()) {
      return style.withCodeBlock(above.codeBlock());
    }
    if (style.indent() > 0) {
      return style.withIndent(style.indent() - 1);
    }
    if (style.quote() && !above.quote()) {
      return style.withQuote(false);
    }
    return first && document.paragraph(index).length() == 0 ? style.withHeading(0) : style;
  }
}
