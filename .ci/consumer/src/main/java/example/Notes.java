package example;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.control.RichTextToolbar;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.styles.Theme;

/** Shows an editor, edits in it, and fails unless the result is on screen and converts. */
public final class Notes {
  private Notes() {}

  public static void main(String[] arguments) {
    CompletableFuture<String> html = new CompletableFuture<>();
    Platform.startup(() -> html.completeAsync(Notes::edit, Runnable::run));
    try {
      if (!html.join().contains("<strong><em>Hello</em></strong>")) {
        throw new IllegalStateException(html.join());
      }
      System.out.println(
          "Lacuna works on the "
              + (Notes.class.getModule().isNamed() ? "module" : "class")
              + " path.");
    } finally {
      Platform.exit();
    }
  }

  private static String edit() {
    try {
      RichTextEditor editor = new RichTextEditor(DocumentFormats.MARKDOWN.parse("*Hello*"));
      Stage stage = new Stage();
      stage.setScene(
          new Scene(new BorderPane(editor, new RichTextToolbar(editor), null, null, null)));
      stage.getScene().getStylesheets().add(Theme.DARK.stylesheet());
      stage.show();
      editor.execute(EditorAction.SELECT_ALL);
      editor.execute(EditorAction.BOLD);
      editor.caretBounds(5).filter(caret -> caret.getMinX() > 30).orElseThrow();
      return DocumentFormats.HTML.print(editor.getDocument());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
