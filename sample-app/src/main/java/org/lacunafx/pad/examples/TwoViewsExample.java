package org.lacunafx.pad.examples;

import javafx.geometry.Orientation;
import javafx.scene.Parent;
import javafx.scene.control.SplitPane;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.RichDocument;

/** One document and one history, with two carets and two scroll positions. */
public final class TwoViewsExample {
  private TwoViewsExample() {}

  /** Builds the page. */
  public static Parent create() {
    RichDocument document =
        RichDocument.of("Type in either view, and undo in the other.\n".repeat(200));
    SplitPane views = new SplitPane(new RichTextEditor(document), new RichTextEditor(document));
    views.setOrientation(Orientation.VERTICAL);
    return views;
  }
}
