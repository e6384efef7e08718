package org.lacunafx.control.display;

import java.util.Objects;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.view.DocumentView;
import org.lacunafx.control.view.Spot;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Typing;
import org.lacunafx.text.Selection;

/** Answers assistive technology as a text area does. Its lines are the document's paragraphs. */
public record Accessibility(EditorState state, Optional<Display> display) {
  public Optional<Object> query(AccessibleAttribute attribute, Object... parameters) {
    RichDocument document = state.document();

    Selection selection = state.selection();
    return switch (attribute) {
      case TEXT -> Optional.of(text());
      case EDITABLE -> Optional.of(state.isEditable());
      case SELECTION_START -> Optional.of(selection.from());
      case SELECTION_END -> Optional.of(selection.to());
      case CARET_OFFSET -> Optional.of(selection.caret());
      case FONT -> display.map(it -> it.view().bodyFont());
      case LINE_FOR_OFFSET ->
          below(document.length() + 1, parameters[0]).map(document::paragraphAt);
      case LINE_START ->
          below(document.paragraphCount(), parameters[0]).map(document::paragraphStart);
      case LINE_END ->
          below(document.paragraphCount(), parameters[0])
              .map(line -> Math.min(document.length(), document.paragraphEnd(line) + 1));
      case BOUNDS_FOR_RANGE ->
          display.map(
              it -> screenBounds(it.view(), (Integer) parameters[0], (Integer) parameters[1]));
      case OFFSET_AT_POINT ->
          Optional.ofNullable(state.control.screenToLocal((Point2D) parameters[0]))
              .map(at -> display.map(it -> it.spotAt(at.getX(), at.getY()).offset()).orElse(0));
      default -> Optional.empty();
    };
  }

  public boolean execute(AccessibleAction action, Object... parameters) {
    switch (action) {
      case SET_TEXT ->
          state.run(
              (document, selection) ->
                  Typing.insert(
                      document,
                      new Selection(0, document.length()),
                      (String) parameters[0],
                      TextStyle.PLAIN));
      case SET_TEXT_SELECTION -> {
        state.select(new Selection(inside(parameters[0]), inside(parameters[1])));
        state.revealCaret();
      }
      case SHOW_TEXT_RANGE ->
          display.ifPresent(it -> it.view().reveal(Spot.at(inside(parameters[0]))));
      default -> {
        return false;
      }
    }
    return true;
  }

  private String text() {
    String own = state.control.getAccessibleText();
    if (own != null && !own.isEmpty()) {
      return own;
    }
    return state.document().length() == 0
        ? Objects.toString(state.options.promptText.get(), "")
        : state.document().text();
  }

  private int inside(Object offset) {
    return Math.max(0, Math.min(state.document().length(), (Integer) offset));
  }

  private static Optional<Integer> below(int limit, Object index) {
    return Optional.of((Integer) index).filter(it -> it >= 0 && it < limit);
  }

  private static Bounds[] screenBounds(DocumentView view, int from, int to) {
    return view.geometry().boundsOf(from, to).stream()
        .map(box -> view.localToScreen(Display.boundsOf(box)))
        .toArray(Bounds[]::new);
  }
}
