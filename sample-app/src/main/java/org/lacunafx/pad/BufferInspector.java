package org.lacunafx.pad;

import static org.lacunafx.pad.PadText.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;

/** Draws the document's two columns on either side of its gap, as they are in memory. */
final class BufferInspector extends VBox {
  private static final int COLUMNS = 10;
  private static final int BEFORE_GAP = 27;
  private static final int GAP_SLOTS = 6;
  private static final int SLOTS = 60;

  private final RichTextEditor editor;
  private final Label summary = new Label();
  private final List<Label> characters = new ArrayList<>();
  private final List<Label> styles = new ArrayList<>();

  /** Numbered in the order that they are met here. The buffer's own ids are private to it. */
  private final Map<TextStyle, Integer> styleNumbers = new HashMap<>(Map.of(TextStyle.PLAIN, 0));

  BufferInspector(RichTextEditor editor) {
    this.editor = editor;
    getStyleClass().add("inspector");
    GridPane grid = new GridPane();
    for (int slot = 0; slot < SLOTS; slot++) {
      characters.add(new Label());
      styles.add(new Label());
      grid.add(new VBox(characters.get(slot), styles.get(slot)), slot % COLUMNS, slot / COLUMNS);
    }
    grid.getStyleClass().add("slots");
    Label title = new Label(text("inspector"));
    title.getStyleClass().add("title");
    Label legend = new Label(text("inspector.help"));
    Stream.of(summary, legend).forEach(label -> label.setWrapText(true));
    getChildren().addAll(title, grid, summary, legend);
    Runnable update = this::update;
    editor.getDocument().history().addListener(update);
    editor
        .documentProperty()
        .addListener(
            (property, old, now) -> {
              old.history().removeListener(update);
              now.history().addListener(update);
              update();
            });
    editor.selectionProperty().addListener((property, old, now) -> update());
    parentProperty().addListener((property, old, now) -> update());
  }

  private void update() {
    if (getParent() == null) {
      return;
    }
    RichDocument document = editor.getDocument();
    int gap = document.gapPosition();
    int free = document.capacity() - document.length();
    int gapSlots = Math.min(GAP_SLOTS, free);
    int first = Math.max(0, gap - BEFORE_GAP);
    for (int slot = 0; slot < SLOTS; slot++) {
      int offset = first + slot < gap ? first + slot : first + slot - gapSlots;
      boolean inGap = first + slot >= gap && offset < gap;
      draw(slot, inGap || offset >= document.length() ? -1 : offset, inGap);
    }
    summary.setText(
        text(
            "inspector.figures",
            document.length(),
            document.capacity(),
            gap,
            free,
            editor.getCaretPosition()));
  }

  private void draw(int slot, int offset, boolean inGap) {
    Label character = characters.get(slot);
    Label style = styles.get(slot);
    character
        .getStyleClass()
        .setAll("label", "slot", inGap ? "gap" : offset < 0 ? "beyond" : "character");
    style.getStyleClass().setAll("label", "slot", "id", inGap ? "gap" : "beyond");
    character.setText("");
    style.setText("");
    if (offset >= 0) {
      char c = editor.getDocument().charAt(offset);
      int number =
          styleNumbers.computeIfAbsent(
              editor.getDocument().styleAt(offset), unseen -> styleNumbers.size());
      character.setText(
          c == '\n'
              ? "¶"
              : c < ' ' || Character.isSurrogate(c) || c == RichDocument.LINE_BREAK
                  ? "•"
                  : String.valueOf(c));
      style.setText(Integer.toString(number));
      style.getStyleClass().set(3, "tint-" + (number == 0 ? 0 : 1 + (number - 1) % 4));
      if (offset == editor.getCaretPosition()) {
        character.getStyleClass().add("at-caret");
      }
    }
  }
}
