package org.lacunafx.editing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.lacunafx.document.Container;
import org.lacunafx.document.Embed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Position;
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

  /** Returns where the embed of a kind is that a selection is, or that a caret touches. */
  public static OptionalInt embedAt(
      RichDocument document, Selection selection, Class<? extends Embed> kind) {
    int from = selection.from();
    return (selection.isEmpty()
            ? IntStream.of(from - 1, from)
            : IntStream.of(from).filter(at -> selection.to() == at + 1))
        .filter(
            at ->
                at >= 0
                    && at < document.length()
                    && document.embedAt(at).filter(kind::isInstance).isPresent())
        .findFirst();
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

  static void addParagraphStyles(
      RichDocument document, Selection selection, Set<ParagraphStyle> styles) {
    for (Paragraphs range : paragraphs(document, selection)) {
      styles.addAll(document.paragraphStylesIn(range.first, range.end));
    }
  }

  /** Makes edits, and returns where they leave a selection. */
  static Selection carry(RichDocument document, Selection selection, Bias bias, Runnable edits) {
    Position anchor = document.track(selection.anchor(), bias);
    Position caret = document.track(selection.caret(), bias);
    try {
      edits.run();
      return new Selection(anchor.offset(), caret.offset());
    } finally {
      anchor.release();
      caret.release();
    }
  }

  static ParagraphStyle styleAt(RichDocument document, int offset) {
    return document.paragraphStyle(document.paragraphAt(offset));
  }

  /** Returns how many containers, from the outermost, all of some paragraphs lie in together. */
  static int commonDepth(RichDocument document, int first, int last) {
    int depth = document.paragraphStyle(first).containers().size();
    for (int at = first + 1; at <= last && depth > 0; at++) {
      depth =
          Math.min(
              depth, document.paragraphStyle(at).sharedContainers(document.paragraphStyle(at - 1)));
    }
    return depth;
  }

  /** Like {@link #commonDepth}, but it may stop short where no table is concerned. */
  static int depthOf(RichDocument document, Selection range) {
    return inTable(document, range.from()) || inTable(document, range.to())
        ? commonDepth(
            document, document.paragraphAt(range.from()), document.paragraphAt(range.to()))
        : 0;
  }

  /** Returns the level of the outermost cell at or inside a level, or -1 if there is none. */
  public static int cellFrom(ParagraphStyle style, int level) {
    for (int at = level; at <= style.cellLevel(); at++) {
      if (style.containers().get(at).cell().isPresent()) {
        return at;
      }
    }
    return -1;
  }

  /** Returns the level of the innermost cell that holds all of a range, or -1 if none does. */
  static int enclosingCell(RichDocument document, Selection range) {
    List<Container> path = styleAt(document, range.from()).containers();
    int level = depthOf(document, range) - 1;
    while (level >= 0 && path.get(level).cell().isEmpty()) {
      level--;
    }
    return level;
  }

  /** Returns a style without the containers outside a level. */
  static ParagraphStyle inside(ParagraphStyle style, int level) {
    return style.withContainers(style.containers().subList(level, style.containers().size()));
  }
}
