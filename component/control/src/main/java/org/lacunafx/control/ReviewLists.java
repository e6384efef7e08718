package org.lacunafx.control;

import java.util.List;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Duration;
import org.lacunafx.document.Comment;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Review;
import org.lacunafx.document.TextStyle;
import org.lacunafx.document.TrackedChange;
import org.lacunafx.text.Change;

/**
 * The changes and comments of an editor's document, for an application that draws its own.
 *
 * <pre>{@code
 * ReviewLists lists = new ReviewLists(editor);
 * ListView<TrackedChange> changes = new ListView<>(lists.getChanges());
 * }</pre>
 *
 * <p>Making a list reads the whole document. So one is kept only once it has been asked for, and
 * catches up when editing pauses, or when it is asked for again. Ask again before using an offset.
 */
public final class ReviewLists {
  private static final Duration PAUSE = Duration.millis(300);

  private final RichTextEditor editor;
  private final DocumentWatch watch = new DocumentWatch(this::changed);
  private final PauseTransition pause = new PauseTransition(PAUSE);
  private final Kept<TrackedChange> changes = new Kept<>(Review::changes);
  private final Kept<Comment> comments = new Kept<>(Review::comments);

  private static final class Kept<T> {
    private final Function<Review, List<T>> reader;
    private final ObservableList<T> items = FXCollections.observableArrayList();
    private final ObservableList<T> view = FXCollections.unmodifiableObservableList(items);
    private boolean wanted;
    private boolean stale = true;

    Kept(Function<Review, List<T>> reader) {
      this.reader = reader;
    }

    ObservableList<T> get(Review review) {
      wanted = true;
      refresh(review);
      return view;
    }

    /** Returns whether there is now work to do. */
    boolean expire(boolean touched) {
      stale |= touched || !items.isEmpty();
      return wanted && stale;
    }

    void refresh(Review review) {
      if (wanted && stale) {
        stale = false;
        List<T> now = reader.apply(review);
        if (!now.equals(items)) {
          items.setAll(now);
        }
      }
    }
  }

  /** Follows an editor, whichever document it shows, for as long as the editor lives. */
  public ReviewLists(RichTextEditor editor) {
    this.editor = editor;
    pause.setOnFinished(event -> refresh());
    watch.watch(editor.getDocument(), () -> {});
    editor
        .documentProperty()
        .addListener(
            (property, old, now) -> {
              watch.watch(editor.getDocument(), () -> {});
              changes.expire(true);
              comments.expire(true);
              refresh();
            });
  }

  /** Returns the tracked changes, in order and up to date. The list is always the same one. */
  public ObservableList<TrackedChange> getChanges() {
    return changes.get(editor.getDocument().review());
  }

  /** Returns the comments, in order and up to date. The list is always the same one. */
  public ObservableList<Comment> getComments() {
    return comments.get(editor.getDocument().review());
  }

  private void changed(Change<ParagraphStyle, TextStyle> change) {
    boolean touched = change.cause() == Change.Cause.LOAD || Review.isTouchedBy(change);
    boolean changesWait = changes.expire(touched);
    if (comments.expire(touched) || changesWait) {
      pause.playFromStart();
    }
  }

  private void refresh() {
    changes.refresh(editor.getDocument().review());
    comments.refresh(editor.getDocument().review());
  }
}
