package org.lacunafx.control.input;

import java.util.Objects;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodRequests;
import javafx.scene.input.InputMethodTextRun;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.view.Draft;
import org.lacunafx.text.Selection;

/** Shows an input method's draft at the caret, and types only what it commits. */
public final class InputMethod implements InputMethodRequests {
  private final EditorState state;
  private final Display display;

  public InputMethod(EditorState state, Display display) {
    this.state = state;
    this.display = display;
  }

  public void handle(InputMethodEvent event) {
    if (!state.isEditable()) {
      return;
    }
    String committed = event.getCommitted();
    if (committed.codePointCount(0, committed.length()) == 1) {
      state.edit(session -> session.type(committed)); // Such as a dead key's letter, inside a word.
    } else if (!committed.isEmpty()) {
      state.replaceSelection(committed);
    }
    String composed =
        event.getComposed().stream()
            .map(InputMethodTextRun::getText)
            .collect(Collectors.joining())
            .replaceAll("[\r\n]", " ");
    int caret = Math.max(0, Math.min(composed.length(), event.getCaretPosition()));
    display
        .view()
        .setDraft(
            composed.isEmpty()
                ? Draft.NONE
                : new Draft(state.selection().caret(), composed, caret));
    display.revealCaret();
    event.consume();
  }

  @Override
  public Point2D getTextLocation(int offset) {
    Point2D foot = display.caretFoot();
    return Objects.requireNonNullElse(state.control.localToScreen(foot), foot);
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
