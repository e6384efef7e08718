package org.lacunafx.pad;

import javafx.beans.binding.Bindings;
import javafx.scene.layout.BorderPane;
import org.lacunafx.control.CommentsPane;
import org.lacunafx.control.ReviewMode;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.Setting;

/** The editor with its comments beside it, while there are any, and Pad's settings for review. */
final class ReviewPanel extends BorderPane {
  final CommentsPane comments;

  private final RichTextEditor editor;
  private final FileCommands files;

  ReviewPanel(RichTextEditor editor, FileCommands files, Settings settings) {
    super(editor);
    this.editor = editor;
    this.files = files;
    comments = new CommentsPane(editor);
    getStyleClass().add("workspace");
    rightProperty()
        .bind(
            Bindings.createObjectBinding(
                () -> showsComments() ? comments : null,
                comments.emptyProperty(),
                editor.reviewModeProperty()));
    editor.authorProperty().bind(settings.author);
    editor.trackChangesProperty().addListener((property, old, on) -> record(on));
    editor
        .documentProperty()
        .addListener(
            (property, old, now) -> {
              editor.setTrackChanges(asksForTracking());
              editor.setReviewMode(ReviewMode.MARKUP); // Or a file's changes could go unnoticed.
            });
  }

  private boolean showsComments() {
    return !comments.isEmpty() && editor.getReviewMode() == ReviewMode.MARKUP;
  }

  private boolean asksForTracking() {
    return Setting.TRACK_CHANGES.in(editor.getDocument().properties()).orElse(false);
  }

  /** A Word file says whether it is tracked, so that the next person's edits are too. */
  private void record(boolean on) {
    Source file = files.source.get();
    boolean word = file != null && file.format().extensions().contains("docx");
    if (on != asksForTracking() && (word || !on)) {
      editor
          .getDocument()
          .setProperty(Setting.TRACK_CHANGES.name(), Setting.TRACK_CHANGES.print(on ? true : null));
    }
  }
}
