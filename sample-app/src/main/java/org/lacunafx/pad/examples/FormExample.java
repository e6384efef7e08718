package org.lacunafx.pad.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import javafx.fxml.FXML;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.EditFilter;

/** A form from FXML, whose editor has a schema and a limit, and is bound to a value. */
@SuppressWarnings("NullAway.Init") // The loader sets the fields.
public final class FormExample {
  private static final int LIMIT = 140;

  @FXML RichTextEditor comment;
  @FXML Label remaining;
  @FXML TextArea stored;

  /** Builds the page. */
  public static Parent create() {
    try {
      return FXMLLoader.load(FormExample.class.getResource("form.fxml"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @FXML
  void initialize() {
    RichDocument document = comment.getDocument();
    document.setFilter(EditFilter.maxLength(LIMIT));
    document.addListener(change -> count());
    stored.setText("<p>Only <b>bold</b>, links and bullets get in here. Try pasting.</p>");
    comment.htmlProperty().bindBidirectional(stored.textProperty());
  }

  private void count() {
    remaining.setText(LIMIT - comment.getDocument().length() + " characters left");
  }
}
