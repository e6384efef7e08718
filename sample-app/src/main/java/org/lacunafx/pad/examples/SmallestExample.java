package org.lacunafx.pad.examples;

import javafx.scene.Parent;
import javafx.scene.layout.BorderPane;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.control.RichTextToolbar;
import org.lacunafx.document.RichDocument;

/** An editor and its toolbar. */
public final class SmallestExample {
  private SmallestExample() {}

  /** Builds the page. */
  public static Parent create() {
    RichTextEditor editor = new RichTextEditor(RichDocument.of("Hello, world"));
    editor.getDocument().restyle(0, 5, style -> style.withBold(true));
    BorderPane page = new BorderPane(editor);
    page.setTop(new RichTextToolbar(editor));
    return page;
  }
}
