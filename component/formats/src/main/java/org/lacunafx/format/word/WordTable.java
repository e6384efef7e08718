package org.lacunafx.format.word;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.document.Border;
import org.lacunafx.document.Table;

/** What RTF and DOCX agree on about tables, whose merged cells stand in every row they cover. */
public final class WordTable {

  /** The borders that a table is written with, if it leaves them to the theme. */
  public static final Map<Border.Side, Border> USUAL_BORDERS =
      Stream.of(Border.Side.values())
          .collect(Collectors.toUnmodifiableMap(side -> side, side -> Border.THIN));

  /** Word's rows often disagree by a few twips about where one edge is. */
  public static final int SAME_EDGE = 30;

  /** A width that is a share is given in fiftieths of a percent. */
  public static final int FIFTIETHS_OF_ALL = 5000;

  private WordTable() {}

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
}
