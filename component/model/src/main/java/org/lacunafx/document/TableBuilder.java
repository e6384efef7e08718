package org.lacunafx.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;

/**
 * Puts a table together, row by row. As in HTML, a cell takes the next free place in its row. Short
 * rows are filled with empty cells, and spans that overlap or stick out are cut short.
 *
 * <pre>{@code
 * Fragment<ParagraphStyle, TextStyle> table =
 *     new TableBuilder().row().cell("Name").cell("Age").row().cell("Oak").cell("300").build();
 * document.replace(0, 0, table);
 * }</pre>
 */
public final class TableBuilder {
  private record Entry(int row, Fragment<ParagraphStyle, TextStyle> content, Container cell) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Occupancy occupancy = new Occupancy();
  private List<Double> widths = List.of();

  /** Starts a table with no rows. */
  public TableBuilder() {}

  /** Sets the columns' relative widths. They are equal unless this is called. */
  public TableBuilder columnWidths(List<Double> relative) {
    widths = TableCell.PLAIN.withColumnWidths(relative).columnWidths();
    return this;
  }

  /** Starts a row. One that gets no cell of its own is left out. */
  public TableBuilder row() {
    occupancy.nextRow();
    return this;
  }

  /** Adds a cell of plain text. */
  public TableBuilder cell(String text) {
    return cell(Fragment.of(text, ParagraphStyle.BODY, TextStyle.PLAIN), TableCell.PLAIN);
  }

  /**
   * Adds a cell. A table inside its content becomes paragraphs.
   *
   * @param format gives the cell's spans and shade, and whether its row is a header
   * @throws IllegalArgumentException if the table would pass {@link Table#MAX_CELLS}
   */
  public TableBuilder cell(Fragment<ParagraphStyle, TextStyle> content, TableCell format) {
    return nestingCell(Fitting.withoutTables(content), Container.cell(format));
  }

  /**
   * Adds a cell whose content may hold tables of its own.
   *
   * @param cell a {@linkplain Container#cell(TableCell) cell}, which may have attributes
   * @throws IllegalArgumentException if the table would pass {@link Table#MAX_CELLS}
   */
  public TableBuilder nestingCell(Fragment<ParagraphStyle, TextStyle> content, Container cell) {
    TableCell format =
        cell.cell().orElseThrow(() -> new IllegalArgumentException(cell + " is not a cell"));
    if (occupancy.row() < 0) {
      row();
    }
    entries.add(new Entry(occupancy.place(format, 0, 0).row(), content, cell));
    return this;
  }

  /** Returns whether no cell has been added. */
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Returns the table's paragraphs. There must be at least one cell. */
  public Fragment<ParagraphStyle, TextStyle> build() {
    if (isEmpty()) {
      throw new IllegalStateException("A table needs at least one cell");
    }
    int[] keptRows = entries.stream().mapToInt(Entry::row).distinct().toArray();
    FragmentBuilder<ParagraphStyle, TextStyle> flat =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    Entry previous = null;
    for (Entry entry : entries) {
      TableCell format = entry.cell.cell().orElseThrow();
      int rows = rank(keptRows, entry.row + format.rowSpan()) - rank(keptRows, entry.row);
      TableCell part = format.withSpans(rows, format.columnSpan());
      if (previous == null) {
        part = part.withOpens(TableCell.Opens.TABLE).withColumnWidths(widths);
      } else {
        part =
            part.withOpens(previous.row == entry.row ? TableCell.Opens.CELL : TableCell.Opens.ROW);
        flat.newParagraph(ParagraphStyle.BODY);
      }
      flat.append(Container.wrap(List.of(entry.cell.withCell(part)), entry.content));
      previous = entry;
    }
    RichDocument whole = RichDocument.of(flat.build());
    return whole.slice(0, whole.length());
  }

  /** Counts the kept rows above a row. */
  private static int rank(int[] keptRows, int row) {
    int found = Arrays.binarySearch(keptRows, row);
    return found >= 0 ? found : -found - 1;
  }
}
