package org.lacunafx.control.commands;

import javafx.geometry.Point2D;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.editing.FormFields;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.text.Selection;

/** The choices of a form's drop-down, in a menu under it. */
final class ChoiceMenu {
  private ChoiceMenu() {}

  static void show(EditorState state, Display display) {
    state.keepPrimary();
    RichDocument document = state.document();
    Selection field = FormFields.dropDownAt(document, state.selection()).orElseThrow();
    ContextMenu menu = new ContextMenu();
    menu.getStyleClass().add("lacuna-themed");
    for (String choice : document.styleAt(field.from()).get(Setting.CHOICES).orElseThrow()) {
      CheckMenuItem item = new CheckMenuItem(choice);
      item.setMnemonicParsing(false);
      item.setSelected(choice.equals(document.text(field.from(), field.to())));
      item.setOnAction(event -> state.run(FormFields.choose(choice)));
      menu.getItems().add(item);
    }
    display.revealCaret();
    Point2D foot =
        state.control.localToScreen(
            display
                .caretBounds(new Spot(field.from(), false))
                .map(it -> new Point2D(it.getMinX(), it.getMaxY()))
                .orElseGet(display::caretFoot));
    if (foot != null) {
      // With the editor as its owner, a click there would not close it.
      menu.show(state.control.getScene().getWindow(), foot.getX(), foot.getY());
    }
  }
}
