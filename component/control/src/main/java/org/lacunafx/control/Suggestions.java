package org.lacunafx.control;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.scene.input.InputEvent;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.support.Faults;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Change;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Selection;

/**
 * A list at the caret, which opens when a trigger is typed or {@linkplain #request on request}. Up,
 * Down and the page keys move in it, Enter or Tab chooses, and Escape closes it.
 *
 * <pre>{@code
 * new Suggestions(editor, "@").setSource(query -> people.stream()
 *     .filter(name -> name.startsWith(query))
 *     .map(name -> Suggestion.node(new InlineNode("mention", name, "@" + name)))
 *     .toList());
 * }</pre>
 *
 * <p>An editor can have any number of these, and keeps them alive. The list's style class is {@code
 * lacuna-suggestions}.
 */
public final class Suggestions {
  private static final int LOOK_BACK = 100;

  /** A trigger starts a word, which in Chinese and Japanese may be anywhere. */
  private static final String WORD_START =
      "(?<![^\\s\\p{Z}\\p{Ps}\\p{Pi}\"'\\uFFFC\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}，。、])";

  private static final Pattern WORD = Pattern.compile("([\\p{L}\\p{M}\\p{N}_]*)\\z");

  /** What is before the caret: the range that a choice replaces, and the part to look for. */
  private record Query(int from, int to, String text) {}

  private final RichTextEditor editor;
  private final Pattern trigger;
  private final boolean onlyInProse;
  private final DocumentWatch watch = new DocumentWatch(this::changed);
  private final SuggestionPopup popup = new SuggestionPopup(this::choose);
  private final EventHandler<InputEvent> input = this::handle;
  private final ChangeListener<Selection> moved = (property, old, now) -> refreshSoon();
  private final ChangeListener<Object> left = (property, old, now) -> leave();
  private final ChangeListener<RichDocument> swapped = (property, old, now) -> watchDocument();
  private Function<String, ? extends CompletionStage<? extends List<Suggestion>>> source =
      query -> CompletableFuture.completedFuture(List.of());
  private @Nullable Query query;
  private @Nullable CompletionStage<?> awaited;
  private int typedTo = -1;
  private int dismissedAt = -1;
  private boolean requested;
  private boolean stale;
  private boolean composing;

  /** Makes a list that opens only on request, for the word before the caret. */
  public Suggestions(RichTextEditor editor) {
    this(editor, Pattern.compile("(?!)()"));
  }

  /**
   * Makes a list that opens when a word that starts with a trigger is typed, outside code and
   * links. The query is the rest of the word.
   */
  public Suggestions(RichTextEditor editor, String trigger) {
    this(
        editor,
        Pattern.compile(WORD_START + Pattern.quote(trigger) + "([^\\s\\p{Z}\\uFFFC]*)"),
        true);
  }

  /**
   * Makes a list that opens when what is typed before the caret, within 100 characters, matches a
   * pattern. A choice replaces the match.
   *
   * @param trigger its first group is the query
   * @throws IllegalArgumentException if it has no group
   */
  public Suggestions(RichTextEditor editor, Pattern trigger) {
    this(editor, trigger, false);
  }

  private Suggestions(RichTextEditor editor, Pattern trigger, boolean onlyInProse) {
    if (trigger.matcher("").groupCount() == 0) {
      throw new IllegalArgumentException("The pattern " + trigger + " has no group for the query");
    }
    this.editor = editor;
    this.trigger = Pattern.compile("(?:" + trigger.pattern() + ")\\z", trigger.flags());
    this.onlyInProse = onlyInProse;
    editor.addEventFilter(InputEvent.ANY, input);
    editor.selectionProperty().addListener(moved);
    editor.documentProperty().addListener(swapped);
    needs().forEach(it -> it.addListener(left));
    popup.setOnAutoHide(event -> hide());
    watchDocument();
  }

  /** Sets what answers a query at once, on the JavaFX thread. */
  public void setSource(Function<String, ? extends List<Suggestion>> rows) {
    setAsyncSource(text -> CompletableFuture.completedFuture(rows.apply(text)));
  }

  /**
   * Sets what answers a query later, from any thread. An answer is dropped if the query has changed
   * meanwhile. A failure closes the list, and goes to the uncaught exception handler.
   */
  public void setAsyncSource(
      Function<String, ? extends CompletionStage<? extends List<Suggestion>>> rows) {
    source = requireNonNull(rows);
  }

  /** Opens the list for the trigger before the caret, or if there is none, for the word there. */
  public void request() {
    close();
    requested = true;
    dismissedAt = -1;
    refresh();
  }

  /** Closes the list, as Escape does. More typing after the same trigger leaves it closed. */
  public void hide() {
    dismissedAt = query == null ? -1 : query.from;
    close();
  }

  /** Whether the list is on screen. */
  public ReadOnlyBooleanProperty showingProperty() {
    return popup.showingProperty();
  }

  public boolean isShowing() {
    return popup.isShowing();
  }

  /** Takes this off its editor. */
  public void dispose() {
    close();
    watch.stop();
    editor.removeEventFilter(InputEvent.ANY, input);
    editor.selectionProperty().removeListener(moved);
    editor.documentProperty().removeListener(swapped);
    needs().forEach(it -> it.removeListener(left));
  }

  private List<ObservableValue<?>> needs() {
    return List.of(editor.focusedProperty(), editor.editableProperty(), editor.sceneProperty());
  }

