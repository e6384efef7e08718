package org.lacunafx.control.skin;

import java.util.function.Function;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.ReviewMode;
import org.lacunafx.control.commands.Commands;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.state.EditorOptions;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Selection;

/**
 * Shows a document with its changes rejected. That is another text, with other offsets, so a
 * read-only editor of its own stands in for the view, and the real editor's selection stays valid.
 */
final class OriginalView {
  private final Commands commands;
  private final EditorState state;
  private final Display display;
  private final Function<RichDocument, Commands> editors;
  private @Nullable Commands standIn;
  private boolean stale;

  OriginalView(Commands commands, Display display, Function<RichDocument, Commands> editors) {
    this.commands = commands;
    this.state = commands.state;
    this.display = display;
    this.editors = editors;
  }

  /** Shows the original as it is now if the mode asks for it, and otherwise the editor's view. */
  void update() {
    stale = false;
    boolean wanted = state.options.reviewMode.get() == ReviewMode.ORIGINAL;
    if (wanted || standIn != null) {
      state.leaveStory();
      boolean focused = state.control.isFocusWithin();
      Commands shown = wanted ? make() : null;
      standIn = shown;
      commands.setStandIn(shown);
      display.showInstead(shown == null ? null : shown.state.control);
      if (focused) {
        (shown == null ? state : shown.state).control.requestFocus();
      }
    }
  }

  /** Many edits in a row cost one copy. */
  void documentChanged() {
    if (standIn != null && !stale) {
      stale = true;
      Platform.runLater(
          () -> {
            if (stale) {
              update();
            }
          });
    }
  }

  void focusChanged() {
    if (standIn != null && state.control.isFocused()) {
      standIn.state.control.requestFocus();
    }
  }

  void dispose() {
    stale = false;
    commands.setStandIn(null);
  }

  private Commands make() {
    RichDocument original = state.main().document().review().original();
    Commands made = editors.apply(original);
    EditorOptions own = state.options;
    EditorOptions options = made.state.options;
    options.editable.set(false);
    options.reviewMode.set(ReviewMode.FINAL);
    options.zoom.bind(own.zoom);
    options.wrapText.bind(own.wrapText);
    options.lineNumbers.bind(own.lineNumbers);
    options.tabSize.bind(own.tabSize);
    options.nodeFactory.bind(own.nodeFactory);
    options.attributeTypes.putAll(own.attributeTypes);
    made.state
        .control
        .getStyleClass()
        .setAll("original", "borderless"); // So that it inherits the editor's look.
    int paragraph = state.main().document().paragraphAt(state.main().selection().caret());
    made.state.select(
        Selection.at(original.paragraphStart(Math.min(paragraph, original.paragraphCount() - 1))));
    return made;
  }
}
