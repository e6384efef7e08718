package org.lacunafx.control.display;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.layout.Border;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.highlight.HighlightRunner;
import org.lacunafx.control.state.EditorOptions;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.view.DocumentView;
import org.lacunafx.control.view.PagesInView;
import org.lacunafx.control.view.ScrollFrame;
import org.lacunafx.control.view.ViewOptions;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.SelectionSet;
import org.lacunafx.layout.band.AuthorColors;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.text.Change;
import org.lacunafx.text.Selection;

/** An editor's view with the panels around it, kept in step with the editor's state. */
public final class Display {
  private static final PseudoClass OUTLINED = PseudoClass.getPseudoClass("outlined");
  private static final PseudoClass PAGES = PseudoClass.getPseudoClass("pages");

  private final EditorState state;
  private final ViewProperties properties;
  private final BorderPane frame = new BorderPane();
  private final Outline outline = new Outline(frame);

  // A skin's own register finds what it listens to by hash code, which changes with a collection.
  private final InvalidationListener paragraphParts = changed -> refreshParagraphs();
  private final InvalidationListener attributeTypes = changed -> attributeTypesChanged();
  private final InvalidationListener styleClasses = changed -> borderChanged();

  private ScrollFrame scroller;
  private boolean reporting;
  private boolean revealsOutside;
  private DocumentView view;
  private HighlightRunner highlights;

  public Display(EditorState state, ViewProperties properties) {
    this.state = state;
    this.properties = properties;
    state.control.getStyleClass().addListener(styleClasses);
    frame.getStyleClass().add("frame");
    properties.gutters.addListener(paragraphParts);
    properties.paragraphClasses.addListener(paragraphParts);
    state.options.attributeTypes.addListener(attributeTypes);
    createView();
  }

  /** Returns the children for the skin. Those that are managed each fill the editor. */
  public List<Node> createNodes() {
    return List.of(outline, frame);
  }

  /** Returns the height that shows the text, within the rows allowed, and any bars around it. */
  public double fittedHeight(double width) {
    double room = width < 0 && frame.getWidth() > 0 ? frame.getWidth() : width;
    Insets insets = frame.getInsets();
    double inside = room < 0 ? room : room - insets.getLeft() - insets.getRight();
    int least = Math.max(1, properties.minRows.get());
    return insets.getTop()
        + insets.getBottom()
        + scroller.fittedHeight(inside, least, Math.max(least, properties.maxRows.get()))
        + Stream.of(frame.getTop(), frame.getBottom())
            .filter(Objects::nonNull)
            .mapToDouble(bar -> frame.snapSizeY(bar.prefHeight(inside)))
            .sum();
  }

  public Locator locator() {
    return new Locator(state, view);
  }

  /** Returns the view, which is a new one for each document. */
  public DocumentView view() {
    return view;
  }

  public void dispose() {
    state.leaveStory();
    properties.gutters.removeListener(paragraphParts);
    properties.paragraphClasses.removeListener(paragraphParts);
    state.options.attributeTypes.removeListener(attributeTypes);
    state.control.getStyleClass().removeListener(styleClasses);
    highlights.use(null);
  }

  // News from the state

