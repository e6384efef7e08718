package org.lacunafx.editing;

import java.util.ArrayList;
import java.util.List;
import org.lacunafx.document.Container;
import org.lacunafx.document.HorizontalRule;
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
      return selection.isEmpty()
          ? remove(document, new Selection(from, caret))
          : selection(document, selection);
    }
    int index = paragraph.index();
    ParagraphStyle lighter = withoutOneLayer(document, index);
    if (!lighter.equals(paragraph.style())) {
      Formatting.change(document, index, it -> lighter);
      return selection;
    }
    if (document.joinsNext(index - 1) && isRule(document, index - 1)) {
      removeParagraph(document, index - 1);
      return Selection.at(caret - 2);
    }
    if (document.joinsNext(index - 1)) {
      return remove(document, new Selection(caret - 1, caret));
    }
    if (index == 0 || !followsTable(document, index)) {
      return selection;
    }
    if (paragraph.length() == 0 && document.joinsNext(index)) {
      removeParagraph(document, index);
    }
    return Selection.at(caret - 1); // Into the table above.
  }

  /** Removes the selection, or else from the caret to a later offset in the paragraph. */
  public static Selection forwardTo(RichDocument document, Selection selection, int to) {
    int caret = selection.caret();
    Paragraph<ParagraphStyle> paragraph = document.paragraph(document.paragraphAt(caret));
    if (!selection.isEmpty() || caret < paragraph.end()) {
      return selection.isEmpty()
          ? remove(document, new Selection(caret, to))
          : selection(document, selection);
    }
    int index = paragraph.index();
    if (document.joinsNext(index)) {
      // Text never joins a rule's line, where it would look lost.
      if (isRule(document, index)) {
        removeParagraph(document, index);
        return Selection.at(paragraph.start());
      }
      return remove(document, new Selection(caret, caret + (isRule(document, index + 1) ? 2 : 1)));
    }
    if (paragraph.length() == 0 && caret < document.length() && precedesTable(document, index)) {
      removeParagraph(document, index);
    }
    return selection;
  }

  /** Removes the selection. If that is everything, a plain, empty document is left. */
  public static Selection selection(RichDocument document, Selection selection) {
    if (selection.isEmpty()
        || selection.to() - selection.from() < document.length()
        || Selections.enclosingCell(document, selection) >= 0) {
      return remove(document, selection);
    }
    document.splice(0, document.length(), Fragment.of("", ParagraphStyle.BODY, TextStyle.PLAIN));
    return Selection.at(0);
  }

  /** Removes a range. A table wholly inside it goes; of any other, cells are only cleared. */
  static Selection remove(RichDocument document, Selection selection) {
    List<Selection> parts = new ArrayList<>();
    if (CellRange.across(document, selection).isPresent()) {
      parts.addAll(Selections.ranges(document, selection));
    } else {
      addParts(document, selection.from(), selection.to(), parts);
    }
    for (int i = parts.size() - 1; i >= 0; i--) {
      document.replace(parts.get(i).from(), parts.get(i).to(), "");
    }
    return Selection.at(parts.isEmpty() ? selection.from() : parts.get(0).from());
  }

  /** Returns whether neither end of a selection lies in a cell that the other is outside. */
  static boolean isOneRange(RichDocument document, Selection selection) {
    int depth = Selections.depthOf(document, selection);
    return Selections.styleAt(document, selection.from()).cellLevel() < depth
        && Selections.styleAt(document, selection.to()).cellLevel() < depth;
  }

  /** Splits a range at the edges of the cells of any table that it holds only part of. */
  private static void addParts(RichDocument document, int from, int to, List<Selection> parts) {
    int depth = Selections.depthOf(document, new Selection(from, to));
    List<Selection> head = cellParts(document, from, depth, from, to);
    int middleFrom = head.isEmpty() ? from : head.get(head.size() - 1).to() + 1;
    List<Selection> tail = middleFrom > to ? List.of() : cellParts(document, to, depth, from, to);
    int middleTo = tail.isEmpty() ? to : tail.get(0).from() - 1;
    head.forEach(cell -> addParts(document, cell.from(), cell.to(), parts));
    if (middleFrom <= middleTo) {
      addWhole(document, middleFrom, middleTo, depth, parts);
    }
    tail.forEach(cell -> addParts(document, cell.from(), cell.to(), parts));
  }

  /**
   * Adds a range that cuts no table. One at its end is a part by itself, so that a tracked deletion
   * takes the last cell's mark, and leaves that of the paragraph above.
   */
  private static void addWhole(
      RichDocument document, int from, int to, int depth, List<Selection> parts) {
    int place = parts.size();
    for (int end = to, start = -1; start != from; end = start) {
      int last = document.paragraphAt(end);
      start =
          Table.at(document, last, Selections.cellFrom(document.paragraphStyle(last), depth))
              .map(it -> Math.max(from, document.paragraphStart(it.firstParagraph()) - 1))
              .orElse(from);
      parts.add(place, new Selection(start, end));
    }
  }

  /** Returns a range's part of each cell of the table at an offset, unless it holds all of it. */
  private static List<Selection> cellParts(
      RichDocument document, int offset, int depth, int from, int to) {
    int paragraph = document.paragraphAt(offset);
    int level = Selections.cellFrom(document.paragraphStyle(paragraph), depth);
    // These reach past the range, unless it holds all of the table.
    Table table =
        Table.rowsAround(
                document, paragraph, level, document.paragraphAt(from), document.paragraphAt(to))
            .orElse(null);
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

  /** Removes a paragraph. The next takes over any cell that it began. */
  private static void removeParagraph(RichDocument document, int index) {
    ParagraphStyle gone = document.paragraphStyle(index);
    ParagraphStyle next = document.paragraphStyle(index + 1);
    int shared = next.sharedContainers(gone);
    for (int level = 0; level < shared; level++) {
      next = next.withContainer(level, gone.containers().get(level));
    }
    document.splice(
        document.paragraphStart(index),
        document.paragraphStart(index + 1),
        Fragment.of("", next, TextStyle.PLAIN));
  }

  private static boolean isRule(RichDocument document, int index) {
    return document.paragraph(index).length() == 1
        && document
            .embedAt(document.paragraphStart(index))
            .filter(HorizontalRule.class::isInstance)
            .isPresent();
  }

  /**
   * For a paragraph that does not join the one above, tells that from being the first of a cell.
   */
  private static boolean followsTable(RichDocument document, int index) {
    ParagraphStyle style = document.paragraphStyle(index);
    return style.sharedContainers(document.paragraphStyle(index - 1)) > style.cellLevel();
  }

  private static boolean precedesTable(RichDocument document, int index) {
    ParagraphStyle style = document.paragraphStyle(index);
    return document.paragraphStyle(index + 1).sharedContainers(style) > style.cellLevel();
  }

  /** Backspace at a paragraph's start takes off its marker, indent or block, before it joins. */
  private static ParagraphStyle withoutOneLayer(RichDocument document, int index) {
    ParagraphStyle style = document.paragraphStyle(index);
    boolean first = !document.joinsNext(index - 1);
    ParagraphStyle above = index == 0 ? ParagraphStyle.BODY : document.paragraphStyle(index - 1);
    int wrapper = Nesting.wrapperLevel(style);
    if (Nesting.innermost(style, Container.Kind.ITEM) > wrapper) {
      return Lists.unlisted(style);
    }
    if (style.codeBlock()) {
      return style.withCodeBlock(!first && above.codeBlock());
    }
    int last = style.containers().size() - 1;
    if (last > Math.max(wrapper, style.cellLevel())) {
      return Nesting.without(style, last);
    }
    if (wrapper >= style.sharedContainers(above)) {
      return Nesting.without(style, wrapper);
    }
    return first && document.paragraph(index).length() == 0 ? style.withHeading(0) : style;
  }
}
