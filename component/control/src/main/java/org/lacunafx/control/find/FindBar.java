package org.lacunafx.control.find;

import java.util.List;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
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
import org.kordamp.ikonli.material2.Material2AL;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.EditorCommand;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.keys.KeyBindings;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.Messages;
import org.lacunafx.control.support.ToolButtons;
import org.lacunafx.text.Change;
import org.lacunafx.text.Search;
import org.lacunafx.text.Selection;

/** The fields and buttons for finding and replacing. It sits above the text while it is open. */
public final class FindBar extends VBox {
  private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");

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
  private final Finder finder;

  public FindBar(EditorState state, Display display, KeyBindings keys) {
    this.state = state;
    this.display = display;
    this.keys = keys;
    finder = new Finder(state, display, new Fields());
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
            button("find.replace", () -> finder.replace(replacement.getText())),
            button("find.replaceAll", () -> finder.replaceAll(replacement.getText())));
    replaceRow.disableProperty().bind(state.options.writable.not());
    Stream.of(
            query.textProperty(),
            matchCase.selectedProperty(),
            wholeWords.selectedProperty(),
            regex.selectedProperty())
        .forEach(input -> input.addListener((property, old, now) -> finder.findHere()));

    addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    // It searches only the main text.
    addEventFilter(ActionEvent.ACTION, event -> state.leaveStory());
    focusWithinProperty()
        .addListener(
            (property, old, focused) -> {
              if (focused) {
                state.leaveStory();
              }
            });
  }

  public void open(boolean withReplace) {
    getChildren().remove(replaceRow);
    if (withReplace) {
      getChildren().add(replaceRow);
    }
    display.showBar(this);
    Selection selected = state.selection();
    String words =
        selected.to() - selected.from() < 200
            ? state.document().text(selected.from(), selected.to())
            : "";
    if (!words.isEmpty() && !words.contains("\n") && !regex.isSelected()) {
      query.setText(words);
    }
    query.requestFocus();
    query.selectAll();
    finder.recount();
  }

  /** Selects the next match or the one before, and goes round at the ends. */
  public void step(boolean forward) {
    if (query.getText().isEmpty()) {
      open(false);
      return;
    }
    display.showBar(this);
    finder.step(forward);
  }

  public void follow(Change<?, ?> change) {
    finder.follow(change);
  }

  public void documentReplaced() {
    finder.stop();
    finder.refresh();
  }

  /** Counts the matches again, now that a transaction has changed the text. */
  public void refresh() {
    finder.refresh();
  }

  private void close() {
    finder.stop();
    state.control.requestFocus();
    display.showBar(null);
  }

  private void pressed(KeyEvent event) {
    List<EditorCommand> bound = keys.commandsFor(event);
    boolean tab =
        event.getCode() == KeyCode.TAB && !event.isControlDown() && replaceRow.getParent() != null;
    if (event.getCode() == KeyCode.ESCAPE) {
      close();
    } else if (event.getCode() == KeyCode.ENTER && replacement.isFocused()) {
      finder.replace(replacement.getText());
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

  private final class Fields implements Finder.Bar {
    @Override
    public Optional<Search> search() {
      String text = query.getText();
      try {
        if (!text.isEmpty()) {
          Search plain =
              regex.isSelected() ? Search.regex(text) : Search.text(text).ignoringTypography(true);
          return Optional.of(
              plain.ignoringCase(!matchCase.isSelected()).wholeWords(wholeWords.isSelected()));
        }
        say("", false);
      } catch (PatternSyntaxException bad) {
        say(Messages.format("find.badPattern", bad.getDescription()), true);
      }
      return Optional.empty();
    }

    @Override
    public boolean isOpen() {
      return getParent() != null;
    }

    @Override
    public void say(String message, boolean error) {
      status.setText(message);
      status.pseudoClassStateChanged(ERROR, error);
    }
  }
}
