package org.lacunafx.editing;

import java.util.HashSet;
import java.util.Set;
import org.lacunafx.document.Command;
import org.lacunafx.document.Container;
import org.lacunafx.document.Embed;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Selection;

/** Commands that put text in. */
public final class Typing {
  private Typing() {}

  /** Replaces the selection with text in one style. */
  public static Selection insert(
      RichDocument document, Selection selection, String text, TextStyle style) {
    return overwrite(document, selection, (from, to) -> document.replace(from, to, text, style));
  }

  /** Replaces the selection with a picture or node, or with a rule in a paragraph of its own. */
  public static Command embed(Embed embed) {
    return (document, selection) -> {
      if (!(embed instanceof HorizontalRule)) {
        return overwrite(document, selection, (from, to) -> document.replace(from, to, embed));
      }
      Selection at = Deleting.remove(document, selection);
      if (at.caret() > document.paragraphStart(document.paragraphAt(at.caret()))) {
        at = insert(document, at, "\n", TextStyle.PLAIN);
      }
      at = insert(document, at, String.valueOf(Embed.CHARACTER), TextStyle.PLAIN.withEmbed(embed));
      at = insert(document, at, "\n", TextStyle.PLAIN);
      int below = document.paragraphAt(at.caret());
      if (at.caret() == document.paragraphStart(below)
          && below > 0) { // Unless a filter said otherwise.
        Formatting.change(document, below - 1, Typing::forRule);
        Formatting.change(
            document,
            below,
            it -> document.paragraph(below).length() == 0 ? it.withHeading(0) : it);
      }
      return at;
    };
  }

  /**
   * Presses Tab: goes to the next cell, deepens a list, indents paragraphs or code, or types a tab.
   */
  public static Selection tab(RichDocument document, Selection selection) {
    if (holdsLinesOfCode(document, selection)) {
      return CodeIndent.TABS.add(document, selection);
    }
    if (tabsBetweenCells(document, selection)) {
      return Tables.nextCell(document, selection);
    }
    ParagraphStyle host = Selections.styleAt(document, selection.from());
    // In a word processor's list, as there, only a Tab before the text changes the level.
    boolean deepens =
        Numbering.of(host).isEmpty()
            || selection.from() == document.paragraphStart(document.paragraphAt(selection.from()));
    boolean indents =
        (host.listItem().isPresent() && !host.codeBlock() && deepens)
            || !isOneLine(document, selection);
    return indents
        ? Formatting.indent(document, selection)
        : insert(
            document, selection, "\t", document.insertionStyle(selection.from(), selection.to()));
  }

  /** Presses Shift+Tab: goes to the cell before, or outdents. */
  public static Selection backTab(RichDocument document, Selection selection) {
    boolean inCode =
        Selections.styleAt(document, selection.from()).codeBlock()
            && !Selections.inTable(document, selection.from());
    if (holdsLinesOfCode(document, selection) || (inCode && isOneLine(document, selection))) {
      return CodeIndent.TABS.remove(document, selection);
    }
    return tabsBetweenCells(document, selection)
        ? Tables.previousCell(document, selection)
        : Formatting.outdent(document, selection);
  }

  static Selection splitParagraph(RichDocument document, Selection selection, TextStyle style) {
    int caret = Deleting.remove(document, selection).caret();
    Paragraph<ParagraphStyle> paragraph = document.paragraph(document.paragraphAt(caret));
    int length = document.length();
    if (selection.isEmpty() && paragraph.length() == 0 && leavesBlock(document, paragraph)) {
      return Selection.at(caret + document.length() - length);
    }
    if (caret == paragraph.start() && Tables.makeRoomBefore(document, paragraph.index())) {
      return Selection.at(caret);
    }
    Selection after = insert(document, Selection.at(caret), "\n", style);
    int below = document.paragraphAt(after.caret());
    if (caret == paragraph.end()) {
      Formatting.change(document, below, it -> it.withHeading(0));
      if (paragraph.style().heading()
          > 0) { // Body text does not go on with the numbers of headings.
        Formatting.change(
            document, below, it -> Numbering.of(it).isPresent() ? Lists.unlisted(it) : it);
      }
    }
    return after;
  }

