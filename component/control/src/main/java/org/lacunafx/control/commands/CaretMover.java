package org.lacunafx.control.commands;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.OperatingSystem;
import org.lacunafx.control.view.Navigator;
import org.lacunafx.control.view.Spot;
import org.lacunafx.document.RichDocument;
import org.lacunafx.editing.Deleting;
import org.lacunafx.editing.Selections;
import org.lacunafx.editing.Tables;
import org.lacunafx.editing.Words;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Selection;

/** Moves the caret by the keyboard. */
public final class CaretMover {
  private final EditorState state;
  private final Display display;

  /** A run of vertical moves keeps to the column that it started in, across shorter lines. */
  private double column;

  private @Nullable Spot columnHoldsAt;

  public CaretMover(EditorState state, Display display) {
    this.state = state;
    this.display = display;
  }

  static int nextWord(RichDocument document, int offset) {
    return OperatingSystem.CURRENT == OperatingSystem.MAC
        ? Words.nextEnd(document, offset)
        : Words.nextStart(document, offset);
  }

  void move(Move move, boolean extend) {
    Navigator navigator = display.view().navigator();
    Selection selection = state.selection();
    Spot from = display.caret();
    int step = move.isSideways() && navigator.isRightToLeft(from) ? -move.step : move.step;
    if (!extend && (move == Move.LEFT || move == Move.RIGHT) && leavesCode(step)) {
      return;
    }
    boolean collapses = !extend && !selection.isEmpty();
    if (collapses
        && (move == Move.LEFT || move == Move.RIGHT || move == Move.UP || move == Move.DOWN)) {
      from = Spot.at(step < 0 ? selection.from() : selection.to());
    }
    if (move.keepsColumn() && !from.equals(columnHoldsAt)) {
      column = navigator.columnOf(from);
    }
    boolean onlyCollapses = collapses && (move == Move.LEFT || move == Move.RIGHT);
    Spot to = onlyCollapses ? from : target(move, step, from, navigator).orElse(null);
    if (to == null) {
      to = pastEdge(step, !extend);
    }
    display.placeCaret(extend ? selection.anchor() : to.offset(), to);
    display.revealCaret();
    columnHoldsAt = move.keepsColumn() ? display.caret() : null;
  }

  void deleteToLineStart() {
    int start = display.view().navigator().lineStart(display.caret()).offset();
    state.run(
        (document, at) ->
            start < at.caret()
                ? Deleting.backwardTo(document, at, start)
                : Deleting.backward(document, at));
  }

  /**
   * Returns the document's start or end, first making a paragraph there if a table is in the way.
   */
  public Spot pastEdge(int step, boolean mayEdit) {
    RichDocument document = state.document();
    if (mayEdit && Selections.inTable(document, step < 0 ? 0 : document.length())) {
      state.run(
          (it, at) ->
              step < 0
                  ? Selection.at(Tables.makeRoomBefore(it, 0) ? 0 : at.caret())
                  : Selection.at(Tables.makeRoomAfter(it) ? it.length() : at.caret()));
    }
    return Spot.at(step < 0 ? 0 : document.length());
  }

  private boolean leavesCode(int step) {
    boolean leaves = state.isEditable() && state.session().isAtEdgeOfCode(step);
    if (leaves) {
      state.edit(session -> session.restyle(style -> style.withCode(false)));
    }
    return leaves;
  }

  /** Returns nothing for an arrow that runs into the edge of the document. */
  private Optional<Spot> target(Move move, int step, Spot from, Navigator navigator) {
    RichDocument document = state.document();
    int at = from.offset();
    return switch (move) {
      case LEFT, RIGHT ->
          Optional.of(step < 0 ? Graphemes.previous(document, at) : Graphemes.next(document, at))
              .filter(it -> it != at)
              .map(Spot::at);
      case UP, DOWN -> navigator.lineAway(from, column, step);
      case WORD_LEFT, WORD_RIGHT ->
          Optional.of(
              Spot.at(step < 0 ? Words.previousStart(document, at) : nextWord(document, at)));
      case LINE_START -> Optional.of(navigator.lineStart(from));
      case LINE_END -> Optional.of(navigator.lineEnd(from));
      case PARAGRAPH_UP ->
          Optional.of(Spot.at(document.paragraphStart(document.paragraphAt(Math.max(0, at - 1)))));
      case PARAGRAPH_DOWN ->
          Optional.of(
              Spot.at(
                  Math.min(
                      document.length(), document.paragraphEnd(document.paragraphAt(at)) + 1)));
      case PAGE_UP, PAGE_DOWN -> Optional.of(navigator.pageAway(from, column, step));
      case DOCUMENT_START, DOCUMENT_END -> Optional.of(pastEdge(step, false));
    };
  }
}
