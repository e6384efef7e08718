package org.lacunafx.editing;

import org.lacunafx.document.Embed;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.ListItem;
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
      Selection at = Deleting.selection(document, selection);
      if (at.caret() > document.paragraphStart(document.paragraphAt(at.caret()))) {
        at = insert(document, at, "\n", TextStyle.PLAIN);
      }
      at = insert(document, at, String.valueOf(Embed.CHARACTER), TextStyle.PLAIN.withEmbed(embed));
      return insert(document, at, "\n", TextStyle.PLAIN);
    };
  }

  /** Presses Tab: goes to the next cell, deepens a list, indents paragraphs, or types a tab. */
  public static Selection tab(RichDocument document, Selection selection) {
    if (tabsBetweenCells(document, selection)) {
      return Tables.nextCell(document, selection);
    }
    boolean indents =
        Selections.styleAt(document, selection.from()).listItem().isPresent()
            || document.paragraphAt(selection.from()) != document.paragraphAt(selection.to());
    return indents
        ? Formatting.indent(document, selection)
        : insert(
            document, selection, "\t", document.insertionStyle(selection.from(), selection.to()));
  }

  /** Presses Shift+Tab: goes to the cell before, or outdents. */
  public static Selection backTab(RichDocument document, Selection selection) {
    return tabsBetweenCells(document, selection)
        ? Tables.previousCell(document, selection)
        : Formatting.outdent(document, selection);
  }

  static Selection splitParagraph(RichDocument document, Selection selection, TextStyle style) {
    int caret = Deleting.selection(document, selection).caret();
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
    } else if (caret == paragraph.start() && below > paragraph.index()) {
      // The tick belongs to the words, which have moved down.
      boolean ticked = paragraph.style().listItem().filter(ListItem::checked).isPresent();
      Lists.tick(document, paragraph.index(), false);
      Lists.tick(document, below, ticked);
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
        Deleting.isOneRange(document, selection)
            ? selection
            : Deleting.selection(document, selection);
    int tail = document.length() - range.to();
    edit.replace(range.from(), range.to());
    return Selection.at(document.length() - tail);
  }

  /** Enter on an empty list item or quoted line, or a second empty line of code, leaves it. */
  private static boolean leavesBlock(RichDocument document, Paragraph<ParagraphStyle> empty) {
    int index = empty.index();
    ParagraphStyle style = empty.style();
    if (style.listItem().isPresent()) {
      Formatting.outdent(document, Selection.at(empty.start()));
      return true;
    }
    if (style.quote() && !style.codeBlock()) {
      Formatting.change(document, index, it -> it.withQuote(false));
      return true;
    }
    boolean endsCode =
        style.codeBlock()
            && Selections.joinsNext(document, index - 1)
            && document.paragraph(index - 1).length() == 0
            && document.paragraphStyle(index - 1).codeBlock()
            && !(Selections.joinsNext(document, index)
                && document.paragraphStyle(index + 1).codeBlock());
    if (endsCode) {
      document.replace(empty.start() - 1, empty.start(), "");
      Formatting.change(document, index - 1, it -> it.withCodeBlock(false));
    }
    return endsCode;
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
