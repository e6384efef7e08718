package org.lacunafx.control;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.SkinBase;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DragEvent;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.view.DocumentView;
import org.lacunafx.control.view.Draft;
import org.lacunafx.control.view.ScrollFrame;
import org.lacunafx.control.view.Spot;
import org.lacunafx.control.view.ViewOptions;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Change;
import org.lacunafx.text.Selection;

/** Puts an editor's parts together, and keeps its view in step with its properties. */
final class EditorSkin extends SkinBase<RichTextEditor> {
  final KeyInput keys;
  final CaretMover caretMover;

  private final EditorCore core;
  private final RichTextEditor editor;
  private final BorderPane frame = new BorderPane();
  private final EventHandler<InputEvent> input = this::handle;
  private final InputMethod inputMethod;
  private DocumentView view;
  private MouseInput mouse;
  private HighlightRunner highlights;
  private @Nullable FindBar findBar;
  private @Nullable ContextMenu menu;

  EditorSkin(RichTextEditor editor) {
    super(editor);
    this.editor = editor;
    core = editor.core;
    keys = new KeyInput(core);
    caretMover = new CaretMover(core, this);
    inputMethod = new InputMethod(core, this);
    frame.getStyleClass().add("frame");
    getChildren().addAll(new HostColors(frame), frame);
    createView();
    Stream.of(
            editor.wrapTextProperty(),
            editor.lineNumbersProperty(),
            editor.zoomProperty(),
            editor.tabSizeProperty(),
            editor.promptTextProperty(),
            editor.followEndProperty())
        .forEach(
            option ->
                registerChangeListener(
                    option,
                    changed -> {
                      view.setOptions(options());
                      view.getParent().requestLayout();
                    }));
    registerChangeListener(editor.focusedProperty(), changed -> selectionChanged());
    registerChangeListener(
        editor.nodeFactoryProperty(), changed -> view.setNodeFactory(nodeFactory(editor)));
    registerChangeListener(
        editor.highlighterProperty(), changed -> highlights.use(editor.getHighlighter()));
  }

  static Function<InlineNode, @Nullable Node> nodeFactory(RichTextEditor editor) {
    return Objects.requireNonNullElse(editor.getNodeFactory(), node -> null);
  }

