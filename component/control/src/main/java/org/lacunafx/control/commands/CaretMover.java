package org.lacunafx.control.commands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.OperatingSystem;
import org.lacunafx.control.view.Navigator;
import org.lacunafx.document.RichDocument;
import org.lacunafx.editing.Deleting;
import org.lacunafx.editing.HiddenParagraphs;
import org.lacunafx.editing.SelectionSet;
import org.lacunafx.editing.Selections;
import org.lacunafx.editing.Tables;
import org.lacunafx.editing.Words;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Selection;

/** Moves the carets by the keyboard. */
public final class CaretMover {
  private final EditorState state;
  private final Display display;

  /** A run of vertical moves keeps to the column that it started in, across shorter lines. */
  private Map<Spot, Double> columns = Map.of();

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
    SelectionSet all =
        move.isFar() ? SelectionSet.of(state.selection()) : state.session().selections();
    if (all.isSingle()
        && !extend
        && (move == Move.LEFT || move == Move.RIGHT)
        && leavesCode(stepOf(move, display.caret(), navigator))) {
      return;
    }
    Map<Spot, Double> kept = new HashMap<>();
    List<Spot> carets = new ArrayList<>();
    List<Selection> ranges = new ArrayList<>();
    for (Selection range : all.ranges()) {
      Spot to = moved(range, move, extend, navigator, kept);
      carets.add(to);
      ranges.add(new Selection(extend ? range.anchor() : to.offset(), to.offset()));
    }
    display.placeCarets(new SelectionSet(ranges, all.primaryIndex()), carets);
    display.revealCaret();
    columns = kept;
  }

  /** Adds a caret on the line below the last, or for a step of -1, above the first. */
  void addCaret(int step) {
    Navigator navigator = display.view().navigator();
    SelectionSet all = state.session().selections();
    Spot from = spotOf(all.ranges().get(step < 0 ? 0 : all.ranges().size() - 1));
    double column = columnOf(from, navigator);
    navigator
        .lineAway(from, column, step)
        .ifPresent(
            to -> {
              Map<Spot, Double> kept = new HashMap<>(columns);
              kept.keySet()
                  .retainAll(all.ranges().stream().map(this::spotOf).collect(Collectors.toSet()));
              kept.put(to, column);
              display.placeCarets(
                  all.plus(List.of(Selection.at(to.offset()))),
                  Stream.concat(all.ranges().stream().map(this::spotOf), Stream.of(to)).toList());
              display.revealCaret();
              columns = kept;
            });
  }

  void deleteToLineStart() {
    Navigator navigator = display.view().navigator();
    List<Integer> widths =
        state.session().ranges().stream()
            .map(it -> it.caret() - navigator.lineStart(spotOf(it)).offset())
            .toList();
    state.edit(
        session ->
            session.runEach(
                index ->
                    (document, at) -> {
                      int start =
                          Math.max(
                              at.caret() - widths.get(index),
                              document.paragraphStart(document.paragraphAt(at.caret())));
                      if (widths.get(index) == 0) {
                        return Deleting.backward(document, at);
                      }
                      return start < at.caret() || !at.isEmpty()
                          ? Deleting.backwardTo(document, at, start)
                          : at;
                    }));
  }

  /** Returns where one range's caret goes, and notes the column that it is to keep to. */
  private Spot moved(
      Selection range, Move move, boolean extend, Navigator navigator, Map<Spot, Double> kept) {
    int step = stepOf(move, spotOf(range), navigator);
    boolean sideways = move == Move.LEFT || move == Move.RIGHT;
    boolean collapses =
        !extend && !range.isEmpty() && (sideways || move == Move.UP || move == Move.DOWN);
    Spot from = collapses ? Spot.at(step < 0 ? range.from() : range.to()) : spotOf(range);
    double column = move.keepsColumn() ? columnOf(from, navigator) : 0;
    Spot target =
        collapses && sideways
            ? from
            : target(move, step, from, column, navigator)
                .orElseGet(
                    () -> pastEdge(step, !extend && state.session().selections().isSingle()));
    Spot to = pastHidden(target, move, step, extend);
    if (move.keepsColumn()) {
      kept.put(to, column);
    }
    return to;
  }

  /** Only a selection may end in hidden text, and only by taking in all of it. */
  private Spot pastHidden(Spot spot, Move move, int step, boolean extend) {
    RichDocument document = state.document();
    HiddenParagraphs hidden = state.session().hidden();
    int paragraph = document.paragraphAt(spot.offset());
    if (!hidden.hides(paragraph)) {
      return spot;
    }
    if (step > 0 && hidden.shownFrom(paragraph) < document.paragraphCount()) {
      return Spot.at(document.paragraphStart(hidden.shownFrom(paragraph)));
    }
    if (move == Move.PARAGRAPH_UP) {
      return Spot.at(document.paragraphStart(hidden.shownUpTo(paragraph)));
    }
    return Spot.at(step > 0 && extend ? document.length() : hidden.shownOffset(spot.offset()));
  }

  private Spot spotOf(Selection range) {
    return display.view().overlay.spotOf(range.caret());
  }

  private double columnOf(Spot spot, Navigator navigator) {
    Double held = columns.get(spot);
    return held != null ? held : navigator.columnOf(spot);
  }

  private static int stepOf(Move move, Spot from, Navigator navigator) {
    return move.isSideways() && navigator.isRightToLeft(from) ? -move.step : move.step;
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
  private Optional<Spot> target(
      Move move, int step, Spot from, double column, Navigator navigator) {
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
      case PAGE_UP, PAGE_DOWN ->
          Optional.of(
              state.story() == null
                  ? navigator.pageAway(from, column, step)
                  : pastEdge(step, false));
      case DOCUMENT_START, DOCUMENT_END -> Optional.of(pastEdge(step, false));
    };
  }
}
