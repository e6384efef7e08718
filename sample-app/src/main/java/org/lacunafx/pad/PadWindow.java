package org.lacunafx.pad;

import static org.lacunafx.pad.PadText.text;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.control.RichTextToolbar;
import org.lacunafx.spelling.Hunspell;

/** One window, with one document. */
final class PadWindow {
  private static final Pattern WEB_OR_MAIL = Pattern.compile("(?i)(https?://|mailto:).*");

  final RichTextEditor editor = new RichTextEditor(Welcome.document());
  final FileCommands files;
  final Dictionaries dictionaries;
  final ReviewPanel review;
  final PrintCommands printing;
  final BorderPane root = new BorderPane();
  final Stage stage;

  PadWindow(
      Stage stage, Settings settings, Path home, Questions questions, Consumer<String> browser) {
    this.stage = stage;
    files = new FileCommands(editor, questions, settings, new Recovery(editor, home, this::say));
    dictionaries = new Dictionaries(editor, Hunspell.installed(), settings, this::say);
    review = new ReviewPanel(editor, files, settings);
    printing = new PrintCommands(editor, stage, files, settings, questions);
    root.setCenter(review);
    editor.getStyleClass().add("borderless");
    editor.getKeyMap().put(KeyCombination.valueOf("Shortcut+Shift+M"), EditorAction.ADD_COMMENT);
    editor.getKeyMap().put(KeyCombination.valueOf("F8"), EditorAction.NEXT_CHANGE);
    editor.getKeyMap().put(KeyCombination.valueOf("Shift+F8"), EditorAction.PREVIOUS_CHANGE);
    StatusBar status = new StatusBar(editor);
    status.show(files);
    root.setTop(new VBox(new PadMenus(this, settings).bar(), new RichTextToolbar(editor)));
    root.setBottom(status);
    editor.inputRulesProperty().bind(settings.inputRules);
    editor.getPageView().enabledProperty().bindBidirectional(settings.pages);
    editor.setOnLinkActivated(
        link -> {
          if (WEB_OR_MAIL.matcher(link.getUrl()).matches()) {
            browser.accept(link.getUrl());
          } else if (!link.getUrl().startsWith("#")) { // The editor goes to a bookmark itself.
            say(text("link.refused", link.getUrl()));
          }
        });
    openDroppedFiles();
    Stages.furnish(stage, root, 1060, 760, settings);
    stage
        .titleProperty()
        .bind(Bindings.createStringBinding(this::title, files.source, editor.modifiedProperty()));
    stage.setOnCloseRequest(
        request -> {
          request.consume();
          close();
        });
    stage
        .focusedProperty()
        .addListener(
            (property, old, focused) -> {
              if (focused) {
                Platform.runLater(files::checkForOutsideChange);
              }
            });
    editor.requestFocus();
  }

  void close() {
    files.close(stage::hide);
  }

  private void say(String note) {
    files.note.set(note);
  }

  private String title() {
    Source file = files.source.get();
    return (editor.isModified() ? "• " : "")
        + (file == null ? text("untitled") : file.name())
        + " – Lacuna Pad";
  }

  /** The editor takes dropped pictures and text for itself, and lets other files through. */
  private void openDroppedFiles() {
    root.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    root.setOnDragDropped(
        event -> {
          event.getDragboard().getFiles().stream()
              .findFirst()
              .ifPresent(file -> Platform.runLater(() -> files.open(file.toPath())));
          event.setDropCompleted(true);
        });
  }
}
