package org.lacunafx.control.input;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodRequests;
import javafx.scene.input.InputMethodTextRun;
import javafx.stage.Window;
import org.lacunafx.control.commands.Commands;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.layout.band.Draft;
import org.lacunafx.text.Selection;

/** Shows an input method's draft at the caret, and types only what it commits. */
public final class InputMethod implements InputMethodRequests {
  private static final Set<InputMethodHighlight> CURRENT =
      Set.of(InputMethodHighlight.SELECTED_CONVERTED, InputMethodHighlight.SELECTED_RAW);

  private final Commands commands;
  private final EditorState state;
  private final Control editor;

  /** Whether the editor took the focus before its window showed, which JavaFX does not notice. */
  private boolean asleep = true;

  /**
   * A scene turns input methods on as a node takes the focus, which may be before it has a skin.
   */
  public InputMethod(Commands commands) {
    this.commands = commands;
    state = commands.state;
    editor = state.control;
    editor.setInputMethodRequests(this);
    editor.setOnInputMethodTextChanged(this::handle);
    // A draft takes every key, so it must not outlast the events that would end it.
    Stream.of(editor.focusedProperty(), state.options.writable)
        .forEach(
            needed ->
                needed.addListener(
                    (property, old, now) ->
                        commands.display().ifPresent(it -> it.view().setDraft(Draft.NONE))));
    editor
        .sceneProperty()
        .flatMap(Scene::windowProperty)
        .flatMap(Window::showingProperty)
        .orElse(false)
        .addListener(
            (property, old, shown) -> {
              asleep = !shown || (asleep && ownsFocus());
              if (shown && asleep) {
                Platform.runLater(this::wake); // The platform's window may not have its scene yet.
              }
            });
  }

  /**
   * Takes the focus afresh, if it must. A new skin calls this too, because a window makes its skins
   * just before it gets the focus, so that nobody sees the editor lose it.
   */
  public void wake() {
    if (asleep && isShowing() && ownsFocus() && commands.display().isPresent()) {
      asleep = false;
      commands.display().get().view().requestFocus();
      editor.requestFocus();
    }
  }

  /** This is true a little before listeners hear of it. */
  private boolean isShowing() {
    Scene scene = editor.getScene();
    return scene != null && scene.getWindow() != null && scene.getWindow().isShowing();
  }

  private boolean ownsFocus() {
    return editor.equals(editor.getScene().getFocusOwner());
  }

  private void handle(InputMethodEvent event) {
    if (!state.isEditable() || !editor.equals(event.getTarget())) {
      return;
    }
    String committed = event.getCommitted();
    // A dead key's letter belongs to its word, and a tab must not spill into the next cell.
    if (committed.codePointCount(0, committed.length()) == 1 || committed.contains("\t")) {
      state.edit(session -> session.type(committed));
    } else if (!committed.isEmpty()) {
      state.replaceSelection(committed);
    }
    commands
        .display()
        .ifPresent(
            display -> {
              display.view().setDraft(draftOf(event));
              if (!event.getComposed().isEmpty()) {
                display.revealCaret();
              }
            });
    event.consume();
  }

  private Draft draftOf(InputMethodEvent event) {
    StringBuilder text = new StringBuilder();
    Selection clause = Selection.at(0);
    for (InputMethodTextRun run : event.getComposed()) {
      int start = clause.isEmpty() ? text.length() : clause.from();
      text.append(run.getText().replaceAll("[\r\n]", " "));
      clause = CURRENT.contains(run.getHighlight()) ? new Selection(start, text.length()) : clause;
    }
    int caret = Math.max(0, Math.min(text.length(), event.getCaretPosition()));
    return text.isEmpty()
        ? Draft.NONE
        : new Draft(state.selection().caret(), text.toString(), caret, clause);
  }

  @Override
  public Point2D getTextLocation(int offset) {
    Point2D foot = commands.display().map(Display::caretFoot).orElse(Point2D.ZERO);
    return Objects.requireNonNullElse(editor.localToScreen(foot), foot);
  }

  @Override
  public int getLocationOffset(int x, int y) {
    return 0;
  }

  @Override
  public void cancelLatestCommittedText() {
    // Committed text is the document's; undo takes it back.
  }

  @Override
  public String getSelectedText() {
    Selection selection = state.selection();
    return state.document().text(selection.from(), selection.to());
  }
}
