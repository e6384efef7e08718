package org.lacunafx.editing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Command;
import org.lacunafx.document.Container;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Selection;

/** Commands for the settings of a table and its cells. Outside a table they do nothing. */
public final class TableLooks {
  private TableLooks() {}

  /** Returns the container of the first selected cell, which has its table's settings as well. */
  public static Optional<Container> settingsAt(RichDocument document, Selection selection) {
    return CellRange.around(document, selection)
        .map(it -> it.table().containerOf(it.cells().get(0), document));
  }

  /** Changes the containers of the selected cells, or of all the cells of their table. */
  public static Command change(boolean wholeTable, UnaryOperator<Container> change) {
    return (document, selection) -> {
      CellRange.around(document, selection)
          .map(range -> wholeTable ? range.inWholeTable(document) : range)
          .ifPresent(
              range ->
                  (wholeTable ? range.table().cells() : range.cells())
                      .forEach(cell -> change(document, range.table(), cell, change)));
      return selection;
    };
  }

  /** Changes the containers of all the cells in the selected rows. */
  public static Command changeRows(UnaryOperator<Container> change) {
    return (document, selection) -> {
      CellRange.around(document, selection)
          .ifPresent(
              range -> {
                Set<Integer> rows =
                    range.cells().stream().map(Table.Cell::row).collect(Collectors.toSet());
                range.table().cells().stream()
                    .filter(cell -> rows.contains(cell.row()))
                    .forEach(cell -> change(document, range.table(), cell, change));
              });
      return selection;
    };
  }

  /** Returns the names of the styles that the document's tables have, each with its first table. */
  public static Map<String, Table> styles(RichDocument document) {
    Map<String, Table> styles = new TreeMap<>();
    for (int at = 0; at < document.paragraphCount(); at++) {
      List<Container> path = document.paragraphStyle(at).containers();
      for (int level = 0; level < path.size(); level++) {
        String name = path.get(level).get(Setting.TABLE_STYLE).orElse(null);
        if (name != null && !styles.containsKey(name)) {
          Table.at(document, at, level).ifPresent(table -> styles.put(name, table));
        }
      }
    }
    return styles;
  }

  /**
   * Gives the table one of the {@link #styles}, or for null a plain grid. A style's look is only in
   * the cells that have it, so it is taken from those: their first row, and the next two in turn.
   */
  public static Command style(@Nullable String name) {
    return (document, selection) -> {
      Table model = name == null ? null : styles(document).get(name);
      CellRange.around(document, selection)
          .map(it -> it.inWholeTable(document).table())
          .ifPresent(table -> table.cells().forEach(cell -> imitate(document, table, cell, model)));
      return selection;
    };
  }

  private static void imitate(
      RichDocument document, Table table, Table.Cell cell, @Nullable Table model) {
    TextStyle old = textOf(document, cell);
    Container like = Container.cell(TableCell.PLAIN);
    TextStyle text = Styling.cleared(document, document.paragraphStyle(cell.firstParagraph()), old);
    if (model != null) {
      int row = Math.min(model.rowCount() - 1, cell.row() == 0 ? 0 : 2 - cell.row() % 2);
      Table.Cell twin = model.cellAt(row, Math.min(cell.column(), model.columnCount() - 1));
      like = model.containerOf(twin, document);
      text = textOf(document, twin);
    }
    Container wanted = like;
    change(
        document,
        table,
        cell,
        it ->
            it.withCell(cell.format().withShade(wanted.cell().orElseThrow().shade().orElse(null)))
                .with(Setting.TABLE_STYLE, wanted.get(Setting.TABLE_STYLE).orElse(null))
                .with(Setting.TABLE_BORDERS, wanted.get(Setting.TABLE_BORDERS).orElse(null))
                .with(Setting.BORDERS, wanted.get(Setting.BORDERS).orElse(null)));
    TextStyle look =
        old.withColor(text.color().orElse(null))
            .withBold(cell.row() == 0 ? text.bold() : old.bold());
    Selection range = Selections.textOf(document, cell);
    document.restyle(
        range.from(),
        Math.min(document.length(), range.to() + 1),
        it -> NamedStyles.rebase(it, old, look));
  }

  private static TextStyle textOf(RichDocument document, Table.Cell cell) {
    int start = document.paragraphStart(cell.firstParagraph());
    return start < document.length() ? document.styleAt(start) : TextStyle.PLAIN;
  }

  private static void change(
      RichDocument document, Table table, Table.Cell cell, UnaryOperator<Container> change) {
    Container changed = change.apply(table.containerOf(cell, document));
    Formatting.change(
        document, cell.firstParagraph(), it -> it.withContainer(table.level(), changed));
  }
}
