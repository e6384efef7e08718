package org.lacunafx.control;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.stage.Popup;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.support.Screens;

/** The list that {@link Suggestions} shows. It never takes the focus, so typing goes on. */
final class SuggestionPopup extends Popup {
  static final int ROWS = 8;

  private final ListView<Suggestion> list =
      new ListView<>() {
        {
          setFocused(true); // Only so that the theme lights up the chosen row.
        }

        @Override
        public void requestFocus() {}
      };

  SuggestionPopup(Consumer<Suggestion> clicked) {
    list.setFocusTraversable(false);
    list.getStyleClass().addAll("lacuna-suggestions", "lacuna-themed");
    list.setCellFactory(view -> new Row(clicked));
    getContent().add(list);
    setAutoHide(true);
    setHideOnEscape(false);
    setConsumeAutoHidingEvents(false);
  }

  /** Shows rows under a place in the editor, or over it where the screen ends. */
  void show(List<Suggestion> rows, RichTextEditor editor, Bounds place) {
    list.getItems().setAll(rows);
    list.getSelectionModel().selectFirst();
    list.scrollTo(0);
    list.setStyle(
        "-fx-background-insets: 0, 0, 1; -fx-background-radius: 0;" // No glow outside the window.
            + "-fx-fixed-cell-size: 2em; -fx-pref-width: 20em; -fx-pref-height: "
            + (2 * Math.min(ROWS, rows.size()) + 0.4)
            + "em;");
    NodeOrientation orientation = editor.getEffectiveNodeOrientation();
    list.setNodeOrientation(orientation);
    Bounds caret = editor.localToScreen(place);
    if (isShowing()) {
      place(caret, orientation);
    } else {
      // By then it has its owner's stylesheets, but no window yet.
      setOnShowing(event -> place(caret, orientation));
      show(editor, caret.getMinX(), caret.getMaxY());
    }
  }

  private void place(Bounds caret, NodeOrientation orientation) {
    // A popup is kept on screen by the size that it has, so it must have the new one first.
    Parent root = getScene().getRoot();
    root.applyCss();
    list.autosize();
    root.autosize();
    root.layout();
    boolean fits =
        caret.getMaxY() + list.getHeight()
            <= Screens.roomAround(caret.getMinX(), caret.getMinY(), 1).getMaxY();
    setAnchorX(
        caret.getMinX() - (orientation == NodeOrientation.RIGHT_TO_LEFT ? list.getWidth() : 0));
    setAnchorY(fits ? caret.getMaxY() : caret.getMinY() - list.getHeight());
  }

  Suggestion chosen() {
    return list.getItems().get(Math.max(0, list.getSelectionModel().getSelectedIndex()));
  }

  /** One step goes round the ends, and a page stops at them. */
  void move(int rows) {
    int count = list.getItems().size();
    int wanted = list.getSelectionModel().getSelectedIndex() + rows;
    int row =
        Math.abs(rows) == 1
            ? Math.floorMod(wanted, count)
            : Math.max(0, Math.min(count - 1, wanted));
    list.getSelectionModel().select(row);
    list.getFocusModel().focus(row);
    list.scrollTo(Math.max(0, row - ROWS / 2));
  }

  private static final class Row extends ListCell<Suggestion> {
    Row(Consumer<Suggestion> clicked) {
      setPrefWidth(0); // A long row is cut short, and needs no scroll bar.
      setOnMouseClicked(
          event -> {
            if (!isEmpty()) {
              clicked.accept(getItem());
            }
          });
    }

    @Override
    protected void updateItem(@Nullable Suggestion row, boolean empty) {
      super.updateItem(row, empty);
      setAccessibleText(row == null ? null : row.label());
      setGraphic(row == null ? null : contentOf(row));
    }

    private Node contentOf(Suggestion row) {
      Label label = new Label(row.label(), row.createGraphic());
      label.setMinWidth(USE_PREF_SIZE);
      Label detail = new Label(row.detail());
      detail.getStyleClass().add("detail");
      detail.setOpacity(0.65);
      Stream.of(label, detail).forEach(it -> it.textFillProperty().bind(textFillProperty()));
      HBox content = new HBox(8, label, detail);
      content.setAlignment(Pos.CENTER_LEFT);
      return content;
    }
  }
}
