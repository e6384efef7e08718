package org.lacunafx.control;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.Misspellings.Word;
import org.lacunafx.control.support.Faults;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Change;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.HighlightLayer;
import org.lacunafx.text.Selection;
import org.lacunafx.text.SpellChecker;

/**
 * Marks an editor's misspelt words, and offers corrections in its context menu.
 *
 * <pre>{@code
 * Spelling spelling = new Spelling(editor);
 * spelling.setChecker(Hunspell.load(affixes, words));
 * }</pre>
 *
 * <p>Words are checked on a background thread, those in view first. Code, links, addresses, words
 * with digits and the word that is being typed are left alone. The marks are a highlight layer of
 * the document, with the class {@code lacuna-misspelled}. The editor keeps this alive.
 */
public final class Spelling {
  private static final String MARK = "lacuna-misspelled";
  private static final int MOST_OFFERED = 6;
  private static final int[] NOWHERE = {};

  private final RichTextEditor editor;
  private final ObjectProperty<@Nullable SpellChecker> checker =
      new SimpleObjectProperty<>(this, "checker");
  private final ReadOnlyBooleanWrapper checking = new ReadOnlyBooleanWrapper(this, "checking");
  private final ObservableSet<String> ignored = FXCollections.observableSet();
  private final ObservableSet<String> added = FXCollections.observableSet();
  private final DocumentWatch watch = new DocumentWatch(this::changed);

  /** One thread, which ends when it has been idle for a while. */
  private final Executor worker =
      new ThreadPoolExecutor(
          0,
          1,
          5,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          work -> {
            Thread thread = new Thread(work, "Lacuna spelling");
            thread.setDaemon(true);
            return thread;
          });

  /** The checking of one document by one checker. */
  private record Pass(Misspellings finder, UncheckedText unchecked, HighlightLayer marks) {}

  private @Nullable Pass pass;
  private long edits;

  /** The ends of the words that are being typed, in order. */
  private int[] typingAt = NOWHERE;

  /** Prepares to check an editor, which starts when there is a checker. */
  public Spelling(RichTextEditor editor) {
    this.editor = editor;
    checker.addListener((property, old, now) -> restart());
    editor.documentProperty().addListener((property, old, now) -> restart());
    editor.selectionProperty().addListener((property, old, now) -> endWordsUnlessAt(now.caret()));
    editor.focusedProperty().addListener((property, old, now) -> endWordsUnlessAt(-1));
    editor.addEventHandler(EditorMenuEvent.SHOWING, this::offerCorrections);
    InvalidationListener again = words -> recheck(0, editor.getDocument().length());
    ignored.addListener(again);
    added.addListener(again);
  }

  /** What knows the language. Null, the default, turns checking off and takes the marks away. */
  public ObjectProperty<@Nullable SpellChecker> checkerProperty() {
    return checker;
  }

  public @Nullable SpellChecker getChecker() {
    return checker.get();
  }

  public void setChecker(@Nullable SpellChecker value) {
    checker.set(value);
  }

  /** Whether some text is still to be checked. */
  public ReadOnlyBooleanProperty checkingProperty() {
    return checking.getReadOnlyProperty();
  }

  public boolean isChecking() {
    return checking.get();
  }

  /** Returns the words that the user chose to ignore. */
  public ObservableSet<String> getIgnoredWords() {
    return ignored;
  }

  /**
   * Returns the words that the user added, for the application to save and to fill again. One in
   * lower case is also right with capitals.
   */
  public ObservableSet<String> getAddedWords() {
    return added;
  }

  private void restart() {
    SpellChecker now = checker.get();
    watch.stop();
    pass = null;
    typingAt = NOWHERE;
    if (now != null) {
      RichDocument document = editor.getDocument();
      HighlightLayer marks = document.addHighlightLayer();
      pass = new Pass(new Misspellings(now), new UncheckedText(document), marks);
      watch.watch(document, marks::remove);
      wake();
    }
  }

  private void changed(Change<ParagraphStyle, TextStyle> change) {
    endWords(); // While their offsets still hold.
    requireNonNull(pass).unchecked.follow(change);
    List<Selection> carets = editor.getSelections();
    if (isKey(change, carets)) {
      typingAt = new int[carets.size()];
      Arrays.setAll(typingAt, at -> carets.get(at).caret());
    }
    wake();
  }

  /** A key puts in or takes out a little, and reaches from the first caret to the last. */
  private static boolean isKey(Change<ParagraphStyle, TextStyle> change, List<Selection> carets) {
    Selection edited = change.replacedRange().orElse(null);
    return edited != null
        && change.cause() == Change.Cause.EDIT
        && edited.to() == carets.get(carets.size() - 1).caret()
        && edited.from() >= carets.get(0).caret() - 2;
  }

