package org.lacunafx.format.markdown;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Feature;
import org.lacunafx.format.support.Limits;
import org.lacunafx.format.support.Outline;
import org.lacunafx.format.support.Piece;
import org.lacunafx.text.Snapshot;

/**
 * Writes Markdown's blocks, each as a list of lines that its containers then put their marks on.
 */
final class MarkdownWriter {
  private static final String FORMAT = "Markdown";
  private static final String BLANK = "&nbsp;";
  private static final Set<Feature> LOST =
      EnumSet.of(
          Feature.FONTS, Feature.COLORS, Feature.PICTURE_SIZES, Feature.NODES, Feature.LAYOUT);

  private final Snapshot<ParagraphStyle, TextStyle> document;
  private final Conversion conversion;

  MarkdownWriter(Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion) {
    this.document = document;
    this.conversion = conversion;
  }

  String write() throws IOException {
    Feature.reportLost(document, LOST, FORMAT, conversion);
    return document.isEmpty() && document.paragraphStyle(0).equals(ParagraphStyle.BODY)
        ? ""
        : String.join("\n", blocks(Outline.of(document), false)) + "\n";
  }

  private List<String> blocks(List<Outline.Block> blocks, boolean inItem) throws IOException {
    List<String> lines = new ArrayList<>();
    Outline.Block previous = null;
    for (Outline.Block block : blocks) {
      Limits.checkInterrupt();
      if (previous instanceof Outline.Listing above
          && block instanceof Outline.Listing list
          && above.marker().isNumbered() == list.marker().isNumbered()) {
        Collections.addAll(lines, "", "<!-- -->", ""); // Or the two would be one.
      } else if (previous != null && !(inItem && canInterrupt(block))) {
        lines.add("");
      }
      if (block instanceof Outline.Text text) {
        lines.addAll(text(text, inItem));
      } else if (block instanceof Outline.Quote quote) {
        blocks(quote.blocks(), false)
            .forEach(line -> lines.add(line.isEmpty() ? ">" : "> " + line));
      } else {
        lines.addAll(
            block instanceof Outline.Listing list
                ? list(list)
                : table(((Outline.Grid) block).table()));
      }
      previous = block;
    }
    return lines;
  }

  private static boolean canInterrupt(Outline.Block block) {
    return block instanceof Outline.Listing list
        && (list.start() == 1 || !list.marker().isNumbered());
  }

  private List<String> text(Outline.Text text, boolean inItem) throws FormatException {
    ParagraphStyle style = document.paragraphStyle(text.first());
    if (text.indent() > 0) {
      Feature.INDENTS.report(FORMAT, conversion);
    }
    if (style.codeBlock()) {
      return code(text, style);
    }
    if (Outline.isRule(document, text.first())) {
      return List.of(inItem ? "___" : "---");
    }
    String line = inlines(text.first(), style.heading() > 0);
    if (style.heading() > 0) {
      return List.of(("#".repeat(style.heading()) + " " + line).stripTrailing());
    }
    return line.isEmpty() ? List.of(BLANK) : List.of(line.split("\n", -1));
  }

  private List<String> code(Outline.Text text, ParagraphStyle style) {
    List<Piece> pieces =
        Piece.of(
            document,
            document.paragraphStart(text.first()),
            document.paragraphEnd(text.end() - 1),
            conversion);
    if (pieces.stream().anyMatch(it -> it.embed() != null || !it.style().equals(TextStyle.PLAIN))) {
      conversion.reportLoss("Styles and pictures inside code blocks are not kept in Markdown.");
    }
    String code = pieces.stream().map(Piece::text).collect(Collectors.joining());
    String fence = "`".repeat(Math.max(3, MarkdownInlines.longestBackticks(code) + 1));
    List<String> lines = new ArrayList<>();
    lines.add(
        fence
            + style
                .codeLanguage()
                .map(
                    it ->
                        it.replaceAll("[\\\\&]", "\\\\$0")
                            .replace("`", "&#96;")
                            .replaceAll("\\s", "-"))
                .orElse(""));
    Collections.addAll(lines, code.split("\n", -1));
    lines.add(fence);
    return lines;
  }