  /** Where an edit goes. */
  interface RangeEdit {
    void replace(int from, int to);
  }

  /** Edits in place of the selection. The caret goes after whatever the filter let in. */
  static Selection overwrite(RichDocument document, Selection selection, RangeEdit edit) {
    Selection range =
        Deleting.isOneRange(document, selection) ? selection : Deleting.remove(document, selection);
    int tail = document.length() - range.to();
    edit.replace(range.from(), range.to());
    return Selection.at(document.length() - tail);
  }

  /** Enter on an empty line leaves its item, quotation or block, or on a second one, its code. */
  private static boolean leavesBlock(RichDocument document, Paragraph<ParagraphStyle> empty) {
    int index = empty.index();
    ParagraphStyle style = empty.style();
    int wrapper = Nesting.wrapperLevel(style);
    if (!style.codeBlock() && Nesting.innermost(style, Container.Kind.ITEM) > wrapper) {
      Formatting.outdent(document, Selection.at(empty.start()));
      return true;
    }
    if (!style.codeBlock() && wrapper >= 0) {
      Formatting.change(document, index, it -> Nesting.without(it, wrapper));
      return true;
    }
    if (!style.codeBlock() && endsInnerTable(document, index)) {
      Formatting.change(
          document,
          index,
          it -> ParagraphStyle.BODY.withContainers(it.containers().subList(0, it.cellLevel())));
      return true;
    }
    boolean endsCode =
        style.codeBlock()
            && document.joinsNext(index - 1)
            && document.paragraph(index - 1).length() == 0
            && document.paragraphStyle(index - 1).codeBlock()
            && !(document.joinsNext(index)
                && document.paragraphStyle(index + 1).continuesCodeBlock(style));
    if (endsCode) {
      document.replace(empty.start() - 1, empty.start(), "");
      Formatting.change(document, index - 1, it -> it.withCodeBlock(false));
    }
    return endsCode;
  }

  /** A table that ends its cell, item or quotation leaves nowhere else to type after it. */
  private static boolean endsInnerTable(RichDocument document, int index) {
    ParagraphStyle style = document.paragraphStyle(index);
    return style.cellLevel() > 0
        && document.joinsNext(index - 1)
        && (index + 1 == document.paragraphCount()
            || document.paragraphStyle(index + 1).sharedContainers(style) < style.cellLevel());
  }

  /** A rule is neither a heading nor an item of its own. */
  private static ParagraphStyle forRule(ParagraphStyle style) {
    int item = Nesting.innermost(style, Container.Kind.ITEM);
    return (item < 0 ? style : style.withContainer(item, Container.INDENT)).withHeading(0);
  }

  private static boolean isOneLine(RichDocument document, Selection selection) {
    return document.paragraphAt(selection.from()) == document.paragraphAt(selection.to());
  }

  private static boolean holdsLinesOfCode(RichDocument document, Selection selection) {
    Set<ParagraphStyle> styles = new HashSet<>();
    Selections.addParagraphStyles(document, selection, styles);
    Paragraph<ParagraphStyle> first = document.paragraph(document.paragraphAt(selection.from()));
    boolean wholeLine =
        !selection.isEmpty()
            && first.length() == selection.to() - selection.from()
            && first.style().cell().isEmpty();
    return (wholeLine || !isOneLine(document, selection))
        && Deleting.isOneRange(document, selection)
        && styles.stream().allMatch(ParagraphStyle::codeBlock);
  }

  private static boolean tabsBetweenCells(RichDocument document, Selection selection) {
    Paragraph<ParagraphStyle> paragraph =
        document.paragraph(document.paragraphAt(selection.caret()));
    boolean atItemStart =
        paragraph.style().listItem().isPresent()
            && selection.equals(Selection.at(paragraph.start()));
    return paragraph.style().cell().isPresent() && !atItemStart;
  }
}
