package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lacunafx.text.StyledContent;

/**
 * Places cells in a grid as HTML does: each takes the next free place in its row. It makes sense of
 * any sequence of paragraphs, by cutting short the spans that would overlap or stick out.
 */
final class GridReader {
  private final StyledContent<ParagraphStyle, TextStyle> content;
  private final int level;
  private final List<Table.Cell> cells = new ArrayList<>();
  private final Occupancy occupancy = new Occupancy();

  /** Reads the cells at one place among the containers. A table inside one is only its content. */
  GridReader(StyledContent<ParagraphStyle, TextStyle> content, int level) {
    this.content = content;
    this.level = level;
  }

  /** Reads a paragraph's whole table, or only the rows that merged cells tie to its own. */
  Optional<Table> read(int paragraph, boolean tiedRowsOnly) {
    return partOf(paragraph) == null
        ? Optional.empty()
        : Optional.of(
            readFrom(
                start(paragraph, tiedRowsOnly ? paragraph : -1),
                row -> tiedRowsOnly && row > paragraph));
  }

  /** See {@link Table#rowsAround}. */
  Optional<Table> readAround(int paragraph, int first, int last) {
    if (partOf(paragraph) == null) {
      return Optional.empty();
    }
    int own = start(paragraph, first);
    boolean[] beyond = {false};
    return Optional.of(
        readFrom(
            startsTable(own) ? own : start(own - 1, own),
            row -> {
              boolean ends = beyond[0];
              beyond[0] = row > last && startsUntiedRow(row);
              return ends;
            }));
  }

  /** Goes up to the table's start, or to an untied row that starts no later than a paragraph. */
  private int start(int from, int latest) {
    int at = from;
    while (!startsTable(at) && !(at <= latest && startsUntiedRow(at))) {
      at--;
    }
    return at;
  }

  /** The test is asked at the first paragraph of each later row that no cell reaches into. */
  private Table readFrom(int first, IntPredicate endsBefore) {
    TableCell format = partOf(first);
    for (int at = first; format != null; ) {
      if (at == first || format.opens() == TableCell.Opens.ROW) {
        if (at > first && !occupancy.reachesNextRow() && endsBefore.test(at)) {
          break;
        }
        occupancy.nextRow();
      }
      int end = cellEnd(at);
      cells.add(occupancy.place(format, at, end));
      at = end;
      format = laterPartOf(at);
    }
    int rows = occupancy.row() + 1;
    cells.replaceAll(cell -> cell.endRow() <= rows ? cell : withRowSpan(cell, rows - cell.row()));
    return new Table(cells, occupancy.columnCount(), level);
  }

  private static Table.Cell withRowSpan(Table.Cell cell, int rowSpan) {
    return new Table.Cell(
        cell.row(),
        cell.column(),
        rowSpan,
        cell.columnSpan(),
        cell.firstParagraph(),
        cell.endParagraph(),
        cell.format());
  }

  /** It is also true of a paragraph that is in no table. */
  boolean startsTable(int paragraph) {
    return partOf(paragraph - 1) == null || laterPartOf(paragraph) == null;
  }

  /** A row whose own cells fill it has none reaching into it from above. */
  private boolean startsUntiedRow(int paragraph) {
    if (!opens(paragraph, TableCell.Opens.ROW)) {
      return false;
    }
    int filled = 0;
    for (int at = paragraph; at == paragraph || opens(at, TableCell.Opens.CELL); at = cellEnd(at)) {
      filled += requireNonNull(partOf(at)).columnSpan();
    }
    return filled == requireNonNull(partOf(paragraph)).columnWidths().size();
  }

  private int cellEnd(int first) {
    int end = first + 1;
    while (opens(end, TableCell.Opens.NOTHING)) {
      end++;
    }
    return end;
  }

  private boolean opens(int paragraph, TableCell.Opens what) {
    TableCell part = laterPartOf(paragraph);
    return part != null && part.opens() == what;
  }

  /** Returns the part of a paragraph that follows one in a table, if it is in the same table. */
  private @Nullable TableCell laterPartOf(int paragraph) {
    TableCell part = partOf(paragraph);
    return part != null
            && part.opens() != TableCell.Opens.TABLE
            && (level == 0
                || content
                        .paragraphStyle(paragraph)
                        .sharedContainers(content.paragraphStyle(paragraph - 1))
                    >= level)
        ? part
        : null;
  }

  private @Nullable TableCell partOf(int paragraph) {
    if (level < 0 || paragraph < 0 || paragraph >= content.paragraphCount()) {
      return null;
    }
    List<Container> path = content.paragraphStyle(paragraph).containers();
    return level < path.size() ? path.get(level).cell().orElse(null) : null;
  }
}
