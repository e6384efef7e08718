package org.lacunafx.format.rtf;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Border;
import org.lacunafx.document.Container;
import org.lacunafx.document.Padding;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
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
  private final Fragment<ParagraphStyle, TextStyle> content;
  private final Conversion conversion;
  private final CellBorders borders;
  private final String shared;
  private final int[] edges;
  private final int left;

  /** The last argument is the twips that the table can have. */
  RtfRowWriter(
      RtfWriter writer, Fragment<ParagraphStyle, TextStyle> content, Table table, int room) {
    this.table = table;
    this.content = content;
    conversion = writer.conversion;
    palette = writer.palette;
    Container settings = table.containerOf(table.cells().get(0), content);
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
                .map(it -> "\\trftsWidth2\\trwWidth" + Math.round(it * WordTable.FIFTIETHS_OF_ALL))
                .orElse("")
            + settings
                .get(Setting.TABLE_PADDING)
                .map(it -> padding(RtfRow.ROW_PADDING, it))
                .orElse("")
            + RtfBorders.Owner.ROW.print(stated, palette);
  }

  int roomIn(Table.Cell cell) {
    return Math.max(1, edges[cell.endColumn()] - edges[cell.column()] - 2 * PADDING);
  }

  String definition(int row) {
    Container leader = table.containerOf(table.row(row).get(0), content);
    boolean header = table.row(row).get(0).format().header();
    if (header && !leader.get(Setting.ROW_REPEATS).orElse(true)) {
      conversion.reportLoss("Every header row is repeated on each page in RTF.");
    }
    StringBuilder words =
        new StringBuilder(shared)
            .append(
                leader
                    .get(Setting.ROW_HEIGHT)
                    .map(
                        it ->
                            RtfWord.length(
                                "trrh", leader.get(Setting.ROW_EXACT).orElse(false) ? -it : it))
                    .orElse(""))
            .append(leader.get(Setting.ROW_WHOLE).orElse(false) ? "\\trkeep" : "")
            .append(leader.get(Setting.ROW_REPEATS).orElse(false) || header ? "\\trhdr\n" : "\n");
    for (Table.Cell cell : WordTable.covering(table, row)) {
      Container own = table.containerOf(cell, content);
      words
          .append(cell.row() < row ? "\\clvmrg" : cell.rowSpan() > 1 ? "\\clvmgf" : "")
          .append(
              own.get(Setting.CELL_ALIGNMENT)
                  .map(
                      it ->
                          it == Alignment.CENTER
                              ? "\\clvertalc"
                              : it == Alignment.END ? "\\clvertalb" : "")
                  .orElse(""))
          .append(
              own.get(Setting.CELL_PADDING).map(it -> padding(RtfRow.CELL_PADDING, it)).orElse(""))
          .append(RtfBorders.Owner.CELL.print(borders.around(cell), palette))
          .append(cell.format().shade().map(it -> "\\clcbpat" + palette.color(it)).orElse(""))
          .append("\\cellx")
          .append(left + edges[cell.endColumn()])
          .append('\n');
    }
    return words.toString();
  }

  /** Each side is followed by the word that says its unit is the twip. */
  private static String padding(List<String> words, Padding padding) {
    double[] sides = {padding.top(), padding.end(), padding.bottom(), padding.start()};
    return IntStream.range(0, sides.length)
        .mapToObj(
            at ->
                RtfWord.length(words.get(at), sides[at])
                    + "\\"
                    + words.get(at).replaceFirst(".$", "f$0")
                    + "3")
        .collect(Collectors.joining());
  }
}
