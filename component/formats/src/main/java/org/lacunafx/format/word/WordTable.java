package org.lacunafx.format.word;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.document.Border;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.format.support.Flow;

/**
 * A table as RTF and DOCX give it: each cell has a left and a right edge, and a merged cell stands
 * in every row that it covers.
 */
public final class WordTable {
  private static final class Entry {
    final long left;
    final long right;
    final Flow content;
    final TableCell format;
    int rows = 1;

    Entry(long left, long right, Flow content, TableCell format) {
      this.left = left;
      this.right = right;
      this.content = content;
      this.format = format;
    }
  }

  /** The borders that a table is written with, if it leaves them to the theme. */
  public static final Map<Border.Side, Border> USUAL_BORDERS =
      Stream.of(Border.Side.values())
          .collect(Collectors.toUnmodifiableMap(side -> side, side -> Border.THIN));

  /** Word's rows often disagree by a few twips about where one edge is. */
  private static final int SAME_EDGE = 30;

  private final List<List<Entry>> rows = new ArrayList<>();
  private final NavigableSet<Long> edges = new TreeSet<>();
  private Map<Long, Entry> above = new HashMap<>();
  private Map<Long, Entry> current = new HashMap<>();
  private long reach;

  /** Returns the borders that have a line. */
  public static Map<Border.Side, Border> drawn(Map<Border.Side, Border> borders) {
    Map<Border.Side, Border> some = new TreeMap<>(borders);
    some.values().removeIf(it -> it.line() == Border.Line.NONE);
    return some;
  }

  /** Returns where the edges of a table's columns go, in twips. */
  public static int[] edgesOf(Table table, int width) {
    double sum = table.columnWidths().stream().mapToDouble(it -> it).sum();
    int[] edges = new int[table.columnCount() + 1];
    for (int column = 0; column < table.columnCount(); column++) {
      edges[column + 1] =
          edges[column]
              + (int)
                  Math.max(
                      2 * SAME_EDGE, Math.round(width * table.columnWidths().get(column) / sum));
    }
    return edges;
  }

  /** Returns the cells that cover a row, those that reach into it from above included. */
  public static List<Table.Cell> covering(Table table, int row) {
    return IntStream.range(0, table.columnCount())
        .mapToObj(column -> table.cellAt(row, column))
        .distinct()
        .toList();
  }

  public void row() {
    rows.add(new ArrayList<>());
    above = current;
    current = new HashMap<>();
    reach = Long.MIN_VALUE;
  }

  public void cell(long from, long to, Flow content, TableCell format, boolean continuesAbove) {
    long left = edge(Math.max(from, reach));
    reach = edge(Math.max(to, left + 2 * SAME_EDGE));
    Entry entry = above.get(left);
    if (continuesAbove && entry != null && entry.right == reach) {
      entry.rows++;
      entry.content.absorb(content);
    } else {
      entry = new Entry(left, reach, content, format);
      rows.get(rows.size() - 1).add(entry);
    }
    current.put(left, entry);
  }

  public void addTo(Flow flow) {
    List<Long> sorted = List.copyOf(edges);
    TableBuilder table =
        new TableBuilder()
            .columnWidths(
                IntStream.range(1, sorted.size())
                    .mapToObj(i -> (double) Math.min(1_000_000, sorted.get(i) - sorted.get(i - 1)))
                    .toList());
    int[] takenUntil = new int[sorted.size()];
    for (int row = 0; row < rows.size(); row++) {
      table.row();
      int column = 0;
      for (Entry entry : rows.get(row)) {
        for (int first = Collections.binarySearch(sorted, entry.left); column < first; column++) {
          if (takenUntil[column] <= row) { // The row starts further in than the others.
            table.cell("");
          }
        }
        int end = Collections.binarySearch(sorted, entry.right);
        table.cell(entry.content.build(), entry.format.withSpans(entry.rows, end - column));
        Arrays.fill(takenUntil, column, end, row + entry.rows);
        column = end;
      }
    }
    if (!table.isEmpty()) {
      flow.add(table.build());
    }
  }

  private long edge(long near) {
    Long known = edges.ceiling(near - SAME_EDGE + 1);
    if (known != null && known < near + SAME_EDGE) {
      return known;
    }
    edges.add(near);
    return near;
  }
}
