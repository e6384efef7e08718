package org.lacunafx.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacunafx.document.Command;
import org.lacunafx.document.Container;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.text.Selection;

/** Commands that put paragraphs into containers, and take them out. */
public final class Nesting {
  private Nesting() {}

  /**
   * Puts the selected paragraphs into a quotation or block, inside whatever they all lie in. A
   * table that the selection reaches into goes in whole.
   */
  public static Command wrap(Container container) {
    if (container.isStep() || container.cell().isPresent()) {
      throw new IllegalArgumentException(
          "Only a quotation or a block can wrap, but this is " + container);
    }
    return (document, selection) -> {
      for (Selections.Paragraphs range : Selections.paragraphs(document, selection)) {
        int level = Selections.commonDepth(document, range.first(), range.end() - 1);
        int first =
            tableAt(document, range.first(), level)
                .map(Table::firstParagraph)
                .orElse(range.first());
        int end =
            tableAt(document, range.end() - 1, level).map(Table::endParagraph).orElse(range.end());

        document.restyleParagraphs(first, end, it -> with(it, level, container.continued()));
        Formatting.change(document, first, it -> opened(it, level, container));
      }
      return selection;
    };
  }

  /** A quotation's named style may have taken away an indent, and so moved the container out. */
  private static ParagraphStyle opened(ParagraphStyle style, int level, Container container) {
    List<Container> path = style.containers();
    int at = path.subList(0, Math.min(level + 1, path.size())).lastIndexOf(container.continued());
    return at < 0 ? style : style.withContainer(at, container);
  }

  /**
   * Quotes the selected paragraphs. A whole list goes into the quotation, but some of its items
   * each get one inside them, so that the list stays one.
   */
  public static Selection quote(RichDocument document, Selection selection) {
    for (Selections.Paragraphs range : Selections.paragraphs(document, selection)) {
      boolean cutsList =
          continuesList(document, range.first()) || continuesList(document, range.end());
      document.restyleParagraphs(
          range.first(),
          range.end(),
          it ->
              cutsList && hasSteps(it) && !it.quote()
                  ? with(it, it.containers().size(), Container.QUOTE)
                  : it.withQuote(true));
    }
    return selection;
  }

  /** Takes the selected paragraphs out of their innermost quotation. */
  public static Selection unquote(RichDocument document, Selection selection) {
    return Formatting.restyleParagraphs(it -> without(it, innermost(it, Container.Kind.QUOTE)))
        .apply(document, selection);
  }

  /** Takes the selected paragraphs out of their innermost quotation or block. */
  public static Selection unwrap(RichDocument document, Selection selection) {
    return Formatting.restyleParagraphs(it -> without(it, wrapperLevel(it)))
        .apply(document, selection);
  }

  /** Returns the level of the innermost quotation or block inside any cell, or -1. */
  public static int wrapperLevel(ParagraphStyle style) {
    return Math.max(innermost(style, Container.Kind.QUOTE), innermost(style, Container.Kind.BLOCK));
  }

  /** Returns the level of the innermost container of a kind inside any cell, or -1. */
  static int innermost(ParagraphStyle style, Container.Kind kind) {
    for (int level = style.containers().size() - 1; level > style.cellLevel(); level--) {
      if (style.containers().get(level).kind() == kind) {
        return level;
      }
    }
    return -1;
  }

  static ParagraphStyle with(ParagraphStyle style, int level, Container container) {
    List<Container> path = new ArrayList<>(style.containers());
    path.add(level, container);
    return style.withContainers(path);
  }

  /** Returns a style without the container at a level, unless that is -1. */
  static ParagraphStyle without(ParagraphStyle style, int level) {
    List<Container> path = new ArrayList<>(style.containers());
    if (level >= 0) {
      path.remove(level);
    }
    return style.withContainers(path);
  }

  private static Optional<Table> tableAt(RichDocument document, int paragraph, int level) {
    return Table.at(
        document, paragraph, Selections.cellFrom(document.paragraphStyle(paragraph), level));
  }

  private static boolean continuesList(RichDocument document, int paragraph) {
    if (!document.joinsNext(paragraph - 1) || !hasSteps(document.paragraphStyle(paragraph - 1))) {
      return false;
    }
    ParagraphStyle style = document.paragraphStyle(paragraph);
    ListNumbers lists = new ListNumbers(document);
    return style.listItem().isEmpty()
        ? style.indent() > 0
            && lists.itemAbove(
                    paragraph,
                    style.containers().subList(0, innermost(style, Container.Kind.INDENT)))
                >= 0
        : style.listItem().get().depth() > 0 || lists.previousItem(paragraph) >= 0;
  }

  private static boolean hasSteps(ParagraphStyle style) {
    return style.listItem().isPresent() || style.indent() > 0;
  }
}
