package org.lacunafx.control;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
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
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2AL;
import org.lacunafx.editing.Typing;
import org.lacunafx.text.Search;
import org.lacunafx.text.SearchException;
import org.lacunafx.text.Selection;
import org.lacunafx.text.Substitution;

/** Finds and replaces. It sits above the text while it is open. */
final class FindBar extends VBox {
  private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");

  /** Past this length, matches are counted again after a pause in typing, not after each key. */
  private static final int LONG_TEXT = 200_000;

  private final EditorCore core;
  private final EditorSkin skin;
  private final Consumer<@Nullable Node> slot;
  private final TextField query = field("find.query");
  private final TextField replacement = field("find.replacement");
  private final ToggleButton matchCase = option("find.matchCase");
  private final ToggleButton wholeWords = option("find.wholeWords");
  private final ToggleButton regex = option("find.regex");
  private final Label status = new Label();
  private final HBox replaceRow;
  private final BackgroundSearch searches;
  private final PauseTransition pause = new PauseTransition(Duration.millis(250));
  private boolean replacing;

  FindBar(EditorCore core, EditorSkin skin, Consumer<@Nullable Node> slot) {
    this.core = core;
    this.skin = skin;
    this.slot = slot;
    searches = new BackgroundSearch(core, this::failed);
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
                Tools.button(
                    Material2AL.KEYBOARD_ARROW_UP,
                    EditorAction.FIND_PREVIOUS.label(),
                    () -> step(false)),
                Tools.button(
                    Material2AL.KEYBOARD_ARROW_DOWN,
                    EditorAction.FIND_NEXT.label(),
                    () -> step(true)),
                status,
                Tools.button(Material2AL.CLOSE, Messages.get("find.close"), this::close)));
    replaceRow =
        row(
            replacement,
            button("find.replace", this::replace),
            button("find.replaceAll", this::replaceAll));
    replaceRow.disableProperty().bind(core.control.editableProperty().not());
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

  void open(boolean withReplace) {
    getChildren().remove(replaceRow);
    if (withReplace) {
      getChildren().add(replaceRow);
    }
    slot.accept(this);
    Selection selected = selection();
    String words =
        selected.to() - selected.from() < 200
            ? core.document().text(selected.from(), selected.to())
            : "";
    if (!words.isEmpty() && !words.contains("\n") && !regex.isSelected()) {
      query.setText(words);
    }
    query.requestFocus();
    query.selectAll();
    recount();
  }

  /** Selects the next match or the one before, and goes round at the ends. */
  void step(boolean forward) {
    if (query.getText().isEmpty()) {
      open(false);
      return;
    }
    slot.accept(this);
    find(
        matches -> {
          if (forward) {
            selectFrom(matches, selection().to());
          } else {
            select(matches, firstFrom(matches, selection().from()) - 1);
          }
        });
  }

  void refresh() {
    if (getParent() == null || replacing) {
      return;
    }
    if (core.document().length() < LONG_TEXT) {
      recount();
    } else {
      showHits(List.of());
      pause.playFromStart();
    }
  }

  private void recount() {
    if (!searches.isRunning()) { // One under way starts again by itself.
      find(matches -> {});
    }
  }

  private void close() {
    searches.cancel();
    pause.stop();
    showHits(List.of());
    core.control.requestFocus();
    slot.accept(null);
  }

  private void replace() {
    substitute(
        all -> {
          Selection at = selection();
          all.stream()
              .filter(it -> it.from() == at.from() && it.to() == at.to())
              .findFirst()
              .ifPresent(
                  it ->
                      core.run(
                          (document, before) ->
                              Typing.insert(
                                  document,
                                  before,
                                  it.text(),
                                  document.insertionStyle(it.from(), it.to()))));
          step(true);
        });
  }

  private void replaceAll() {
    substitute(
        all -> {
          int[] count = {0};
          core.edit(session -> count[0] = session.document().substitute(all));
          find(matches -> say(Messages.format("find.replaced", count[0]), false));
        });
  }

  private void substitute(Consumer<List<Substitution>> apply) {
    String with = replacement.getText();
    search()
        .ifPresent(
            it ->
                searches.start(
                    it,
                    (search, text) -> search.substitutions(text, with),
                    all -> {
                      replacing = true;
                      try {
                        apply.accept(all);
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
                    matches -> {
                      showHits(matches);
                      say(Messages.format("find.count", matches.size()), matches.isEmpty());
                      then.accept(matches);
                    }));
  }

  private Optional<Search> search() {
    searches.cancel();
    try {
      if (!query.getText().isEmpty()) {
        Search plain =
            regex.isSelected() ? Search.regex(query.getText()) : Search.text(query.getText());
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
    select(matches, firstFrom(matches, offset));
  }

  private void select(List<Selection> matches, int index) {
    if (!matches.isEmpty()) {
      int wrapped = Math.floorMod(index, matches.size());
      core.control.selectRange(matches.get(wrapped).from(), matches.get(wrapped).to());
      say(Messages.format("find.position", wrapped + 1, matches.size()), false);
    }
  }

  private static int firstFrom(List<Selection> matches, int offset) {
    int found =
        Collections.binarySearch(
            matches, Selection.at(offset), Comparator.comparingInt(Selection::from));
    return found >= 0 ? found : -found - 1;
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

  private void showHits(List<Selection> hits) {
    skin.view().marks.hits = hits;
    skin.view().requestLayout();
  }

  private Selection selection() {
    return core.session().selection();
  }

  private void pressed(KeyEvent event) {
    EditorAction bound = KeyInput.actionFor(event, core.control);
    if (event.getCode() == KeyCode.ESCAPE) {
      close();
    } else if (event.getCode() == KeyCode.ENTER && replacement.isFocused()) {
      replace();
    } else if (event.getCode() == KeyCode.ENTER && query.isFocused()) {
      step(!event.isShiftDown());
    } else if (bound != null
        && EnumSet.range(EditorAction.FIND, EditorAction.FIND_PREVIOUS).contains(bound)) {
      core.control.execute(bound);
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
        Tools.named(new ToggleButton(Messages.get(name + ".short")), Messages.get(name));
    option.setMinWidth(USE_PREF_SIZE);
    return option;
  }

  private static Button button(String name, Runnable action) {
    Button button = new Button(Messages.get(name));
    button.setOnAction(event -> action.run());
    return button;
  }
}
