package org.lacunafx.control;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.commands.Reviewing;
import org.lacunafx.control.support.Messages;
import org.lacunafx.control.support.Stylesheet;
import org.lacunafx.document.Comment;
import org.lacunafx.text.Selection;

/**
 * Shows each of an editor's comments beside its line. Put it next to the editor.
 *
 * <pre>{@code
 * new BorderPane(editor, null, new CommentsPane(editor), null, null);
 * }</pre>
 *
 * <p>Up and Down go from thread to thread, Enter replies, Tab reaches the buttons, Shortcut+Enter
 * saves what was typed, and Escape cancels that or goes back to the editor. Its style class is
 * {@code lacuna-comments}.
 */
public final class CommentsPane extends Region {
  private static final double GAP = 6;

  private final RichTextEditor editor;
  private final CommentsInView inView;
  private final Map<String, CommentCard> cards = new HashMap<>();
  private final ReadOnlyBooleanWrapper empty = new ReadOnlyBooleanWrapper(this, "empty", true);
  private final Rectangle clip = new Rectangle();

  /** How far down the editor each card's line is, in the order of the children. */
  private List<Double> lines = List.of();

  private @Nullable String chosen;
  private @Nullable String current;
  private @Nullable String awaitsFocus;

  /** How far the wheel has moved cards that do not all fit. */
  private double scrolled;

  /** Makes a pane that follows an editor, whichever document it shows. */
  public CommentsPane(RichTextEditor editor) {
    this.editor = editor;
    inView = new CommentsInView(editor);
    getStyleClass().add("lacuna-comments");
    setAccessibleRole(AccessibleRole.LIST_VIEW);
    setAccessibleText(Messages.get("comment.pane"));
    setClip(clip);
    addEventHandler(KeyEvent.KEY_PRESSED, this::keyPressed);
    addEventHandler(ScrollEvent.SCROLL, this::wheel);
    editor.view.watched().frames.addListener((property, old, now) -> refresh());
    editor.commands.state.options.reviewMode.addListener((property, old, now) -> refresh());
    editor
        .documentProperty()
        .addListener(
            (property, old, now) -> {
              inView.documentReplaced();
              cards.clear(); // Another document uses the same ids.
              refresh();
            });
    refresh();
  }

  /**
   * Whether the document has no comments, so that an application can hide the pane. It changes just
   * after the editor's next frame.
   */
  public ReadOnlyBooleanProperty emptyProperty() {
    return empty.getReadOnlyProperty();
  }

  public boolean isEmpty() {
    return empty.get();
  }

  /** Gives the focus to the thread at the caret, or else to the next, if there is any. */
  public void focusComment() {
    List<Comment> all = editor.getDocument().review().comments();
    all.stream()
        .filter(it -> it.id().equals(current))
        .findFirst()
        .or(() -> all.stream().filter(it -> it.to() >= editor.getCaretPosition()).findFirst())
        .or(() -> all.stream().findFirst())
        .ifPresent(this::goTo);
  }

  @Override
  public String getUserAgentStylesheet() {
    return Stylesheet.URL;
  }

  @Override
  protected double computeMinHeight(double width) {
    return 0;
  }

  @Override
  protected double computePrefHeight(double width) {
    return 0;
  }

  /** The current card stands at its line, and the others make way upwards and downwards. */
  @Override
  protected void layoutChildren() {
    clip.setWidth(getWidth());
    clip.setHeight(getHeight());
    List<Node> shown = getChildren();
    if (shown.isEmpty()) {
      return;
    }
    double width = Math.max(0, getWidth() - snappedLeftInset() - snappedRightInset());
    double origin = sceneToLocal(editor.localToScene(0, 0)).getY();
    double[] heights = shown.stream().mapToDouble(it -> snapSizeY(it.prefHeight(width))).toArray();
    double[] tops = new double[heights.length];
    int fixed = Math.max(0, shown.indexOf(cards.get(current)));
    tops[fixed] =
        Math.max(GAP, Math.min(origin + lines.get(fixed), getHeight() - heights[fixed] - GAP));
    for (int i = fixed - 1; i >= 0; i--) {
      tops[i] = Math.min(origin + lines.get(i), tops[i + 1] - heights[i] - GAP);
    }
    for (int i = fixed + 1; i < tops.length; i++) {
      tops[i] = Math.max(origin + lines.get(i), tops[i - 1] + heights[i - 1] + GAP);
    }
    int last = tops.length - 1;
    double below = Math.max(0, tops[last] + heights[last] + GAP - getHeight());
    scrolled = Math.max(-below, Math.min(scrolled, Math.max(0, GAP - tops[0])));
    if (cards.get(current) != null && cards.get(current).isWriting()) {
      scrolled = Math.min(scrolled, getHeight() - GAP - tops[fixed] - heights[fixed]);
    }
    for (int i = 0; i <= last; i++) {
      shown
          .get(i)
          .resizeRelocate(snappedLeftInset(), snapPositionY(tops[i] + scrolled), width, heights[i]);
    }
  }

