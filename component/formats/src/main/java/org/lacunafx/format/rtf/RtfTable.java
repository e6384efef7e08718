package org.lacunafx.format.rtf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Border;
import org.lacunafx.document.Container;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.CellBorders;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.word.WordTable;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Paragraph;

/**
 * A table that is being read. Each cell has a left and a right edge, and a merged cell stands in
 * every row that it covers.
 */
final class RtfTable {
  private static final class Entry {
    final long left;
    final Flow content;
    final TableCell format;
    final Map<Border.Side, Border> borders;
    Map<String, String> settings = Map.of();
    long right;
    int rows = 1;

    Entry(long left, Flow content, TableCell format, Map<Border.Side, Border> borders) {
      this.left = left;
      this.content = content;
      this.format = format;
      this.borders = new HashMap<>(borders);
    }
  }

  private static final int DEFAULT_CELL_WIDTH = 1440;

  /** The cell that is being read. */
  Flow cell = new Flow();

  private final RtfHeader header;
  private final List<Flow> ended = new ArrayList<>();
  private final List<List<Entry>> rows = new ArrayList<>();
  private final TreeSet<Long> edges = new TreeSet<>();
  private Map<Long, Entry> above = Map.of();
  private RtfRow first = new RtfRow();

  RtfTable(RtfHeader header) {
    this.header = header;
  }

  void endCell() {
    ended.add(cell);
    cell = new Flow();
  }

  void endRow(RtfRow row) {
    if (ended.isEmpty()) {
      return;
    }
    first = rows.isEmpty() ? row : first;
    List<Entry> own = new ArrayList<>();
    Map<Long, Entry> covering = new HashMap<>();
    long left = edge(row.left);
    for (int at = 0; at < ended.size(); at++) {
      RtfRow.Cell given = at < row.cells.size() ? row.cells.get(at) : new RtfRow.Cell();
      Entry entry =
          new Entry(
              left,
              ended.get(at),
              TableCell.PLAIN.withHeader(row.header).withShade(given.shade(header)),
              given.borders.all());
      entry.settings = row.settingsOf(given, first);
      while (at + 1 < Math.min(ended.size(), row.cells.size()) && row.cells.get(at + 1).joinsLeft) {
        entry.content.absorb(ended.get(++at));
      }
      long right = at < row.cells.size() ? row.cells.get(at).right : left + DEFAULT_CELL_WIDTH;
      entry.right = edge(Math.max(right, left + 2 * WordTable.SAME_EDGE));
      Entry top = above.get(left);
      if (given.joinsAbove && top != null && top.right == entry.right) {
        top.rows++;
        top.content.absorb(entry.content);
        top.borders.compute(
            Border.Side.BOTTOM, (same, old) -> entry.borders.getOrDefault(same, old));
        covering.put(left, top);
      } else {
        own.add(entry);
        covering.put(left, entry);
      }
      left = entry.right;
    }
    rows.add(own);
    above = covering;
    ended.clear();
    Table.checkSize(rows.size(), edges.size() - 1L);
  }

  /** Adds the table, and then any text that no row has claimed. */
  void addTo(Flow flow, RtfRow latest) {
    endRow(latest);
    if (!rows.isEmpty()) {
      flow.add(build());
    }
    if (!cell.isEmpty()) {
      flow.add(cell.build());
    }
  }

