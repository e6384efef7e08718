package org.lacunafx.format.rtf;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Border;
import org.lacunafx.document.Container;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.CellBorders;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordParagraph;
import org.lacunafx.format.word.WordTable;
import org.lacunafx.text.Fragment;

/** Defines the rows of one table. Each repeats what the table says, and each cell its borders. */
final class RtfRowWriter {
  private static final int PADDING = 108;

  private final RtfPalette palette;
  private final Table table;
  private final CellBorders borders;
  private final String shared;
  private final int[] edges;
  private final int left;

  /** The last argument is the twips that the table can have. */
  RtfRowWriter(
      RtfWriter writer, Fragment<ParagraphStyle, TextStyle> content, Table table, int room) {
    this.table = table;
    palette = writer.palette;
    Container settings = CellBorders.containerOf(content, table, table.cells().get(0));
    Map<Border.Side, Border> lines =
        settings.get(Setting.TABLE_BORDERS).orElse(WordTable.USUAL_BORDERS);
    borders = new CellBorders(content, table, lines);
    Optional<Double> width = settings.get(Setting.TABLE_WIDTH);
    Optional<Double> share =
        settings
            .get(Setting.TABLE_SHARE)
            .or(
                () ->
                    Optional.of(1.0)
                        .filter(all -> width.isEmpty() && room < WordDefaults.TEXT_TWIPS));
    edges =
        WordTable.edgesOf(
            table,
            share
                .map(it -> (int) Math.round(it * room))
                .or(() -> width.map(WordParagraph::twips))
                .orElse(WordDefaults.TEXT_TWIPS));
    left = WordParagraph.twips(settings.get(Setting.TABLE_INDENT).orElse(0.0));
    Map<Border.Side, Border> stated = new EnumMap<>(Border.Side.class);
    Stream.of(Border.Side.values())
        .forEach(side -> stated.put(side, lines.getOrDefault(side, Border.NONE)));
    shared =
        "\\trowd"
            + settings
                .get(Setting.TABLE_STYLE)
                .map(it -> "\\ts" + writer.styles.tableStyle(it))
                .orElse("")
            + "\\trgaph"
            + PADDING
            + "\\trleft"
            + left
            + (left == -PADDING ? "\\tblind" + left + "\\tblindtype3" : "")
            + settings
                .get(Setting.TABLE_ALIGNMENT)
                .map(it -> it == Alignment.CENTER ? "\\trqc" : it == Alignment.END ? "\\trqr" : "")
                .orElse("")
            + share
                .map(it -> "\\trftsWidth2\\trwWidth" + Math.round(it * RtfRow.FIFTIETHS_OF_ALL))
                .orElse("")
            + RtfBorders.Owner.ROW.print(stated, palette);
  }

  int roomIn(Table.Cell cell) {
    return Math.max(1, edges[cell.endColumn()] - edges[cell.column()] - 2 * PADDING);
  }

  String definition(int row) {
    StringBuilder words =
        new StringBuilder(shared)
            .append(table.row(row).get(0).format().header() ? "\\trhdr\n" : "\n");
    for (Table.Cell cell : WordTable.covering(table, row)) {
      words
          .append(cell.row() < row ? "\\clvmrg" : cell.rowSpan() > 1 ? "\\clvmgf" : "")
          .append(RtfBorders.Owner.CELL.print(borders.around(cell), palette))
          .append(cell.format().shade().map(it -> "\\clcbpat" + palette.color(it)).orElse(""))
          .append("\\cellx")
          .append(left + edges[cell.endColumn()])
          .append('\n');
    }
    return words.toString();
  }
}
