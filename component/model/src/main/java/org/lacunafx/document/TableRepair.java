package org.lacunafx.document;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.lacunafx.text.Change;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;

/** Makes every grid that a change touched whole again. It adds empty cells, and removes no text. */
final class TableRepair {
  private final RichDocument document;

  private TableRepair(RichDocument document) {
    this.document = document;
  }

  static void after(Change<ParagraphStyle, TextStyle> change, RichDocument document) {
    List<Edit<ParagraphStyle, TextStyle>> edits = change.edits();
    boolean touched = false;
    for (Edit<ParagraphStyle, TextStyle> edit : edits) {
      touched = touched || touchesCells(edit);
    }
    if (!touched) {
      return;
    }
    int first = 0;
    int last = document.paragraphCount() - 1;
    if (edits.size() == 1 && edits.get(0) instanceof Edit.Replace<?, ?> only) {
      // The neighbours too, since a table may have been cut off from its start or its end.
      first = Math.max(first, document.paragraphAt(only.from()) - 1);
      last = Math.min(last, document.paragraphAt(only.from() + only.inserted().length()) + 1);
    }
    new TableRepair(document).repairAll(first, last);
  }

  /** Paragraphs that only come and go inside a cell leave its table as it was. */
  private static boolean touchesCells(Edit<ParagraphStyle, TextStyle> edit) {
    if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
      ParagraphStyle host = it.removed().paragraphStyle(0);
      return !host.cell().equals(it.inserted().paragraphStyle(0).cell())
          || !staysIn(host, it.removed())
          || !staysIn(host, it.inserted());
    }
    return edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> it
        && Stream.concat(it.runs().stream(), it.inverse().runs().stream())
                .map(run -> run.style().cell())
                .distinct()
                .count()
            > 1;
  }

  private static boolean staysIn(
      ParagraphStyle host, Fragment<ParagraphStyle, TextStyle> fragment) {
    TableCell expected = host.cell().isPresent() ? TableCell.CONTINUED : null;
    for (int i = 1; i < fragment.paragraphCount(); i++) {
      if (!Objects.equals(expected, fragment.paragraphStyle(i).cell().orElse(null))) {
        return false;
      }
    }
    return true;
  }

  /** Works from the end, so that added cells move nothing that is still to be done. */
  private void repairAll(int first, int last) {
    for (int at = last; at >= first; at--) {
      Table table = Table.at(document, at).orElse(null);
      if (table != null) {
        List<Double> widths = table.columnWidths();
        for (int row = table.rowCount() - 1; row >= 0; row--) {
          repairRow(table, row, widths);
        }
        at = table.firstParagraph();
      }
    }
  }

  private void repairRow(Table table, int row, List<Double> widths) {
    List<Table.Cell> cells = table.row(row);
    boolean header = cells.get(0).format().header();
    for (Table.Cell cell : cells) {
      boolean leads = cell.column() == cells.get(0).column();
      TableCell.Opens opens = row == 0 ? TableCell.Opens.TABLE : TableCell.Opens.ROW;
      set(
          cell.firstParagraph(),
          cell.format()
              .withOpens(leads ? opens : TableCell.Opens.CELL)
              .withSpans(cell.rowSpan(), cell.columnSpan())
              .withHeader(header)
              .withColumnWidths(leads ? widths : List.of()));
      for (int at = cell.firstParagraph() + 1; at < cell.endParagraph(); at++) {
        set(at, TableCell.CONTINUED);
      }
    }
    int holes = table.holes(row);
    if (holes > 0) {
      int last = cells.get(cells.size() - 1).endParagraph() - 1;
      int end = document.paragraphEnd(last);
      ParagraphStyle empty = ParagraphStyle.BODY.withCell(TableCell.PLAIN.withHeader(header));
      document.splice(
          end,
          end,
          Fragment.of("\n".repeat(holes), empty, TextStyle.PLAIN)
              .withParagraphStyle(0, document.paragraphStyle(last)));
    }
  }

  private void set(int paragraph, TableCell part) {
    if (!document.paragraphStyle(paragraph).cell().orElseThrow().equals(part)) {
      document.restyleParagraphs(paragraph, paragraph + 1, style -> style.withCell(part));
    }
  }
}
