package org.lacunafx.control;

import java.util.Objects;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodRequests;
import javafx.scene.input.InputMethodTextRun;
import org.lacunafx.control.view.Draft;
import org.lacunafx.text.Selection;

/** Shows an input method's draft at the caret, and types only what it commits. */
final class InputMethod implements InputMethodRequests {
  private final EditorCore core;
  private final EditorSkin skin;

  InputMethod(EditorCore core, EditorSkin skin) {
    this.core = core;
    this.skin = skin;
  }

  void handle(InputMethodEvent event) {
    if (!core.control.isEditable()) {
      return;
    }
    String committed = event.getCommitted();
    if (committed.codePointCount(0, committed.length()) == 1) {
      core.edit(session -> session.type(committed)); // Such as a dead key's letter, inside a word.
    } else if (!committed.isEmpty()) {
      core.control.replaceSelection(committed);
    }
    String composed =
        event.getComposed().stream()
            .map(InputMethodTextRun::getText)
            .collect(Collectors.joining())
            .replaceAll("[\r\n]", " ");
    int caret = Math.max(0, Math.min(composed.length(), event.getCaretPosition()));
    skin.view()
        .setDraft(
            composed.isEmpty()
                ? Draft.NONE
                : new Draft(core.session().selection().caret(), composed, caret));
    skin.revealCaret();
    event.consume();
  }

  @Override
  public Point2D getTextLocation(int offset) {
    Point2D foot = skin.caretFoot();
    return Objects.requireNonNullElse(core.control.localToScreen(foot), foot);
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
    Selection selection = core.session().selection();
    return core.document().text(selection.from(), selection.to());
  }
}
