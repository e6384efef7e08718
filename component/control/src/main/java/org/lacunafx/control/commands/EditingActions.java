package org.lacunafx.control.commands;

import static org.lacunafx.control.EditorAction.BACK_TAB;
import static org.lacunafx.control.EditorAction.COPY;
import static org.lacunafx.control.EditorAction.CUT;
import static org.lacunafx.control.EditorAction.DELETE_BACKWARD;
import static org.lacunafx.control.EditorAction.DELETE_FORWARD;
import static org.lacunafx.control.EditorAction.DELETE_TO_LINE_START;
import static org.lacunafx.control.EditorAction.DELETE_WORD_BACKWARD;
import static org.lacunafx.control.EditorAction.DELETE_WORD_FORWARD;
import static org.lacunafx.control.EditorAction.FIND;
import static org.lacunafx.control.EditorAction.FIND_NEXT;
import static org.lacunafx.control.EditorAction.FIND_PREVIOUS;
import static org.lacunafx.control.EditorAction.FOCUS_NEXT;
import static org.lacunafx.control.EditorAction.FOCUS_PREVIOUS;
import static org.lacunafx.control.EditorAction.LINE_BREAK;
import static org.lacunafx.control.EditorAction.NEW_PARAGRAPH;
import static org.lacunafx.control.EditorAction.PASTE;
import static org.lacunafx.control.EditorAction.PASTE_PLAIN;
import static org.lacunafx.control.EditorAction.REDO;
import static org.lacunafx.control.EditorAction.REPLACE;
import static org.lacunafx.control.EditorAction.SELECT_ALL;
import static org.lacunafx.control.EditorAction.SHOW_CONTEXT_MENU;
import static org.lacunafx.control.EditorAction.TAB;
import static org.lacunafx.control.EditorAction.UNDO;
import static org.lacunafx.control.EditorAction.ZOOM_IN;
import static org.lacunafx.control.EditorAction.ZOOM_OUT;
import static org.lacunafx.control.EditorAction.ZOOM_RESET;
import static org.lacunafx.control.state.EditorOptions.LEAST_ZOOM;
import static org.lacunafx.control.state.EditorOptions.MOST_ZOOM;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.document.RichDocument;
import org.lacunafx.editing.Deleting;
import org.lacunafx.editing.EditSession;
import org.lacunafx.editing.Typing;
import org.lacunafx.text.History;
import org.lacunafx.text.Selection;

/** Moving, deleting, history, the clipboard and the view. */
final class EditingActions extends ActionTable {
  private static final double[] ZOOMS = {
    LEAST_ZOOM, 0.5, 0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 6, MOST_ZOOM
  };

  static final ActionTable ALL = new EditingActions();

  private EditingActions() {
    defineMoves();
    defineEditing();
    defineView();
  }

  private void defineMoves() {
    for (Move move : Move.values()) {
      inSkin(
          EditorAction.valueOf("MOVE_" + move),
          ALWAYS,
          skin -> skin.caretMover().move(move, false));
      inSkin(
          EditorAction.valueOf("SELECT_" + move),
          ALWAYS,
          skin -> skin.caretMover().move(move, true));
    }
    inSkin(EditorAction.ADD_CARET_ABOVE, ALWAYS, skin -> skin.caretMover().addCaret(-1));
    inSkin(EditorAction.ADD_CARET_BELOW, ALWAYS, skin -> skin.caretMover().addCaret(1));
    define(
        EditorAction.SINGLE_CARET,
        state -> !state.session().selections().isSingle(),
        EditorState::keepPrimary);
  }

  private void defineEditing() {
    define(SELECT_ALL, ALWAYS, state -> state.select(new Selection(0, state.document().length())));
    define(NEW_PARAGRAPH, EDITABLE, state -> state.edit(EditSession::enter));
    define(
        LINE_BREAK,
        EDITABLE,
        state -> state.replaceSelection(String.valueOf(RichDocument.LINE_BREAK)));
    command(TAB, ALWAYS, Typing::tab);
    command(BACK_TAB, ALWAYS, Typing::backTab);
    define(DELETE_BACKWARD, EDITABLE, state -> state.edit(it -> it.runTyping(Deleting::backward)));
    define(DELETE_FORWARD, EDITABLE, state -> state.edit(it -> it.runTyping(Deleting::forward)));
    command(DELETE_WORD_BACKWARD, ALWAYS, Deleting::wordBackward);
    command(
        DELETE_WORD_FORWARD,
        ALWAYS,
        (document, at) ->
            Deleting.forwardTo(document, at, CaretMover.nextWord(document, at.caret())));
    inSkin(DELETE_TO_LINE_START, EDITABLE, skin -> skin.caretMover().deleteToLineStart());
    travel(UNDO, History::canUndo, EditSession::undo);
    travel(REDO, History::canRedo, EditSession::redo);
    define(COPY, EditingActions::hasSelection, state -> new RangeClipboard(state).copy());
    define(
        CUT, EDITABLE.and(EditingActions::hasSelection), state -> new RangeClipboard(state).cut());
    define(PASTE, EDITABLE, state -> new RangeClipboard(state).paste(false));
    define(PASTE_PLAIN, EDITABLE, state -> new RangeClipboard(state).paste(true));
  }

  private void defineView() {
    inSkin(FIND, ALWAYS, skin -> skin.findBar().get().open(false));
    inSkin(REPLACE, EDITABLE, skin -> skin.findBar().get().open(true));
    inSkin(FIND_NEXT, ALWAYS, skin -> skin.findBar().get().step(true));
    inSkin(FIND_PREVIOUS, ALWAYS, skin -> skin.findBar().get().step(false));
    zoom(ZOOM_IN, now -> DoubleStream.of(ZOOMS).filter(it -> it > now).min().orElse(MOST_ZOOM));
    zoom(ZOOM_OUT, now -> DoubleStream.of(ZOOMS).filter(it -> it < now).max().orElse(LEAST_ZOOM));
    zoom(ZOOM_RESET, now -> 1);
    inSkin(FOCUS_NEXT, ALWAYS, (state, skin) -> skin.keys().passTab(state.control, false));
    inSkin(FOCUS_PREVIOUS, ALWAYS, (state, skin) -> skin.keys().passTab(state.control, true));
    inSkin(SHOW_CONTEXT_MENU, ALWAYS, skin -> skin.display().requestContextMenu());
  }

  /** What is undone may be only a style, and anywhere, so the view always goes there. */
  private void travel(
      EditorAction action, Predicate<History> possible, Consumer<EditSession> step) {
    define(
        action,
        EDITABLE.and(state -> possible.test(state.main().document().history())),
        state -> state.travel(step));
  }

  private void zoom(EditorAction action, DoubleUnaryOperator next) {
    define(
        action,
        state -> !state.options.zoom.isBound(),
        state -> state.options.zoom.set(next.applyAsDouble(state.options.zoom.get())));
  }

  private static boolean hasSelection(EditorState state) {
    return !state.session().selections().isEmpty();
  }
}
