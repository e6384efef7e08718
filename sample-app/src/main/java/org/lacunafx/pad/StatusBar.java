package org.lacunafx.pad;

import static org.lacunafx.pad.PadText.text;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.lacunafx.control.PageView;
import org.lacunafx.control.ReviewMode;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.document.RichDocument;

/** Shows the words, the caret's place and the zoom of an editor. */
public final class StatusBar extends HBox {
  private final RichTextEditor editor;
  private final Label words = new Label();
  private final Label caret = new Label();
  private final Label note = new Label();
  private final Runnable update = this::update;
  private WordCount count;

  /** Makes a bar that follows an editor. */
  public StatusBar(RichTextEditor editor) {
    this.editor = editor;
    getStyleClass().add("status-bar");
    Label zoom = new Label();
    zoom.textProperty()
        .bind(editor.zoomProperty().map(it -> Math.round(it.doubleValue() * 100) + "%"));
    note.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(note, Priority.ALWAYS);
    Label review = new Label();
    review
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                this::reviewState, editor.trackChangesProperty(), editor.reviewModeProperty()));
    review.managedProperty().bind(review.textProperty().isNotEmpty());
    Label page = pageLabel(editor.getPageView());
    Stream.of(review, page, words, caret, zoom).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
    getChildren().addAll(note, review, page, words, caret, zoom);
    follow(editor.getDocument());
    editor
        .documentProperty()
        .addListener(
            (property, old, now) -> {
              old.removeListener(count);
              old.history().removeListener(update);
              follow(now);
            });
    editor.selectionProperty().addListener((property, old, now) -> update());
  }

  /** Returns a label that says which page has the caret, while there are pages. */
  static Label pageLabel(PageView pages) {
    Label label = new Label();
    label.getStyleClass().add("page-number");
    label
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    pages.getPage() == 0
                        ? ""
                        : text("status.page", pages.getPage(), pages.getPageCount()),
                pages.pageProperty(),
                pages.pageCountProperty()));
    label.managedProperty().bind(label.textProperty().isNotEmpty());
    return label;
  }

  /** Also shows a window's notes, and its file job with a way to cancel it. */
  void show(FileCommands files) {
    ProgressBar progress = new ProgressBar();
    progress.progressProperty().bind(files.jobs.progress);
    Hyperlink cancel = new Hyperlink(text("cancel"));
    cancel.setOnAction(event -> files.jobs.cancel());
    HBox job = new HBox(progress, cancel);
    job.getStyleClass().add("job");
    note.textProperty()
        .bind(
            Bindings.when(files.jobs.title.isEmpty())
                .then(files.note)
                .otherwise(files.jobs.title.concat("…")));
    files.jobs.title.addListener(
        (property, old, title) -> {
          getChildren().remove(job);
          if (!title.isEmpty()) {
            getChildren().add(1, job);
          }
        });
  }

  /** Says so whenever what is typed or shown is not plainly the text. */
  private String reviewState() {
    return Stream.of(
            editor.isTrackChanges() ? text("status.tracking") : "",
            editor.getReviewMode() == ReviewMode.MARKUP
                ? ""
                : text("status." + editor.getReviewMode()))
        .filter(it -> !it.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private void follow(RichDocument document) {
    count = new WordCount(document);
    document.addListener(count);
    document.history().addListener(update);
    update();
  }

  private void update() {
    RichDocument document = editor.getDocument();
    int paragraph = document.paragraphAt(editor.getCaretPosition());
    words.setText(text("status.words", count.total()));
    caret.setText(
        text(
            "status.caret",
            paragraph + 1,
            editor.getCaretPosition() - document.paragraphStart(paragraph) + 1));
  }
}
