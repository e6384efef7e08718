package org.lacunafx.control.menus;

import javafx.beans.binding.BooleanBinding;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.commands.Commands;
import org.lacunafx.control.support.Messages;
import org.lacunafx.control.support.Stylesheet;
import org.lacunafx.editing.Tables;

/** A menu item with a grid to point at, which inserts a table of the size pointed at. */
final class TableSizePicker extends CustomMenuItem {
  private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
  private static final int SIDE = 8;

  private final GridPane grid = new GridPane();
  private final Label size = new Label();
  private int rows;
  private int columns;

  TableSizePicker(Commands commands) {
    grid.setHgap(2);
    grid.setVgap(2);
    for (int i = 0; i < SIDE * SIDE; i++) {
      int row = i / SIDE;
      int column = i % SIDE;
      Region cell = new Region();
      cell.getStyleClass().add("cell-choice");
      cell.setOnMouseEntered(event -> choose(row + 1, column + 1));
      grid.add(cell, column, row);
    }
    VBox content = new VBox(4, grid, size);
    content.setAlignment(Pos.CENTER);
    content.getStyleClass().add("lacuna-size-picker");
    content.getStylesheets().add(Stylesheet.URL); // The toolbar's does not reach a popup.
    // The grid shows the choice, so the whole item is not lit up as well.
    content
        .parentProperty()
        .addListener(
            (property, old, item) -> {
              if (item != null) {
                item.setStyle(
                    "-fx-background: -fx-control-inner-background; -fx-background-color: transparent;");
              }
            });
    setContent(content);
    BooleanBinding offered = new Offers(commands.state).of(EditorAction.INSERT_TABLE);
    MenuItems.showWhile(offered.and(commands.state.options.writable), this);
    setOnAction(event -> commands.state.run(Tables.insert(rows, columns)));
    choose(2, 2);
  }

  private void choose(int chosenRows, int chosenColumns) {
    rows = chosenRows;
    columns = chosenColumns;
    size.setText(Messages.format("menu.tableSize", columns, rows));
    for (Node cell : grid.getChildren()) {
      cell.pseudoClassStateChanged(
          CHOSEN, GridPane.getRowIndex(cell) < rows && GridPane.getColumnIndex(cell) < columns);
    }
  }
}
