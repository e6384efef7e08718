package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.pad.examples.NotesExample;

class PanelsTest extends PadHarness {
  private List<String> labels(String selector) {
    return lookup(selector).<Label>queryAll().stream().map(Label::getText).toList();
  }

  @Test
  void theStatusBarCountsWordsThroughEditsAndUndo() throws IOException {
    open("a.txt", "one two\nsix");
    interact(() -> pad.editor.selectRange(5, 9));
    enter(" a\nb\n");
    assertTrue(
        labels(".status-bar .label")
            .containsAll(List.of("5 words", "Paragraph 3, column 1", "100%")));
    interact(() -> pad.editor.execute(EditorAction.UNDO));
    assertTrue(labels(".status-bar .label").contains("3 words"));
  }

  @Test
  void theInspectorShowsTheGapWhereTheLastEditWas() throws IOException {
    open("a.txt", "cd");
    push(KeyCode.F12);
    enter("ab");
    var grid = lookup(".slots").<GridPane>query();
    assertEquals(
        "ab______cd",
        grid.getChildren().stream()
            .limit(10)
            .map(slot -> (Label) ((VBox) slot).getChildren().get(0))
            .map(it -> it.getStyleClass().contains("gap") ? "_" : it.getText())
            .collect(Collectors.joining()));
  }

  @Test
  void theNotesExampleWritesACalloutAsMarkdown() {
    interact(() -> pad.root.setCenter(NotesExample.create()));
    RichTextEditor notes = lookup(".split-pane .lacuna-editor").query();
    TextArea markdown = lookup(".text-area").query();
    interact(
        () -> {
          markdown.setText("Beans\n");
          notes.requestFocus();
          notes.selectRange(0, 0);
        });
    write("/id").push(KeyCode.ENTER);
    assertEquals("> [!IDEA]\n> Beans", markdown.getText().strip());
  }

  @Test
  void everyGalleryPageRunsBesideItsOwnSource() {
    interact(
        () -> {
          var gallery = new Gallery();
          pad.root.setCenter(gallery);
          assertEquals(
              new File("src/main/java/org/lacunafx/pad/examples")
                  .list((in, name) -> name.endsWith("Example.java"))
                  .length,
              gallery.getTabs().size());
          for (Tab tab : gallery.getTabs()) {
            gallery.getSelectionModel().select(tab);
            pad.root.applyCss();
            pad.root.layout();
            var source = (RichTextEditor) ((SplitPane) tab.getContent()).getItems().get(1);
            assertTrue(source.getDocument().text().contains(" create() {"), tab.getText());
          }
        });
  }
}
