package org.lacunafx.benchmarks;

import java.util.List;
import org.lacunafx.document.Embed;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.document.TrackedChange;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Run;
import org.lacunafx.text.Selection;

/**
 * A report with lists, tables, notes, comments and tracked changes, all in proportion to its
 * length.
 *
 * @param document the report
 * @param inProse an offset in the middle of its prose
 * @param inTable one in the middle of a table that has a row for each 500 characters
 * @param inMergedTable one in a table a tenth as long, whose first column is one cell
 * @param inList one in a numbered list as long as the first table
 * @param inCell one in a table's only cell, which has as many paragraphs
 * @param inInsertion one in a tracked insertion of a fiftieth of the text, all under one comment
 */
record RichReport(
    RichDocument document,
    int inProse,
    int inTable,
    int inMergedTable,
    int inList,
    int inCell,
    int inInsertion) {
  private static final int BETWEEN_CHANGES = 2000;

  static RichReport of(int characters) {
    RichDocument document = Office.report(characters * 7 / 10);
    for (int at = BETWEEN_CHANGES;
        at + BETWEEN_CHANGES < document.length();
        at += BETWEEN_CHANGES) {
      if (document.paragraphAt(at) == document.paragraphAt(at + 5)) {
        document.review().setTracking(true);
        document.replace(at, at + 5, "other");
        document.review().setTracking(false);
        ReviewReport.comment(document, at + 20, at + 50);
      }
    }
    move(document);
    int inProse = Office.inProse(document);
    int inTable = append(document, characters / 500, false);
    int inMergedTable = append(document, characters / 5000, true);
    int cell = document.paragraphStart(document.paragraphAt(inTable) + 40);
    document.review().setTracking(true);
    document.replace(cell, cell + 5, "other");
    document.review().setTracking(false);
    int inList = appendList(document, characters / 500);
    int inCell = appendCell(document, characters / 500);
    int inInsertion = appendInsertion(document, characters / 50);
    document.history().clear();
    return new RichReport(document, inProse, inTable, inMergedTable, inList, inCell, inInsertion);
  }

  /** Moves some words from the start to the end, which makes the first change. */
  private static void move(RichDocument document) {
    int from = document.text(0, BETWEEN_CHANGES).indexOf(" the ", 100);
    String words = document.text(from, from + 20);
    document.review().setTracking(true);
    document.replace(from, from + words.length(), "");
    document.replace(document.length(), document.length(), words);
    document.review().setTracking(false);
    if (document.review().next(Selection.at(0)).orElseThrow().revision().move().isEmpty()) {
      throw new IllegalStateException("The report's first change is no move");
    }
  }

  /** Selects the change after an offset. */
  Selection changeAfter(int offset) {
    TrackedChange change = document.review().next(Selection.at(offset)).orElseThrow();
    return new Selection(change.from(), change.to());
  }

  /** Selects the end of a paragraph, and the first cells of the long table below it. */
  Selection intoTable() {
    int above =
        document.findParagraph(document.paragraphAt(inTable), false, it -> it.cell().isEmpty());
    return new Selection(document.paragraphEnd(above) - 2, document.paragraphEnd(above) + 20);
  }

  /** Selects the mark of the middle footnote. */
  Selection note() {
    List<Run<Embed>> marks = document.embeds();
    Run<Embed> middle = marks.get(marks.size() / 2);
    return new Selection(middle.start(), middle.end());
  }

  private static int appendList(RichDocument document, int items) {
    int first = document.paragraphCount();
    document.replace(document.length(), document.length(), "\nOne more item".repeat(items) + "\n");
    document.restyleParagraphs(
        first, first + items, it -> it.withListItem(ListItem.of(ListMarker.DECIMAL)));
    return document.paragraphStart(first + items / 2);
  }

  private static int appendCell(RichDocument document, int paragraphs) {
    int start = document.length() + "A cell\n".length();
    document.replace(document.length(), document.length(), "A cell\n\n");
    String text = "One more line\n".repeat(paragraphs);
    document.replace(start, start, new TableBuilder().cell(text).build());
    return start + text.length() / 2;
  }

  /** Short comments on both sides keep it from being the next one for other places. */
  private static int appendInsertion(RichDocument document, int characters) {
    int start = document.length() + "Before\n".length();
    document.replace(document.length(), document.length(), "Before\n\nAfter");
    document.review().setTracking(true);
    document.replace(start, start, Prose.of(characters));
    document.review().setTracking(false);
    ReviewReport.comment(document, start - 3, start - 1);
    ReviewReport.comment(document, start, start + characters);
    ReviewReport.comment(document, document.length() - 2, document.length());
    return start + characters / 2;
  }

  /** Adds a table, and returns an offset in its middle. */
  private static int append(RichDocument document, int rows, boolean merged) {
    TableBuilder table = new TableBuilder();
    for (int row = 0; row < rows; row++) {
      table.row();
      if (!merged || row == 0) {
        table.cell(
            Fragment.of("Row " + row, ParagraphStyle.BODY, TextStyle.PLAIN),
            TableCell.PLAIN.withSpans(merged ? rows : 1, 1));
      }
      table
          .cell(Prose.oneParagraph(40 + row % 7))
          .cell(Prose.oneParagraph(70 + row % 11))
          .cell("No. " + row);
    }
    int start = document.length();
    document.replace(start, start, "\nA table\n\nThe end");
    document.replace(start + 9, start + 9, table.build());
    return document.text().indexOf("No. " + rows / 2 + "\n", start) - 20;
  }
}