  private Fragment<ParagraphStyle, TextStyle> build() {
    List<Long> sorted = List.copyOf(edges);
    Map<Border.Side, Border> borders = sharedBorders();
    Map<Border.Side, Border> drawn = WordTable.drawn(borders);
    boolean usual =
        first.borders.all().isEmpty()
            ? borders.values().stream().allMatch(Border.THIN::equals)
            : drawn.equals(WordTable.USUAL_BORDERS);
    Container shared =
        first
            .settings(edges.last() - edges.first(), header)
            .with(Setting.TABLE_BORDERS, usual ? null : drawn);
    TableBuilder table =
        new TableBuilder()
            .columnWidths(
                IntStream.range(1, sorted.size())
                    .mapToObj(i -> (double) Math.min(1_000_000, sorted.get(i) - sorted.get(i - 1)))
                    .toList());
    List<Flow> contents = new ArrayList<>();
    int[] takenUntil = new int[sorted.size()];
    for (int row = 0; row < rows.size(); row++) {
      table.row();
      int column = 0;
      for (Entry entry : rows.get(row)) {
        for (int start = Collections.binarySearch(sorted, entry.left); column < start; column++) {
          if (takenUntil[column] <= row) { // The row starts further in than the others.
            table.nestingCell(
                new Flow().build(), shared.plusAttributes(Attributes.Role.ROW.in(entry.settings)));
          }
        }
        int end = Collections.binarySearch(sorted, entry.right);
        Map<Border.Side, Border> own = new HashMap<>();
        for (Border.Side side : CellBorders.SIDES) {
          Border border = borderOf(entry, row, side);
          own.put(side, border);
          own.remove(side, borders.getOrDefault(sideOfTable(entry, row, side), Border.NONE));
        }
        contents.add(entry.content);
        table.nestingCell(
            Fragment.of(
                Integer.toString(contents.size() - 1), ParagraphStyle.BODY, TextStyle.PLAIN),
            shared
                .withCell(entry.format.withSpans(entry.rows, end - column))
                .plusAttributes(entry.settings)
                .with(Setting.BORDERS, own.isEmpty() ? null : own));
        Arrays.fill(takenUntil, column, end, row + entry.rows);
        column = end;
      }
    }
    return filled(table.build(), contents);
  }

  /**
   * Puts its content in each cell of a grid, which holds the index of that. Building the grid with
   * the content would check an inner table again for each one around it.
   */
  private static Fragment<ParagraphStyle, TextStyle> filled(
      Fragment<ParagraphStyle, TextStyle> grid, List<Flow> contents) {
    Flow whole = new Flow();
    for (Paragraph<ParagraphStyle> cell : grid.paragraphs(0, grid.length())) {
      Flow content =
          cell.length() == 0
              ? new Flow()
              : contents.get(Integer.parseInt(grid.text(cell.start(), cell.end())));
      whole.add(Container.wrap(cell.style().containers(), content.build()));
    }
    return whole.build();
  }

  /** Returns the borders that the rows give, or else those that the cells have in common. */
  private Map<Border.Side, Border> sharedBorders() {
    if (!first.borders.all().isEmpty()) {
      return first.borders.all();
    }
    Map<Border.Side, Map<Border, Integer>> counts = new EnumMap<>(Border.Side.class);
    for (int row = 0; row < rows.size(); row++) {
      for (Entry entry : rows.get(row)) {
        for (Border.Side side : CellBorders.SIDES) {
          counts
              .computeIfAbsent(sideOfTable(entry, row, side), unseen -> new LinkedHashMap<>())
              .merge(borderOf(entry, row, side), 1, Integer::sum);
        }
      }
    }
    Map<Border.Side, Border> commonest = new EnumMap<>(Border.Side.class);
    counts.forEach((side, all) -> commonest.put(side, mostOf(all)));
    return commonest;
  }

  /**
   * A cell's "no border" would hide its neighbour's line, so the table has none where any cell has
   * none.
   */
  private static Border mostOf(Map<Border, Integer> counts) {
    Border most = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    return counts.containsKey(Border.NONE) ? Border.NONE : most;
  }

  private Border borderOf(Entry entry, int row, Border.Side side) {
    return entry.borders.getOrDefault(
        side, first.borders.all().getOrDefault(sideOfTable(entry, row, side), Border.NONE));
  }

  private Border.Side sideOfTable(Entry entry, int row, Border.Side side) {
    return CellBorders.ofTable(
        side,
        switch (side) {
          case TOP -> row == 0;
          case START -> entry.left == edges.first();
          case BOTTOM -> row + entry.rows == rows.size();
          default -> entry.right == edges.last();
        });
  }

  private long edge(long near) {
    Long known = edges.ceiling(near - WordTable.SAME_EDGE + 1);
    if (known != null && known < near + WordTable.SAME_EDGE) {
      return known;
    }
    edges.add(near);
    return near;
  }
}
