package org.lacunafx.control.find;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.material2.Material2AL;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.EditorCommand;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.keys.KeyBindings;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.Messages;
import org.lacunafx.control.support.ToolButtons;
import org.lacunafx.text.Change;
import org.lacunafx.text.Replacements;
import org.lacunafx.text.Search;
import org.lacunafx.text.SearchException;
import org.lacunafx.text.Selection;

/** Finds and replaces. It sits above the text while it is open. */
public final class FindBar extends VBox {
  private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");

  /** Past this length, matches are counted again after a pause in typing, not after each key. */
  private static final int LONG_TEXT = 200_000;

  private static final java.time.Duration SECOND_LOOK = java.time.Duration.ofSeconds(5);

  /**
   * How many hits one transaction may move. Past that they are hidden until they are found again.
   */
  private static final int MOST_MOVED = 200_000;

  private final EditorState state;
  private final Display display;
  private final KeyBindings keys;
  private final TextField query = field("find.query");
  private final TextField replacement = field("find.replacement");
  private final ToggleButton matchCase = option("find.matchCase");
  private final ToggleButton wholeWords = option("find.wholeWords");
  private final ToggleButton regex = option("find.regex");
  private final Label status = new Label();
  private final HBox replaceRow;
  private final BackgroundSearch searches;
  private final PauseTransition pause = new PauseTransition(Duration.millis(250));
  private List<Selection> hits = List.of();
  private long moved;
  private boolean replacing;

  public FindBar(EditorState state, Display display, KeyBindings keys) {
    this.state = state;
    this.display = display;
    this.keys = keys;
    searches = new BackgroundSearch(state, this::failed);
    getStyleClass().add("find-bar");
    status.getStyleClass().add("status");
    status.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(status, Priority.ALWAYS);
    getChildren()
        .add(
            row(
                query,
                matchCase,
                wholeWords,
                regex,
                ToolButtons.button(
                    Material2AL.KEYBOARD_ARROW_UP,
                    EditorAction.FIND_PREVIOUS.label(),
                    () -> step(false)),
                ToolButtons.button(
                    Material2AL.KEYBOARD_ARROW_DOWN,
                    EditorAction.FIND_NEXT.label(),
                    () -> step(true)),
                status,
                ToolButtons.button(Material2AL.CLOSE, Messages.get("find.close"), this::close)));
    replaceRow =
        row(
            replacement,
            button("find.replace", this::replace),
            button("find.replaceAll", this::replaceAll));
    replaceRow.disableProperty().bind(state.options.editable.not());
    Stream.of(
            query.textProperty(),
            matchCase.selectedProperty(),
            wholeWords.selectedProperty(),
            regex.selectedProperty())
        .forEach(
            input ->
                input.addListener(
                    (property, old, now) ->
                        find(matches -> selectFrom(matches, selection().from()))));
    pause.setOnFinished(finished -> recount());
    addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
  }

  public void open(boolean withReplace) {
    getChildren().remove(replaceRow);
    if (withReplace) {
      getChildren().add(replaceRow);
    }
    display.showBar(this);
    Selection selected = selection();
    String words =
        selected.to() - selected.from() < 200
            ? state.document().text(selected.from(), selected.to())
            : "";
    if (!words.isEmpty() && !words.contains("\n") && !regex.isSelected()) {
      query.setText(words);
    }
    query.requestFocus();
    query.selectAll();
    recount();
  }

  /** Selects the next match or the one before, and goes round at the ends. */
  public void step(boolean forward) {
    if (query.getText().isEmpty()) {
      open(false);
      return;
    }
    display.showBar(this);
    find(
        matches -> {
          if (forward) {
            selectFrom(matches, selection().to());
          } else {
            select(matches, Hits.firstFrom(matches, selection().from()) - 1);
          }
        });
  }

  public void follow(Change<?, ?> change) {
    searches.follow(change);
    moved += (long) hits.size() * change.edits().size();
    showHits(moved > MOST_MOVED ? List.of() : Hits.after(change, hits));
  }

  public void documentReplaced() {
    searches.cancel();
    showHits(List.of());
    refresh();
  }

  /** Counts the matches again, now that a transaction has changed the text. */
  public void refresh() {
    moved = 0;
    if (getParent() == null || replacing) {
      return;
    }
    if (state.document().length() < LONG_TEXT) {
      recount();
    } else {
      pause.play(); // Not from the start, or a text that keeps changing would put it off for ever.
    }
  }

  private void recount() {
    if (!searches.isRunning() && getParent() != null) { // One under way asks again by itself.
      find(matches -> {});
    }
  }

  private void close() {
    searches.cancel();
    pause.stop();
    showHits(List.of());
    state.control.requestFocus();
    display.showBar(null);
  }

  private void replace() {
    substitute(
        all -> {
          Replacements one = all.only(selection());
          state.run(
              (document, at) -> {
                int tail = document.length() - at.to();
                return document.substitute(one) > 0 ? Selection.at(document.length() - tail) : at;
              });
          step(true);
        });
  }