  private void endWordsUnlessAt(int caret) {
    if (!isTypingAt(caret)) {
      endWords();
    }
  }

  private void endWords() {
    for (int end : typingAt) {
      recheck(end, end);
    }
    typingAt = NOWHERE;
  }

  private boolean isTypingAt(int offset) {
    return Arrays.binarySearch(typingAt, offset) >= 0;
  }

  private void recheck(int from, int to) {
    if (pass != null) {
      pass.unchecked.add(from, to);
      wake();
    }
  }

  /** Makes any answer that is on its way stale, and sees that the work goes on. */
  private void wake() {
    edits++;
    if (!checking.get()) {
      Platform.runLater(this::checkNext);
      checking.set(true);
    }
  }

  private void checkNext() {
    Pass now = pass;
    Selection range =
        now == null ? null : now.unchecked.next(editor.getVisibleRange()).orElse(null);
    if (now == null || range == null) {
      checking.set(false);
      return;
    }
    long asked = edits;
    Fragment<ParagraphStyle, TextStyle> part = editor.getDocument().slice(range.from(), range.to());
    worker.execute(
        () -> {
          Optional<List<Word>> wrong =
              Faults.guard(() -> Optional.of(now.finder.in(part, range.from())), Optional.empty());
          Platform.runLater(
              () -> {
                if (now.equals(pass) && wrong.isEmpty()) { // Or a fault would come for each part.
                  now.unchecked.remove(new Selection(0, editor.getDocument().length()));
                } else if (now.equals(pass) && asked == edits) {
                  mark(now, range, wrong.orElseThrow());
                }
                checkNext();
              });
        });
  }

  private void mark(Pass now, Selection range, List<Word> wrong) {
    int done = range.from();
    for (Word word : wrong) {
      if (!isTypingAt(word.to()) && !isAccepted(word.text())) {
        now.marks.clear(done, word.from());
        now.marks.set(word.from(), word.to(), MARK);
        done = word.to();
      }
    }
    now.marks.clear(done, range.to());
    now.unchecked.remove(range);
  }

  private boolean isAccepted(String word) {
    return Stream.of(word, word.toLowerCase(Locale.ROOT))
        .anyMatch(it -> ignored.contains(it) || added.contains(it));
  }

  private void offerCorrections(EditorMenuEvent menu) {
    SpellChecker now = checker.get();
    if (pass == null || now == null || !editor.equals(menu.getTarget())) {
      return;
    }
    RichDocument document = editor.getDocument();
    int at = menu.getOffset();
    pass.marks.runs(Math.max(0, at - 200), Math.min(document.length(), at + 200)).stream()
        .filter(run -> run.start() <= at && at <= run.end())
        .findFirst()
        .ifPresent(run -> offer(menu.getItems(), now, run.start(), run.end()));
  }

  /** The menu opens at once, and the corrections take their place in it when they are found. */
  private void offer(List<MenuItem> items, SpellChecker from, int start, int end) {
    RichDocument document = editor.getDocument();
    long revision = document.history().revision();
    String word = Misspellings.lookedUp(document.text(start, end));
    MenuItem waiting = item("…", () -> {});
    waiting.setDisable(true);
    items.addAll(
        0,
        List.of(
            waiting,
            new SeparatorMenuItem(),
            item(Messages.get("spelling.ignore"), () -> ignored.add(word)),
            item(Messages.get("spelling.add"), () -> added.add(word)),
            new SeparatorMenuItem()));
    Consumer<String> correct =
        text -> {
          if (document.equals(editor.getDocument()) && document.history().revision() == revision) {
            Suggestion.text(text).choose(editor, start, end);
          }
        };
    worker.execute(
        () -> {
          List<String> found = Faults.guard(() -> from.suggestions(word), List.of());
          Platform.runLater(() -> fill(items, waiting, found, correct));
        });
  }

  private void fill(
      List<MenuItem> items, MenuItem waiting, List<String> found, Consumer<String> correct) {
    waiting.setText(Messages.get("spelling.none"));
    if (!found.isEmpty() && items.contains(waiting)) {
      List<MenuItem> corrections =
          found.stream().limit(MOST_OFFERED).map(it -> item(it, () -> correct.accept(it))).toList();
      corrections.forEach(it -> it.setDisable(!editor.isEditable()));
      items.addAll(items.indexOf(waiting), corrections);
      items.remove(waiting);
    }
  }

  private static MenuItem item(String label, Runnable action) {
    MenuItem item = new MenuItem(label);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }
}