  public void documentReplaced() {
    properties.authors = new AuthorColors();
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

  public void highlightsChanged(int from, int to) {
    if (!highlights.isRunning()) {
      view.highlightsChanged(from, to);
    }
  }

  public void selectionChanged() {
    view.overlay.focused = state.control.isFocused();
    view.overlay.editable = state.isEditable();
    outline.showFocus(state.control.isFocused());
    view.selectionChanged();
    state.control.notifyAccessibleAttributeChanged(AccessibleAttribute.SELECTION_START);
    state.control.notifyAccessibleAttributeChanged(AccessibleAttribute.SELECTION_END);
    state.control.notifyAccessibleAttributeChanged(AccessibleAttribute.CARET_OFFSET);
  }

  /** An editor that the application has given a border needs no second one. */
  public void borderChanged() {
    Border own = state.control.getBorder();
    boolean outlined =
        (own == null || own.isEmpty()) && !state.control.getStyleClass().contains("borderless");
    outline.setVisible(outlined);
    frame.pseudoClassStateChanged(OUTLINED, outlined);
    view.setRim(outlined ? Outline.RIM : 0);
  }

  public void scaleChanged() {
    leaveUnshownStory();
    keepCaretInView();
    optionsChanged();
  }

  public void optionsChanged() {
    leaveUnshownStory();
    view.setOptions(viewOptions());
    frame.pseudoClassStateChanged(PAGES, showsPages());
    view.getParent().requestLayout();
  }

  public void reviewModeChanged() {
    keepCaretInView();
    view.setMarkings(
        properties.markingsOf(state.main().document(), state.options.reviewMode.get()));
  }

  public void nodeFactoryChanged() {
    view.setNodeFactory(state.options.nodeFactoryOrNone());
  }

  private void attributeTypesChanged() {
    view.setAttributeClasses(state.options::styleClassesOf);
  }

  public void refreshParagraphs() {
    view.setParagraphParts(properties.gutters, properties.paragraphClasses);
  }

  public void highlighterChanged() {
    highlights.use(state.options.highlighter.get());
  }

  // The caret

  public Spot caret() {
    return view.overlay.caret();
  }

  public void placeCaret(int anchor, Spot caret) {
    placeCarets(SelectionSet.of(new Selection(anchor, caret.offset())), List.of(caret));
  }

  /** Selects ranges, whose carets show at the given places. */
  public void placeCarets(SelectionSet ranges, List<Spot> carets) {
    state.move(session -> session.select(ranges));
    view.overlay.showAt(carets);
  }

  public void revealCaret() {
    view.reveal(caret());
    revealsOutside = properties.fitContent.get() && state.control.isFocused();
  }

  /**
   * Returns where a caret would be in the text that has it, in the editor's coordinates, if it is
   * in view.
   */
  public Optional<Bounds> caretBounds(Spot spot) {
    return view.geometry().caretBounds(spot).map(locator()::toEditor);
  }

  /** Returns the point under the caret where a popup belongs, in the editor's coordinates. */
  public Point2D caretFoot() {
    return caretBounds(caret())
        .map(it -> new Point2D(it.getMinX(), it.getMaxY()))
        .orElse(Point2D.ZERO);
  }

  /** Returns the place nearest to a point in the editor's coordinates. */
  public Spot spotAt(double x, double y) {
    Point2D point = locator().toView(x, y);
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

  public void showGuide(@Nullable Rect outline) {
    view.overlay.guide = outline;
    view.requestLayout();
  }

  public void showHits(List<Selection> hits) {
    view.overlay.hits = hits;
    view.requestLayout();
  }

  /** Puts something in the place of the text, or for null, brings the text back. */
  public void showInstead(@Nullable Node other) {
    frame.setCenter(other == null ? scroller : other);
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

  /** Listeners to what is in view hear after the layout pass, so that they may mark or edit it. */
  private void painted() {
    scroller.updateBars();
    if (!properties.isWatched() && !revealsOutside && view.pagination().isEmpty()) {
      report();
    } else if (!reporting && Platform.isFxApplicationThread()) {
      reporting = true;
      Platform.runLater(
          () -> {
            reporting = false;
            report();
          });
    }
  }

  private void report() {
    if (revealsOutside) {
      revealsOutside = false;
      caretBounds(caret()).ifPresent(it -> OuterScroll.show(state.control, it));
    }
    view.paintedRange()
        .ifPresent(
            range -> {
              properties.visibleRange.set(range);
              countPages();
              properties.frames.set(properties.frames.get() + 1);
            });
  }

  private void countPages() {
    PagesInView pages = view.onPages().orElse(null);
    if (pages != null && pages.haveLostCaret()) {
      state.leaveStory();
    }
    int page = pages == null ? 0 : pages.numberOfCaret();
    properties.pageCount.set(pages == null ? 0 : Math.max(page, pages.count()));
    properties.page.set(page);
  }

  private void leaveUnshownStory() {
    if (!showsPages()) {
      state.leaveStory();
    }
  }

  private void createView() {
    highlights = new HighlightRunner(state.main().document(), () -> view.classesChanged());
    view =
        new DocumentView(
            state.main().document(), state.main().hidden(), viewOptions(), highlights::layersFor);
    view.overlay.selectionSource = () -> state.session().selections();
    view.overlay.storySource = state::story;
    refreshParagraphs();
    reviewModeChanged();
    nodeFactoryChanged();
    attributeTypesChanged();
    highlighterChanged();
    scroller = new ScrollFrame(view);
    frame.pseudoClassStateChanged(PAGES, showsPages());
    view.setOnPainted(this::painted);
    frame.setCenter(scroller);
    borderChanged();
    selectionChanged();
  }

  private boolean showsPages() {
    return properties.pageView.get() && !properties.fitContent.get();
  }

  private ViewOptions viewOptions() {
    EditorOptions options = state.options;
    return new ViewOptions(
        options.wrapText.get(),
        options.lineNumbers.get(),
        options.shownZoom(),
        Math.max(1, options.tabSize.get()),
        Objects.toString(options.promptText.get(), ""),
        options.followEnd.get(),
        properties.fitContent.get(),
        showsPages());
  }
}
