package org.lacunafx.control.display;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.highlight.HighlightRunner;
import org.lacunafx.control.state.EditorOptions;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.view.DocumentView;
import org.lacunafx.control.view.ScrollFrame;
import org.lacunafx.control.view.Spot;
import org.lacunafx.control.view.ViewOptions;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Change;
import org.lacunafx.text.Selection;

/** An editor's view with the panels around it, kept in step with the editor's state. */
public final class Display {
  private final EditorState state;
  private final BorderPane frame = new BorderPane();
  private DocumentView view;
  private HighlightRunner highlights;

  public Display(EditorState state) {
    this.state = state;
    frame.getStyleClass().add("frame");
    createView();
  }

  static Bounds boundsOf(Rectangle2D box) {
    return new BoundingBox(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
  }

  /** Returns the children for the skin. The last is the one to lay out. */
  public List<Node> createNodes() {
    return List.of(new HostColors(frame), frame);
  }

  /** Returns the view, which is a new one for each document. */
  public DocumentView view() {
    return view;
  }

  public void dispose() {
    highlights.use(null);
  }

  // News from the state

  public void documentReplaced() {
    highlights.use(null);
    createView();
    state.control.applyCss(); // So that the new view can be measured before the next pulse.
    textChanged();
  }

  public Runnable savepoint() {
    return highlights.savepoint();
  }

  public void follow(Change<ParagraphStyle, TextStyle> change) {
    highlights.documentChanged(change);
    view.documentChanged(change);
  }

  public void textChanged() {
    frame.setBottom(null);
    state.control.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
  }

  public void highlightsChanged() {
    if (!highlights.isRunning()) {
      view.highlightsChanged();
    }
  }

  public void selectionChanged() {
    view.overlay.focused = state.control.isFocused();
    view.selectionChanged();
    Stream.of(
            AccessibleAttribute.SELECTION_START,
            AccessibleAttribute.SELECTION_END,
            AccessibleAttribute.CARET_OFFSET)
        .forEach(state.control::notifyAccessibleAttributeChanged);
  }

  public void zoomChanged() {
    keepCaretInView();
    optionsChanged();
  }

  public void optionsChanged() {
    view.setOptions(viewOptions());
    view.getParent().requestLayout();
  }

  public void nodeFactoryChanged() {
    view.setNodeFactory(state.options.nodeFactoryOrNone());
  }

  public void attributeTypesChanged() {
    view.setAttributeClasses(state.options::styleClassesOf);
  }

  public void highlighterChanged() {
    highlights.use(state.options.highlighter.get());
  }

  // The caret

  public Spot caret() {
    return view.overlay.caret();
  }

  public void placeCaret(int anchor, Spot caret) {
    state.select(new Selection(anchor, caret.offset()));
    view.overlay.upstreamAt = caret.upstream() ? caret.offset() : -1;
  }

  public void revealCaret() {
    view.reveal(caret());
  }

  /** Returns where a caret would be, in the editor's coordinates, if it is in view. */
  public Optional<Bounds> caretBounds(Spot spot) {
    return view.geometry()
        .caretBounds(spot)
        .map(box -> state.control.sceneToLocal(view.localToScene(boundsOf(box))));
  }

  /** Returns the point under the caret where a popup belongs, in the editor's coordinates. */
  public Point2D caretFoot() {
    return caretBounds(caret())
        .map(it -> new Point2D(it.getMinX(), it.getMaxY()))
        .orElse(Point2D.ZERO);
  }

  /** Returns the place nearest to a point in the editor's coordinates. */
  public Spot spotAt(double x, double y) {
    Point2D point = view.sceneToLocal(state.control.localToScene(x, y));
    return view.geometry().spotAt(point.getX(), point.getY());
  }

  /** Asks as the system does for the Menu key, so that an application's own menu is heard too. */
  public void requestContextMenu() {
    revealCaret();
    Point2D scene = state.control.localToScene(caretFoot());
    Point2D screen = Objects.requireNonNullElse(state.control.localToScreen(caretFoot()), scene);
    state.control.fireEvent(
        new ContextMenuEvent(
            ContextMenuEvent.CONTEXT_MENU_REQUESTED,
            scene.getX(),
            scene.getY(),
            screen.getX(),
            screen.getY(),
            true,
            null));
  }

  // What is shown with the text

  public void showGuide(@Nullable Rectangle2D outline) {
    view.overlay.guide = outline;
    view.requestLayout();
  }

  public void showHits(List<Selection> hits) {
    view.overlay.hits = hits;
    view.requestLayout();
  }

  /** Puts a bar above the text, or for null, takes it away. */
  public void showBar(@Nullable Node bar) {
    keepCaretInView();
    frame.setTop(bar);
  }

  public void showNotice(String message) {
    Label notice = new Label(message);
    notice.getStyleClass().add("notice");
    notice.setMaxWidth(Double.MAX_VALUE);
    frame.setBottom(notice);
  }

  /** A caret that is in view stays so through the next layout. One scrolled away is left there. */
  private void keepCaretInView() {
    if (view.getHeight() > 0 && view.shows(caret())) {
      view.revealAtNextLayout(caret());
    }
  }

  private void createView() {
    highlights = new HighlightRunner(state.document(), () -> view.highlightsChanged());
    view = new DocumentView(state.document(), viewOptions(), highlights::layersFor);
    view.overlay.selectionSource = state::selection;
    nodeFactoryChanged();
    attributeTypesChanged();
    highlighterChanged();
    frame.setCenter(new ScrollFrame(view));
    selectionChanged();
  }

  private ViewOptions viewOptions() {
    EditorOptions options = state.options;
    return new ViewOptions(
        options.wrapText.get(),
        options.lineNumbers.get(),
        options.shownZoom(),
        Math.max(1, options.tabSize.get()),
        Objects.toString(options.promptText.get(), ""),
        options.followEnd.get());
  }
}
