package org.lacunafx.format.markdown;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.html.HtmlWriter;
import org.lacunafx.format.support.Feature;
import org.lacunafx.format.support.Outline;
import org.lacunafx.format.support.TextRun;
import org.lacunafx.text.Fragment;

/** Prints a table as rows of pipes, or if it needs more than those can say, as HTML. */
final class TablePrinter {
  private final Fragment<ParagraphStyle, TextStyle> content;
  private final Outline.Grid grid;
  private final Table table;

  TablePrinter(Fragment<ParagraphStyle, TextStyle> content, Outline.Grid grid) {
    this.content = content;
    this.grid = grid;
    this.table = grid.table();
  }

  /** Returns whether content is one table, which would be printed as HTML. */
  static boolean needsHtml(Fragment<ParagraphStyle, TextStyle> content) {
    List<Outline.Node> nodes = Outline.of(content);
    return nodes.size() == 1
        && nodes.get(0) instanceof Outline.Grid grid
        && !new TablePrinter(content, grid).fitsPipes(false);
  }

  /** If they may be joined by line breaks, a cell can have several paragraphs. */
  boolean fitsPipes(boolean mayJoin) {
    return table.cells().stream()
        .allMatch(it -> fitsPipes(it) && (mayJoin || grid.nodesIn(it).size() == 1));
  }

  private boolean fitsPipes(Table.Cell cell) {
    return cell.rowSpan() * cell.columnSpan() == 1
        && cell.format().shade().isEmpty()
        && (cell.row() == 0 || !cell.format().header())
        && grid.nodesIn(cell).stream().allMatch(this::isBodyText);
  }

  private boolean isBodyText(Outline.Node node) {
    return node instanceof Outline.Text it
        && content.paragraphStyle(it.first()).heading() == 0
        && !content.paragraphStyle(it.first()).codeBlock();
  }

  /** Returns the header with the line under it, and then each other row. */
  List<String> rows(TextPrinter text) throws IOException {
    if (table.columnWidths().stream().distinct().count() > 1) {
      text.conversion.reportLoss("The widths of columns are not kept in Markdown.");
    }
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      String[] cells = new String[table.columnCount()];
      Arrays.fill(cells, "");
      for (Table.Cell cell : table.row(row)) {
        cells[cell.column()] = cell(cell, text);
      }
      if (row == 0 && table.cells().get(0).format().header() && String.join("", cells).isEmpty()) {
        cells[0] = MarkdownText.BLANK; // Or it would stand for no header.
      }
      rows.add("| " + String.join(" | ", cells) + " |");
    }
    if (!table.cells().get(0).format().header()) {
      rows.add(0, "|" + " |".repeat(table.columnCount()));
    }
    String line =
        IntStream.range(0, table.columnCount())
            .mapToObj(
                column ->
                    switch (alignmentOf(column)) {
                      case CENTER -> ":-:";
                      case END -> "--:";
                      case START, JUSTIFY -> "---";
                    })
            .collect(Collectors.joining(" | ", "| ", " |"));
    rows.set(0, rows.get(0) + "\n" + line);
    return rows;
  }

  private String cell(Table.Cell cell, TextPrinter text) throws IOException {
    ParagraphStyle style = content.paragraphStyle(cell.firstParagraph());
    List<TextRun> runs =
        new ArrayList<>(TextRun.ofParagraph(content, cell.firstParagraph(), text.conversion));
    for (int at = cell.firstParagraph() + 1; at < cell.endParagraph(); at++) {
      text.conversion.reportLoss(
          "The paragraphs of a cell become lines of one paragraph in Markdown.");
      runs.add(new TextRun(MarkdownText.LINE_BREAK, TextStyle.PLAIN, null));
      runs.addAll(TextRun.ofParagraph(content, at, text.conversion));
    }
    boolean byColumn =
        style.alignment() == alignmentOf(cell.column()) && style.alignment() != Alignment.JUSTIFY;
    if (!byColumn && !runs.isEmpty()) {
      Feature.LAYOUT.report(TextPrinter.FORMAT, text.conversion);
    }
    if (style.indent() > 0) {
      Feature.INDENTS.report(TextPrinter.FORMAT, text.conversion);
    }
    text.reportLost(style.withAlignment(Alignment.START), Attributes.ANCHOR);
    return text.print(runs, style, true).replace("|", "\\|");
  }

  private Alignment alignmentOf(int column) {
    return content.paragraphStyle(table.cellAt(0, column).firstParagraph()).alignment();
  }

  /** Raw HTML is less tidy than pipes, but loses nothing. A blank line would end it. */
  String html(Conversion conversion) throws InterruptedIOException {
    Fragment<ParagraphStyle, TextStyle> alone =
        content
            .slice(
                content.paragraphStart(table.firstParagraph()),
                content.paragraphEnd(table.endParagraph() - 1))
            .mapParagraphStyles(
                it ->
                    it.withContainers(
                        it.containers().subList(table.level(), it.containers().size())));
    return HtmlWriter.fragment(alone, conversion).strip().replaceAll("\n(?=[ \t]*\n)", "&#10;");
  }
}