  static Bounds boundsOf(Rectangle2D box) {
    return new BoundingBox(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
  }

  @Override
  public void install() {
    editor.addEventHandler(InputEvent.ANY, input);
    // The scene turns input methods on only for a node that has both of these.
    editor.setInputMethodRequests(inputMethod);
    editor.setOnInputMethodTextChanged(inputMethod::handle);
    if (editor.getCaretPosition() > 0) {
      revealCaret();
    }
  }

  @Override
  public void dispose() {
    editor.removeEventHandler(InputEvent.ANY, input);
    editor.setInputMethodRequests(null);
    editor.setOnInputMethodTextChanged(null);
    highlights.use(null);
    getChildren().clear();
    super.dispose();
  }

  DocumentView view() {
    return view;
  }

  double zoom() {
    return editor.getZoom() >= Actions.LEAST_ZOOM
        ? Math.min(Actions.MOST_ZOOM, editor.getZoom())
        : Actions.LEAST_ZOOM;
  }

  FindBar findBar() {
    if (findBar == null) {
      findBar = new FindBar(core, this, frame::setTop);
    }
    return findBar;
  }

  // News from the editor

  void documentReplaced() {
    highlights.use(null);
    createView();
    textChanged();
  }

  void documentChanged(Change<ParagraphStyle, TextStyle> change) {
    highlights.documentChanged(change);
    view.marks.selection = core.session().selection();
    view.marks.upstream = false;
    view.documentChanged(change);
    mouse.documentChanged();
    textChanged();
  }

  void highlightsChanged() {
    if (!highlights.isRunning()) {
      view.highlightsChanged();
    }
  }

  void selectionChanged() {
    Selection selection = core.session().selection();
    if (!selection.equals(view.marks.selection)) {
      view.marks.selection = selection;
      view.marks.upstream = false;
      view.setDraft(Draft.NONE);
    }
    view.marks.focused = editor.isFocused();
    view.requestLayout();
    Stream.of(
            AccessibleAttribute.SELECTION_START,
            AccessibleAttribute.SELECTION_END,
            AccessibleAttribute.CARET_OFFSET)
        .forEach(editor::notifyAccessibleAttributeChanged);
  }

  // The caret

  void placeCaret(int anchor, Spot caret) {
    core.select(new Selection(anchor, caret.offset()));
    view.marks.upstream = caret.upstream();
  }

  void revealCaret() {
    view.reveal(view.marks.caret());
  }

  Optional<Bounds> caretBounds(Spot spot) {
    return view.geometry()
        .caretBounds(spot)
        .map(box -> editor.sceneToLocal(view.localToScene(boundsOf(box))));
  }

  /** Returns the point under the caret where a popup belongs, in the editor's coordinates. */
  Point2D caretFoot() {
    return caretBounds(view.marks.caret())
        .map(it -> new Point2D(it.getMinX(), it.getMaxY()))
        .orElse(Point2D.ZERO);
  }

  Spot spotAt(double x, double y) {
    Point2D point = view.sceneToLocal(editor.localToScene(x, y));
    return view.geometry().spotAt(point.getX(), point.getY());
  }

  void showGuide(@Nullable Rectangle2D outline) {
    view.marks.guide = outline;
    view.requestLayout();
  }

  /** Shows why something failed, until the next edit. */
  void showNotice(String message) {
    Label notice = new Label(message);
    notice.getStyleClass().add("notice");
    notice.setMaxWidth(Double.MAX_VALUE);
    frame.setBottom(notice);
  }

  // Layout

  @Override
  protected double computePrefWidth(
      double height, double top, double right, double bottom, double left) {
    return left + 600 + right;
  }

  @Override
  protected double computePrefHeight(
      double width, double top, double right, double bottom, double left) {
    return top + 400 + bottom;
  }

  @Override
  protected double computeMinWidth(
      double height, double top, double right, double bottom, double left) {
    return left + 60 + right;
  }

  private void createView() {
    highlights = new HighlightRunner(core.document(), () -> view.highlightsChanged());
    view = new DocumentView(core.document(), options(), highlights::layersFor);
    view.setNodeFactory(nodeFactory(editor));
    highlights.use(editor.getHighlighter());
    mouse = new MouseInput(core, this, view);
    frame.setCenter(new ScrollFrame(view));
    selectionChanged();
    if (editor.getSkin() == this) {
      editor.applyCss(); // So that the new view can be measured before the next pulse.
    }
  }

  private ViewOptions options() {
    return new ViewOptions(
        editor.isWrapText(),
        editor.isLineNumbers(),
        zoom(),
        Math.max(1, editor.getTabSize()),
        Objects.toString(editor.getPromptText(), ""),
        editor.isFollowEnd());
  }

  private void textChanged() {
    frame.setBottom(null);
    if (findBar != null) {
      findBar.refresh();
    }
    editor.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
  }

  private void handle(InputEvent event) {
    for (Node at = event.getTarget() instanceof Node node ? node : null;
        at != null;
        at = at.getParent()) {
      if (at instanceof FindBar || at instanceof TextInputControl) {
        return;
      }
    }
    if (event instanceof KeyEvent key) {
      keys.handle(key);
    } else if (event instanceof DragEvent drag) {
      drop(drag);
    } else if (event instanceof ContextMenuEvent request
        && editor.getContextMenu() == null
        && editor.getOnContextMenuRequested() == null) {
      showMenu(request);
    }
  }

  private void drop(DragEvent event) {
    if (event.getEventType() == DragEvent.DRAG_EXITED) {
      showGuide(null);
    } else if (editor.isEditable() && ClipboardTransfer.canPaste(event.getDragboard())) {
      Spot place = spotAt(event.getX(), event.getY());
      if (event.getEventType() == DragEvent.DRAG_OVER) {
        event.acceptTransferModes(TransferMode.COPY);
        showGuide(view.geometry().caretBounds(place).orElse(null));
        event.consume();
      } else if (event.getEventType() == DragEvent.DRAG_DROPPED) {
        showGuide(null);
        new ClipboardTransfer(core).paste(event.getDragboard(), place);
        editor.requestFocus();
        event.setDropCompleted(true);
        event.consume();
      }
    }
  }

  private void showMenu(ContextMenuEvent request) {
    if (menu == null) {
      menu = new EditorMenus(editor).contextMenu();
    }
    Point2D at =
        request.isKeyboardTrigger()
            ? editor.localToScreen(caretFoot())
            : new Point2D(request.getScreenX(), request.getScreenY());
    menu.show(editor.getScene().getWindow(), at.getX(), at.getY());
    request.consume();
  }
}
