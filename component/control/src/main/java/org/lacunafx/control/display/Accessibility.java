package org.lacunafx.control.display;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.view.DocumentView;
import org.lacunafx.control.view.Geometry;
import org.lacunafx.control.view.VisualLines;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Typing;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Selection;

/** Answers JavaFX's bridges to assistive technology as they expect a text area to. */
public record Accessibility(EditorState state, Optional<Display> display) {
  public Optional<?> query(AccessibleAttribute attribute, Object... parameters) {
    return switch (attribute) {
      case EDITABLE -> Optional.of(state.isEditable());
      case FONT -> view().map(DocumentView::bodyFont);
      default ->
          standIn().isPresent()
              ? aboutStandIn(standIn().get(), attribute, parameters)
              : aboutDocument(attribute, parameters);
    };
  }

  public boolean execute(AccessibleAction action, Object... parameters) {
    switch (action) {
      case SET_TEXT -> {
        state.keepPrimary();
        state.run(
            (document, selection) ->
                Typing.insert(
                    document,
                    new Selection(0, document.length()),
                    (String) parameters[0],
                    TextStyle.PLAIN));
      }
      case SET_TEXT_SELECTION -> {
        state.select(new Selection(inside(parameters[0]), inside(parameters[1])));
        state.revealCaret();
      }
      case SHOW_TEXT_RANGE -> view().ifPresent(it -> it.reveal(Spot.at(inside(parameters[0]))));
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Returns what is read in place of the document: the application's own text, or the prompt. */
  private Optional<String> standIn() {
    String own = Objects.toString(state.control.getAccessibleText(), "");
    boolean prompts = own.isEmpty() && state.document().length() == 0;
    return Optional.ofNullable(prompts ? state.options.promptText.get() : own)
        .filter(text -> !text.isEmpty());
  }

  /** The bridges cut the text at any offset that they are given, so none may be the document's. */
  private Optional<?> aboutStandIn(
      String text, AccessibleAttribute attribute, Object... parameters) {
    return switch (attribute) {
      case TEXT -> Optional.of(text);
      case SELECTION_START, SELECTION_END, CARET_OFFSET, LINE_FOR_OFFSET -> Optional.of(0);
      case LINE_START -> index(parameters[0], 0);
      case LINE_END -> index(parameters[0], 0).map(line -> text.length());
      case BOUNDS_FOR_RANGE -> view().map(view -> bounds(view, state.selection().caret(), -1));
      default -> Optional.empty();
    };
  }

  private Optional<?> aboutDocument(AccessibleAttribute attribute, Object... parameters) {
    int length = state.document().length();
    Selection selection = state.selection();
    return switch (attribute) {
      case TEXT -> Optional.of(state.document().text());
      case SELECTION_START -> Optional.of(selection.from());
      case SELECTION_END -> Optional.of(selection.to());
      case CARET_OFFSET -> Optional.of(selection.caret());
      case LINE_FOR_OFFSET -> index(parameters[0], length).map(lines()::lineAt);
      case LINE_START -> index(parameters[0], length).flatMap(lines()::start);
      case LINE_END -> index(parameters[0], length).flatMap(lines()::end);
      case BOUNDS_FOR_RANGE ->
          view().map(view -> bounds(view, inside(parameters[0]), (Integer) parameters[1]));
      case OFFSET_AT_POINT -> view().flatMap(view -> characterAt(view, (Point2D) parameters[0]));
      default -> Optional.empty();
    };
  }

  /** The range includes its last character. Where nothing is drawn, the caret's place will do. */
  private Bounds[] bounds(DocumentView view, int first, int last) {
    Geometry geometry = view.geometry();
    List<Rect> boxes =
        last < first
            ? List.of()
            : geometry.boundsOf(
                Graphemes.floor(state.document(), first),
                Graphemes.ceiling(state.document(), inside(inside(last) + 1)));
    return (boxes.isEmpty() ? geometry.caretBounds(Spot.at(first)).stream() : boxes.stream())
        .map(box -> view.localToScreen(Locator.boundsOf(box)))
        .filter(Objects::nonNull)
        .toArray(Bounds[]::new);
  }

  /** macOS goes on to read the character there, so it is never the end of the text. */
  private Optional<Integer> characterAt(DocumentView view, Point2D onScreen) {
    Geometry geometry = view.geometry();
    int last = state.document().length() - 1;
    return Optional.ofNullable(view.screenToLocal(onScreen))
        .map(
            at ->
                geometry
                    .characterAt(at.getX(), at.getY())
                    .orElse(Math.min(last, geometry.spotAt(at.getX(), at.getY()).offset())))
        .filter(offset -> offset >= 0);
  }

  private VisualLines lines() {
    return view()
        .map(view -> view.linesAround(state.selection().caret()))
        .orElseGet(() -> new VisualLines(state.document()));
  }

  private Optional<DocumentView> view() {
    return display.map(Display::view);
  }

  private int inside(Object offset) {
    return Math.max(0, Math.min(state.document().length(), (Integer) offset));
  }

  /** Windows passes on an earlier answer unchecked, so an index can be null. */
  private static Optional<Integer> index(@Nullable Object index, int most) {
    return Optional.ofNullable((Integer) index).filter(it -> it >= 0 && it <= most);
  }
}