  private void refresh() {
    List<Comment> comments = inView.read();
    if (editor.getReviewMode() == ReviewMode.ORIGINAL) { // Its lines are those of another text.
      comments.clear();
    }
    keepDrafts(comments);
    boolean hadFocus = isFocusWithin();
    String was = current;
    current = currentOf(comments);
    scrolled = Objects.equals(was, current) ? scrolled : 0;
    List<CommentCard> shown = comments.stream().map(this::cardFor).toList();
    cards.values().retainAll(shown);
    lines = comments.stream().map(this::lineOf).toList();
    arrange(shown);
    CommentCard wanted = cards.get(awaitsFocus);
    if (wanted != null) {
      awaitsFocus = null;
      wanted.requestFocus();
    } else if (hadFocus && !isFocusWithin()) {
      editor.requestFocus();
    }
    empty.set(!inView.any());
    requestLayout();
  }

  /** A card that is being written in stays, though its line has been scrolled away. */
  private void keepDrafts(List<Comment> comments) {
    Set<String> away = new HashSet<>(cards.keySet());
    away.removeIf(id -> !Objects.requireNonNull(cards.get(id)).isWriting());
    comments.forEach(it -> away.remove(it.id()));
    if (!away.isEmpty()) {
      editor.getDocument().review().comments().stream()
          .filter(it -> away.contains(it.id()))
          .forEach(comments::add);
      comments.sort(Comparator.comparingInt(Comment::from));
    }
  }

  /** A card that stays is not taken out, since it would lose the focus. */
  private void arrange(List<CommentCard> shown) {
    getChildren().retainAll(shown);
    for (int i = 0; i < shown.size(); i++) {
      if (i == getChildren().size() || !getChildren().get(i).equals(shown.get(i))) {
        getChildren().remove(shown.get(i));
        getChildren().add(i, shown.get(i));
      }
    }
  }

  /** Of the comments at the selection, the one that was last chosen wins, and then the shortest. */
  private @Nullable String currentOf(List<Comment> comments) {
    Selection at = editor.getSelection();
    return comments.stream()
        .filter(
            it ->
                (it.from() <= at.from() && at.to() <= it.to())
                    || (isFocusWithin() && it.id().equals(chosen)))
        .min(
            Comparator.comparing((Comment it) -> !it.id().equals(chosen))
                .thenComparingInt(it -> it.to() - it.from()))
        .map(Comment::id)
        .orElse(null);
  }

  private CommentCard cardFor(Comment comment) {
    CommentCard card = cards.computeIfAbsent(comment.id(), id -> newCard(comment));
    card.show(comment, comment.id().equals(current), editor.commands.state.isEditable());
    editor.commands.display().ifPresent(it -> card.setColor(it.view().colorOf(comment.author())));
    return card;
  }

  private CommentCard newCard(Comment comment) {
    CommentCard card = new CommentCard(new Reviewing(editor.commands.state), comment);
    card.setOnMouseClicked(
        event -> {
          if (!card.isFocusWithin()) {
            card.requestFocus();
          }
        });
    card.focusWithinProperty()
        .addListener(
            (property, old, focused) -> {
              if (focused) { // The focus may be moving because the cards are being arranged.
                Platform.runLater(() -> focused(card));
              }
            });
    return card;
  }

  private void focused(CommentCard card) {
    if (card.isFocusWithin() && !card.comment().id().equals(current)) {
      choose(card.comment());
    }
  }

  private double lineOf(Comment comment) {
    Selection visible = editor.getVisibleRange();
    return comment.from() < visible.from()
        ? 0
        : editor.caretBounds(comment.from()).map(Bounds::getMinY).orElse(editor.getHeight());
  }

  private void keyPressed(KeyEvent key) {
    if (key.getCode() == KeyCode.ESCAPE) {
      editor.requestFocus();
      key.consume();
    } else if ((key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN)
        && key.getTarget() instanceof CommentCard card) {
      List<Comment> all = editor.getDocument().review().comments();
      int index = all.stream().map(Comment::id).toList().indexOf(card.comment().id());
      if (index >= 0) {
        goTo(all.get(Math.floorMod(index + (key.getCode() == KeyCode.UP ? -1 : 1), all.size())));
      }
      key.consume();
    }
  }

  /** The wheel first brings in the cards that do not fit, and then moves the text. */
  private void wheel(ScrollEvent event) {
    double before = scrolled;
    scrolled += event.getDeltaY();
    layoutChildren();
    if (scrolled == before) {
      editor.commands.display().ifPresent(it -> it.view().scrollBy(0, -event.getDeltaY()));
    }
    event.consume();
  }

  private void goTo(Comment comment) {
    awaitsFocus = comment.id();
    choose(comment);
  }

  private void choose(Comment comment) {
    chosen = comment.id();
    int length = editor.getDocument().length();
    editor.selectRange(Math.min(length, comment.to()), Math.min(length, comment.from()));
    refresh();
  }
}
