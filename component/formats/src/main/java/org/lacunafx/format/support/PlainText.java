package org.lacunafx.format.support;

import org.lacunafx.document.Embed;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.StyledContent;

/** Flattens a document to the text that a person would want of it. */
public final class PlainText {
  private final StyledContent<ParagraphStyle, TextStyle> content;
  private final ListNumbers numbers;
  private final StringBuilder out;

  private PlainText(StyledContent<ParagraphStyle, TextStyle> content) {
    this.content = content;
    this.out = new StringBuilder(content.length() + content.length() / 16);
    this.numbers = new ListNumbers(content);
  }

  /** List items get their markers, cells are separated by tabs, and embeds give their text. */
  public static String of(Fragment<ParagraphStyle, TextStyle> nested) {
    Fragment<ParagraphStyle, TextStyle> content = Flattening.of(nested);
    PlainText text = new PlainText(content);
    for (int at = 0; at < content.paragraphCount(); ) {
      text.out.append(at > 0 ? "\n" : "");
      Table table = Table.at(content, at).orElse(null);
      if (table == null) {
        text.paragraph(at++);
      } else {
        text.table(table);
        at = table.endParagraph();
      }
    }
    return text.out.toString();
  }

  private void table(Table table) {
    for (int row = 0; row < table.rowCount(); row++) {
      for (int column = 0; column < table.columnCount(); column++) {
        out.append(column > 0 ? "\t" : row > 0 ? "\n" : "");
        Table.Cell cell = table.cellAt(row, column);
        if (cell.row() == row && cell.column() == column) {
          cell(cell);
        }
      }
    }
  }

  /** A cell must stay on one line and hold no tab, or the columns would slip. */
  private void cell(Table.Cell cell) {
    int start = out.length();
    for (int at = cell.firstParagraph(); at < cell.endParagraph(); at++) {
      out.append(at > cell.firstParagraph() ? " " : "");
      paragraph(at);
    }
    out.replace(start, out.length(), out.substring(start).replace('\n', ' ').replace('\t', ' '));
  }

  private void paragraph(int index) {
    Paragraph<ParagraphStyle> paragraph = content.paragraph(index);
    paragraph
        .style()
        .listItem()
        .ifPresent(item -> out.append("    ".repeat(item.depth())).append(marker(item, index)));
    String text =
        content.text(paragraph.start(), paragraph.end()).replace(RichDocument.LINE_BREAK, '\n');
    int done = 0;
    for (int at = text.indexOf(Embed.CHARACTER);
        at >= 0;
        at = text.indexOf(Embed.CHARACTER, at + 1)) {
      Embed embed = content.styleAt(paragraph.start() + at).embed().orElse(null);
      if (embed != null) {
        out.append(text, done, at).append(embed.plainText());
        done = at + 1;
      }
    }
    out.append(done == 0 ? text : text.substring(done));
  }

  private String marker(ListItem item, int index) {
    return switch (item.marker()) {
      case BULLET -> "- ";
      case CHECK_BOX -> item.checked() ? "[x] " : "[ ] ";
      default -> numbers.labelOf(index).orElseThrow() + " ";
    };
  }
}