  private void replaceAll() {
    substitute(
        all -> {
          int[] count = {0};
          state.edit(
              session ->
                  session.run(
                      (document, at) -> {
                        count[0] = document.substitute(all);
                        return session.selection();
                      }));
          state.revealCaret();
          find(matches -> say(Messages.format("find.replaced", count[0]), false));
        });
  }

  private void substitute(Consumer<Replacements> apply) {
    String with = replacement.getText();
    search()
        .ifPresent(
            it ->
                searches.start(
                    it,
                    (search, text) -> search.replacements(text, with),
                    (all, missed) -> {
                      replacing = true;
                      try {
                        // The pattern has just shown that it finishes, so a second look need not be
                        // in the background.
                        apply.accept(
                            missed.isEmpty()
                                ? all
                                : it.withTimeLimit(SECOND_LOOK)
                                    .replacements(state.document().text(), with));
                      } catch (SearchException failure) {
                        failed(failure);
                      } finally {
                        replacing = false;
                      }
                    }));
  }

  private void find(Consumer<List<Selection>> then) {
    search()
        .ifPresent(
            it ->
                searches.start(
                    it,
                    Search::all,
                    (found, missed) -> {
                      List<Selection> matches = found;
                      for (Change<?, ?> change : missed) {
                        matches = Hits.after(change, matches);
                      }
                      showHits(matches);
                      say(Messages.format("find.count", matches.size()), matches.isEmpty());
                      then.accept(matches);
                      if (!missed.isEmpty()) {
                        pause.play();
                      }
                    }));
  }

  private Optional<Search> search() {
    searches.cancel();
    try {
      if (!query.getText().isEmpty()) {
        Search plain =
            regex.isSelected()
                ? Search.regex(query.getText())
                : Search.text(query.getText()).ignoringTypography(true);
        return Optional.of(
            plain.ignoringCase(!matchCase.isSelected()).wholeWords(wholeWords.isSelected()));
      }
      say("", false);
    } catch (PatternSyntaxException bad) {
      say(Messages.format("find.badPattern", bad.getDescription()), true);
    }
    showHits(List.of());
    return Optional.empty();
  }

  private void selectFrom(List<Selection> matches, int offset) {
    select(matches, Hits.firstFrom(matches, offset));
  }

  private void select(List<Selection> matches, int index) {
    if (!matches.isEmpty()) {
      int wrapped = Math.floorMod(index, matches.size());
      state.select(matches.get(wrapped));
      state.revealCaret();
      say(Messages.format("find.position", wrapped + 1, matches.size()), false);
    }
  }

  private void failed(RuntimeException failure) {
    showHits(List.of());
    say(
        failure instanceof SearchException
            ? Messages.get("find.gaveUp")
            : Messages.format("find.badReplacement", Objects.toString(failure.getMessage())),
        true);
  }

  private void say(String message, boolean error) {
    status.setText(message);
    status.pseudoClassStateChanged(ERROR, error);
  }

  private void showHits(List<Selection> found) {
    hits = found;
    display.showHits(found);
  }

  private Selection selection() {
    return state.selection();
  }

  private void pressed(KeyEvent event) {
    List<EditorCommand> bound = keys.commandsFor(event);
    boolean tab =
        event.getCode() == KeyCode.TAB && !event.isControlDown() && replaceRow.getParent() != null;
    if (event.getCode() == KeyCode.ESCAPE) {
      close();
    } else if (event.getCode() == KeyCode.ENTER && replacement.isFocused()) {
      replace();
    } else if (event.getCode() == KeyCode.ENTER && query.isFocused()) {
      step(!event.isShiftDown());
    } else if (tab && (event.isShiftDown() ? replacement : query).isFocused()) {
      (event.isShiftDown() ? query : replacement).requestFocus();
    } else if (bound.contains(EditorAction.FIND) || bound.contains(EditorAction.REPLACE)) {
      open(state.isEditable() && bound.contains(EditorAction.REPLACE));
    } else if (bound.contains(EditorAction.FIND_NEXT)
        || bound.contains(EditorAction.FIND_PREVIOUS)) {
      step(bound.contains(EditorAction.FIND_NEXT));
    } else {
      return;
    }
    event.consume();
  }

  private static HBox row(Node... children) {
    HBox row = new HBox(children);
    row.getStyleClass().add("row");
    return row;
  }

  private static TextField field(String name) {
    TextField field = new TextField();
    field.getStyleClass().add(name.replace('.', '-'));
    field.setPromptText(Messages.get(name));
    field.setAccessibleHelp(Messages.get(name));
    field.setPrefColumnCount(18);
    return field;
  }

  private static ToggleButton option(String name) {
    ToggleButton option =
        ToolButtons.named(new ToggleButton(Messages.get(name + ".short")), Messages.get(name));
    option.setMinWidth(USE_PREF_SIZE);
    return option;
  }

  private static Button button(String name, Runnable action) {
    Button button = new Button(Messages.get(name));
    button.setOnAction(event -> action.run());
    return button;
  }
}
