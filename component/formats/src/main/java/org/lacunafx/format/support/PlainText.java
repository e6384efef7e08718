package org.lacunafx.format.support;

import java.util.ArrayList;
import java.util.List;
import org.lacunafx.document.Embed;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.StyledContent;

/** Flattens a document to the text that a person would want of it. */
public final class PlainText {
  private final StyledContent<ParagraphStyle, TextStyle> content;
  private final char lineBreak;
  private final ListNumbers numbers;
  private final List<String> parts = new ArrayList<>();

  private PlainText(StyledContent<ParagraphStyle, TextStyle> content, char lineBreak) {
    this.content = content;
    this.lineBreak = lineBreak;
    this.numbers = new ListNumbers(content);
  }

  /** List items get their markers, cells are separated by tabs, and embeds give their text. */
  public static String of(Fragment<ParagraphStyle, TextStyle> nested) {
    return of(nested, '\n');
  }

  /** Likewise, with some character for a line break inside a paragraph. */
  public static String of(Fragment<ParagraphStyle, TextStyle> nested, char lineBreak) {
    return new PlainText(Flattening.of(nested), lineBreak).print();
  }

  /** What lies between items and tables is copied in one piece. */
  private String print() {
    int done = 0;
    for (int at = 0; at < content.paragraphCount(); at++) {
      ParagraphStyle style = content.paragraphStyle(at);
      if (style.cellLevel() >= 0) {
        Table table = Table.at(content, at).orElseThrow();
        parts.add(words(done, content.paragraphStart(at)));
        table(table);
        at = table.endParagraph() - 1;
        done = content.paragraphEnd(at);
      } else if (style.listItem().isPresent()) {
        parts.add(words(done, content.paragraphStart(at)));
        parts.add(marker(at));
        done = content.paragraphStart(at);
      }
    }
    parts.add(words(done, content.length()));
    return parts.size() == 1 ? parts.get(0) : String.join("", parts);
  }

  private void table(Table table) {
    for (int row = 0; row < table.rowCount(); row++) {
      for (int column = 0; column < table.columnCount(); column++) {
        parts.add(column > 0 ? "\t" : row > 0 ? "\n" : "");
        Table.Cell cell = table.cellAt(row, column);
        if (cell.row() == row && cell.column() == column) {
          cell(cell);
        }
      }
    }
  }

  /** A cell must stay on one line and hold no tab, or the columns would slip. */
  private void cell(Table.Cell cell) {
    for (int at = cell.firstParagraph(); at < cell.endParagraph(); at++) {
      String words = words(content.paragraphStart(at), content.paragraphEnd(at));
      parts.add(
          (at > cell.firstParagraph() ? " " : "")
              + (marker(at) + words).replace(lineBreak, ' ').replace('\n', ' ').replace('\t', ' '));
    }
  }

  private String words(int from, int to) {
    String text = content.text(from, to).replace(RichDocument.LINE_BREAK, lineBreak);
    StringBuilder shown = new StringBuilder();
    int done = 0;
    for (int at = text.indexOf(Embed.CHARACTER);
        at >= 0;
        at = text.indexOf(Embed.CHARACTER, at + 1)) {
      Embed embed = content.styleAt(from + at).embed().orElse(null);
      if (embed != null) {
        shown.append(text, done, at).append(embed.plainText());
        done = at + 1;
      }
    }
    return done == 0 ? text : shown.append(text, done, text.length()).toString();
  }

  private String marker(int paragraph) {
    ListItem item = content.paragraphStyle(paragraph).listItem().orElse(null);
    return item == null
        ? ""
        : "    ".repeat(item.depth())
            + switch (item.marker()) {
              case BULLET -> "- ";
              case CHECK_BOX -> item.checked() ? "[x] " : "[ ] ";
              default -> numbers.labelOf(paragraph).orElseThrow() + " ";
            };
  }
}