  private void leave() {
    composing = false;
    close();
  }

  private void watchDocument() {
    close();
    dismissedAt = -1;
    watch.watch(editor.getDocument(), () -> {});
  }

  private void changed(Change<ParagraphStyle, TextStyle> change) {
    dismissedAt = dismissedAt < 0 ? -1 : change.map(dismissedAt, Bias.AFTER);
    if (query != null) {
      query = new Query(change.map(query.from, Bias.AFTER), query.to, query.text);
    }
    if (change.cause() == Change.Cause.EDIT && hasFocus()) {
      change.replacedRange().ifPresent(range -> typedTo = range.to());
    }
    refreshSoon();
  }

  /** An edit may be followed by a rule's, and the caret is placed last. */
  private void refreshSoon() {
    if (!stale && (query != null || typedTo >= 0)) {
      stale = true;
      Platform.runLater(this::catchUp);
    }
  }

  private void catchUp() {
    if (stale) {
      refresh();
    }
  }

  private void refresh() {
    Query old = query;
    Query now = hasFocus() && editor.isEditable() ? find() : null;
    boolean opens = requested ? old == null : typedTo == editor.getCaretPosition();
    stale = false;
    typedTo = -1;
    if (now != null && now.from == dismissedAt) {
      close();
      return;
    }
    dismissedAt = -1;
    boolean goesOn = now != null && old != null && now.from == old.from;
    if (now == null || !(goesOn || opens)) {
      close();
    } else if (!now.equals(old)) {
      query = now;
      ask(now.text);
    }
  }

  private @Nullable Query find() {
    RichDocument document = editor.getDocument();
    int caret = editor.getCaretPosition();
    Paragraph<ParagraphStyle> paragraph = document.paragraph(document.paragraphAt(caret));
    int start = Math.max(paragraph.start(), caret - LOOK_BACK - 1);
    String before = document.text(start, caret);
    for (Pattern pattern : requested ? List.of(trigger, WORD) : List.of(trigger)) {
      Matcher match = pattern.matcher(before);
      if (editor.getSelection().isEmpty() && match.find(start > paragraph.start() ? 1 : 0)) {
        int from = start + match.start();
        TextStyle style = from < caret ? document.styleAt(from) : TextStyle.PLAIN;
        boolean prose = !paragraph.style().codeBlock() && !style.code() && style.link().isEmpty();
        return prose || requested || !onlyInProse
            ? new Query(from, caret, Objects.toString(match.group(1), ""))
            : null;
      }
    }
    return null;
  }

  private void ask(String text) {
    CompletionStage<? extends List<Suggestion>> answer =
        Faults.guard(() -> source.apply(text), CompletableFuture.completedFuture(List.of()));
    awaited = answer;
    answer.whenComplete(
        (rows, failure) -> {
          if (Platform.isFxApplicationThread()) {
            show(answer, rows, failure);
          } else {
            Platform.runLater(() -> show(answer, rows, failure));
          }
        });
  }

  private void show(
      CompletionStage<?> answer, @Nullable List<Suggestion> rows, @Nullable Throwable failure) {
    catchUp();
    if (query == null || !answer.equals(awaited)) {
      return;
    }
    Optional<Bounds> place =
        editor.caretBounds(query.from).or(() -> editor.caretBounds(editor.getCaretPosition()));
    Window window = editor.getScene().getWindow();
    if (rows == null
        || rows.isEmpty()
        || place.isEmpty()
        || window == null
        || !window.isShowing()) {
      popup.hide();
    } else {
      popup.show(rows, editor, place.get());
    }
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
    if (cause != null && !(cause instanceof CancellationException)) {
      Faults.report(cause);
    }
  }

  private void handle(InputEvent event) {
    if (event instanceof InputMethodEvent draft) {
      composing = !draft.getComposed().isEmpty();
    } else if (event instanceof KeyEvent key
        && key.getEventType() == KeyEvent.KEY_PRESSED
        && !(composing
            || key.isShiftDown()
            || key.isControlDown()
            || key.isAltDown()
            || key.isMetaDown())) {
      catchUp();
      if (isShowing() && press(key.getCode())) {
        key.consume();
      } else if (key.getCode() == KeyCode.ESCAPE && query != null) {
        hide(); // An answer may still be on its way.
      }
    }
  }

  private boolean press(KeyCode key) {
    switch (key) {
      case UP, KP_UP -> popup.move(-1);
      case DOWN, KP_DOWN -> popup.move(1);
      case PAGE_UP -> popup.move(-SuggestionPopup.ROWS);
      case PAGE_DOWN -> popup.move(SuggestionPopup.ROWS);
      case ENTER, TAB -> choose(popup.chosen());
      case ESCAPE -> hide();
      default -> {
        return false;
      }
    }
    return true;
  }

  private void choose(Suggestion row) {
    catchUp();
    Query typed = query;
    close();
    if (typed != null) {
      Faults.guard(() -> row.choose(editor, typed.from, typed.to));
      close(); // What it put in may match the trigger too.
    }
  }

  private void close() {
    query = null;
    awaited = null;
    requested = false;
    typedTo = -1;
    popup.hide();
  }

  private boolean hasFocus() {
    return editor.getScene() != null && editor.equals(editor.getScene().getFocusOwner());
  }
}