  private List<String> list(Outline.Listing list) throws IOException {
    if (list.marker().isNumbered() && list.marker() != ListMarker.DECIMAL) {
      conversion.reportLoss("Lists of letters or Roman numerals become numbers in Markdown.");
    }
    List<String> lines = new ArrayList<>();
    int number = list.start();
    for (Outline.Item item : list.items()) {
      String marker =
          list.marker().isNumbered() ? Math.min(ListItem.MAX_START, number++) + ". " : "- ";
      List<String> inside = blocks(item.blocks(), true);
      String box = box(item);
      // A box swallows the spaces after it, unless something lies between.
      lines.add(
          marker
              + box
              + (!box.isEmpty() && inside.get(0).startsWith("&#") ? "<!-- -->" : "")
              + inside.get(0));
      inside.stream()
          .skip(1)
          .forEach(line -> lines.add(line.isEmpty() ? "" : " ".repeat(marker.length()) + line));
    }
    return lines;
  }

  private String box(Outline.Item item) {
    ListItem own = item.own();
    if (own == null || own.marker() != ListMarker.CHECK_BOX) {
      return "";
    }
    int first = ((Outline.Text) item.blocks().get(0)).first();
    if (document.paragraphStyle(first).heading() > 0
        || document.paragraphStyle(first).codeBlock()
        || Outline.isRule(document, first)) {
      conversion.reportLoss("Check boxes on headings, rules and code are not kept in Markdown.");
      return "";
    }
    return own.checked() ? "[x] " : "[ ] ";
  }

  private List<String> table(Table table) throws IOException {
    if (!table.cells().stream().allMatch(this::fitsPipes)) {
      return htmlTable(table);
    }
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      String[] cells = new String[table.columnCount()];
      Arrays.fill(cells, "");
      for (Table.Cell cell : table.row(row)) {
        cells[cell.column()] = inlines(cell.firstParagraph(), true);
      }
      lines.add("| " + String.join(" | ", cells) + " |");
    }
    if (!table.cells().get(0).format().header()) {
      lines.add(0, "|" + " |".repeat(table.columnCount()));
    }
    if (table.columnWidths().stream().distinct().count() > 1) {
      conversion.reportLoss("The widths of columns are not kept in Markdown.");
    }
    lines.add(
        1,
        IntStream.range(0, table.columnCount())
            .mapToObj(
                column ->
                    switch (document
                        .paragraphStyle(table.cellAt(0, column).firstParagraph())
                        .alignment()) {
                      case CENTER -> ":-:";
                      case END -> "--:";
                      default -> "---";
                    })
            .collect(Collectors.joining(" | ", "| ", " |")));
    return lines;
  }

  private boolean fitsPipes(Table.Cell cell) {
    ParagraphStyle style = document.paragraphStyle(cell.firstParagraph());
    return cell.rowSpan() * cell.columnSpan() == 1
        && cell.format().shade().isEmpty()
        && (cell.row() == 0 || !cell.format().header())
        && cell.endParagraph() == cell.firstParagraph() + 1
        && style.heading() == 0
        && !style.quote()
        && !style.codeBlock()
        && style.listItem().isEmpty();
  }

  /** Raw HTML is less tidy than pipes, but loses nothing. A blank line would end it. */
  private List<String> htmlTable(Table table) throws IOException {
    RichDocument alone =
        RichDocument.of(
            document.slice(
                document.paragraphStart(table.firstParagraph()),
                document.paragraphEnd(table.endParagraph() - 1)));
    String page = DocumentFormats.HTML.print(alone.snapshot(), conversion);
    String html =
        page.substring(page.indexOf("<table"), page.lastIndexOf("</table>") + "</table>".length());
    return List.of(html.replaceAll("\n(?=[ \t]*\n)", "&#10;").split("\n", -1));
  }

  private String inlines(int paragraph, boolean oneLine) throws FormatException {
    return MarkdownInlines.write(
        Piece.ofParagraph(document, paragraph, conversion), oneLine, conversion);
  }
}
