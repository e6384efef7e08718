package org.lacunafx.format.rtf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Container;
import org.lacunafx.document.Padding;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TableCell;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordParagraph;
import org.lacunafx.format.word.WordTable;

/** A row's definition, which may come before its cells or after them, and holds until the next. */
final class RtfRow {
  /** What it says of one cell. */
  static final class Cell {
    final RtfBorders borders = new RtfBorders(RtfBorders.Owner.CELL);
    long right;
    boolean joinsLeft;
    boolean joinsAbove;
    private int background;
    private int foreground;
    private int dots;
    private @Nullable Alignment level;
    private final Map<String, Integer> padding = new HashMap<>();

    @Nullable Rgb shade(RtfHeader header) {
      return header.shade(background, foreground, dots);
    }
  }

  /** The words for the sides of a {@link Padding}, in its order. */
  static final List<String> ROW_PADDING = List.of("trpaddt", "trpaddr", "trpaddb", "trpaddl");

  /** Word has a cell's top and left the wrong way round, and other programs follow it. */
  static final List<String> CELL_PADDING = List.of("clpadl", "clpadr", "clpadb", "clpadt");

  final List<Cell> cells = new ArrayList<>();
  final RtfBorders borders = new RtfBorders(RtfBorders.Owner.ROW);
  long left;
  boolean header;
  private final Map<String, Integer> numbers = new HashMap<>();
  private Alignment alignment = Alignment.START;
  private Cell next = new Cell();

  void apply(RtfWord word, RtfHeader tables) {
    switch (word.name()) {
      case "trleft" -> left = word.number(0);
      case "trhdr" -> header = true;
      case "trql", "trqc", "trqr" ->
          alignment =
              word.is("trqc")
                  ? Alignment.CENTER
                  : word.is("trqr") ? Alignment.END : Alignment.START;
      case "trkeep" -> numbers.put(word.name(), word.number(1));
      case "clvertalc", "clvertalb" ->
          next.level = word.is("clvertalc") ? Alignment.CENTER : Alignment.END;
      case "clpadl", "clpadr", "clpadb", "clpadt" -> next.padding.put(word.name(), word.number(0));
      case "trrh",
          "trpaddt",
          "trpaddr",
          "trpaddb",
          "trpaddl",
          "ts",
          "trgaph",
          "tblind",
          "trftsWidth",
          "trwWidth" ->
          numbers.put(word.name(), word.number(0));
      case "clmrg" -> next.joinsLeft = true;
      case "clvmrg" -> next.joinsAbove = true;
      case "clcbpat" -> next.background = word.number(0);
      case "clcfpat" -> next.foreground = word.number(0);
      case "clshdng" -> next.dots = word.number(0);
      case "cellx" -> {
        next.right = word.number(0);
        cells.add(next);
        next = new Cell();
      }
      default -> {
        if (RtfBorders.knows(word)) {
          borders.apply(word, tables);
          next.borders.apply(word, tables);
        }
      }
    }
  }

  /**
   * Returns a cell that has the settings of a table which begins with this row, but for borders.
   */
  Container settings(long width, RtfHeader tables) {
    double share =
        numbers.getOrDefault("trftsWidth", 0) == 2
            ? (double) numbers.getOrDefault("trwWidth", 0) / WordTable.FIFTIETHS_OF_ALL
            : 0;
    // Word moves a table out by its cells' padding, so that their text lines up with the rest.
    long indent =
        numbers.containsKey("tblind")
            ? numbers.get("tblind")
            : left == -(long) numbers.getOrDefault("trgaph", 0) ? 0 : left;
    return Container.cell(TableCell.PLAIN)
        .with(Setting.TABLE_STYLE, tables.styles.tableStyle(numbers.getOrDefault("ts", -1)))
        .with(Setting.TABLE_SHARE, share > 0 ? Math.min(10, share) : null)
        .with(
            Setting.TABLE_WIDTH,
            share > 0
                    || width <= 0
                    || Math.abs(width - WordDefaults.TEXT_TWIPS) < WordTable.SAME_EDGE
                ? null
                : WordParagraph.points(width))
        .with(
            Setting.TABLE_INDENT,
            indent == 0 || alignment != Alignment.START ? null : WordParagraph.points(indent))
        .with(Setting.TABLE_PADDING, padding().equals(Padding.CELL) ? null : padding())
        .with(Setting.TABLE_ALIGNMENT, alignment == Alignment.START ? null : alignment);
  }

  /**
   * Returns the settings of this row and of one of its cells, in a table that begins with a row.
   */
  Map<String, String> settingsOf(Cell cell, RtfRow first) {
    int height = numbers.getOrDefault("trrh", 0);
    Padding own = padding(cell.padding, CELL_PADDING, padding());
    return Container.cell(TableCell.PLAIN)
        .with(Setting.ROW_HEIGHT, height == 0 ? null : Math.abs(WordParagraph.points(height)))
        .with(Setting.ROW_EXACT, height < 0)
        .with(Setting.ROW_WHOLE, numbers.getOrDefault("trkeep", 0) != 0)
        .with(Setting.CELL_ALIGNMENT, cell.level)
        .with(Setting.CELL_PADDING, own.equals(first.padding()) ? null : own)
        .attributes();
  }

  private Padding padding() {
    double gap = side(numbers, "trgaph", Padding.CELL.start());
    return padding(numbers, ROW_PADDING, new Padding(0, gap, 0, gap));
  }

  private static Padding padding(Map<String, Integer> said, List<String> words, Padding otherwise) {
    return new Padding(
        side(said, words.get(0), otherwise.top()),
        side(said, words.get(1), otherwise.end()),
        side(said, words.get(2), otherwise.bottom()),
        side(said, words.get(3), otherwise.start()));
  }

  private static double side(Map<String, Integer> said, String word, double otherwise) {
    Integer twips = said.get(word);
    return twips == null ? otherwise : WordParagraph.points(Math.max(0, twips));
  }
}
