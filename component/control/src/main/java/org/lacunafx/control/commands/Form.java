package org.lacunafx.control.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.Property;
import javafx.event.Event;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.Messages;
import org.lacunafx.control.support.Screens;
import org.lacunafx.control.view.Colors;
import org.lacunafx.document.Command;
import org.lacunafx.document.Rgb;
import org.lacunafx.text.Selection;

/**
 * A dialog of labelled fields. It does not block, and cannot be accepted while a field makes no
 * sense. A field tells whether it was changed, so that all else can stay exactly as it was.
 */
final class Form {
  /**
   * One answer. Its control's id is its label's key, with hyphens.
   *
   * @param control what shows it
   * @param shown what the control holds
   * @param first what the control held at first
   * @param value reads the answer
   */
  record Field<T>(Control control, Property<?> shown, @Nullable Object first, Supplier<T> value) {
    T get() {
      return value.get();
    }

    boolean isChanged() {
      return !Objects.equals(shown.getValue(), first);
    }

    /** Returns the answer if it was changed, and else an old one. */
    T or(T old) {
      return isChanged() ? get() : old;
    }

    /** Returns something with the answer in it, if that was changed. */
    <S> S into(S subject, BiFunction<S, T, S> setter) {
      return isChanged() ? setter.apply(subject, get()) : subject;
    }

    void onEdit(Runnable listener) {
      shown.addListener((property, old, now) -> listener.run());
    }
  }

  private static final double TALLEST = 620;

  private final EditorState state;
  private final GridPane grid = new GridPane();
  private final Dialog<ButtonType> dialog = new Dialog<>();
  private final List<Control> controls = new ArrayList<>();
  private final List<BooleanSupplier> checks = new ArrayList<>();
  private HBox row = new HBox();
  private boolean beside;
  private boolean replaying;

  Form(EditorState state) {
    state.keepPrimary(); // A dialog is about one place, however many carets there are.
    this.state = state;
    grid.setHgap(10);
    grid.setVgap(8);
    dialog.getDialogPane().getStyleClass().add("lacuna-themed");
    dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
    dialog.getDialogPane().setContent(grid);
    dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, this::putOffClosingKey);
  }

  /** Puts the next field in the row of the last, where only a screen reader gives its label. */
  Form beside() {
    beside = true;
    return this;
  }

  Field<String> text(String label, String value, Predicate<String> valid) {
    return parsed(label, value, 28, text -> Optional.of(text).filter(valid));
  }

  Field<Integer> whole(String label, int value, int least, int most) {
    return parsed(
        label,
        Integer.toString(value),
        8,
        text ->
            Optional.of(text)
                .filter(it -> it.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .filter(it -> least <= it && it <= most));
  }

  /** Asks for an amount, which starts out in a unit and may be typed in any like it. */
  Field<Double> amount(String label, double value, Unit unit, double least, double most) {
    String first = unit.print(value);
    return parsed(
        label,
        first,
        8,
        text ->
            text.equals(first)
                ? Optional.of(value)
                : unit.parse(text).filter(it -> least <= it && it <= most));
  }

  /** Asks for text that a reader makes something of. It gives nothing for text that is wrong. */
  <T> Field<T> parsed(
      String label, String value, int columns, Function<String, Optional<T>> reader) {
    TextField text = new TextField(value);
    text.setPrefColumnCount(columns);
    String first = text.getText(); // A text field drops tabs and line feeds, and that is no edit.
    Supplier<Optional<T>> answer =
        () -> reader.apply(text.getText().equals(first) ? value : text.getText());
    require(
        () -> {
          boolean valid = answer.get().isPresent();
          text.setStyle(valid ? "" : "-fx-text-fill: #d12f2f;");
          return valid;
        });
    return add(label, text, text.textProperty(), () -> answer.get().orElseThrow());
  }

  Field<Boolean> flag(String label, boolean on) {
    CheckBox box = new CheckBox(Messages.get(label));
    box.setSelected(on);
    return add(label, box, box.selectedProperty(), box::isSelected);
  }

  /** Offers constants, whose names are the messages under the label's key. */
  <E extends Enum<E>> Field<E> choice(String label, E value, List<E> options) {
    return choice(label, value, options, it -> Messages.get(label + "." + it.name()));
  }

  <T> Field<T> choice(String label, T value, List<T> options, Function<T, String> names) {
    ComboBox<String> box = new ComboBox<>();
    options.forEach(it -> box.getItems().add(names.apply(it)));
    box.getSelectionModel().select(options.indexOf(value));
    return add(
        label,
        box,
        box.valueProperty(),
        () ->
            box.getValue() == null
                ? value
                : options.get(box.getSelectionModel().getSelectedIndex()));
  }

  Field<Rgb> color(String label, Rgb value) {
    ColorPicker picker = new ColorPicker(Colors.of(value));
    picker.setStyle("-fx-min-height: 2em;"); // Its own preferred height cuts its text off.
    return add(
        label,
        picker,
        picker.valueProperty(),
        () -> Rgb.parse("#" + picker.getValue().toString().substring(2, 8)));
  }

  /** Adds a field to a form that has only such. Enter is its own, so Shortcut+Enter accepts. */
  void large(@Nullable String label, Control field, double height) {
    if (label != null) {
      grid.add(labelFor(label, field), 0, grid.getRowCount());
    }
    field.setPrefSize(520, height);
    GridPane.setHgrow(field, Priority.ALWAYS);
    GridPane.setVgrow(field, Priority.ALWAYS);
    grid.add(field, 0, grid.getRowCount());
    controls.add(field);
    dialog.setResizable(true);
  }

  /** Adds a condition on several fields. It is asked only when those before it make sense. */
  void require(BooleanSupplier check) {
    checks.add(check);
  }

  /** Shows the form, and runs the command that it stands for if it is accepted. */
  void ask(String title, Supplier<Command> command) {
    show(Messages.get(title), () -> state.run(command.get()));
  }

  void show(String title, Runnable accepted) {
    check();
    if (grid.getRowCount() > 16) {
      ScrollPane scroller = new ScrollPane(grid);
      grid.setPadding(new Insets(10));
      scroller.setPrefViewportHeight(TALLEST);
      dialog.getDialogPane().setContent(scroller);
    }
    dialog.setTitle(title);
    dialog.initOwner(
        state.control.getScene() == null ? null : state.control.getScene().getWindow());
    dialog.setOnShown(
        shown -> {
          keepOnScreen();
          Platform.runLater(controls.get(0)::requestFocus);
        });
    dialog.setOnHidden(
        hidden -> {
          if (ButtonType.OK.equals(dialog.getResult())) {
            accepted.run();
          }
        });
    dialog.show();
  }

  /**
   * JavaFX centres a dialog on its owner, even if that puts its title bar or buttons off screen.
   */
  private void keepOnScreen() {
    Rectangle2D room =
        Screens.roomAround(
            dialog.getX(), dialog.getY() + dialog.getHeight() / 2, dialog.getWidth());
    dialog.setY(
        Math.max(room.getMinY(), Math.min(dialog.getY(), room.getMaxY() - dialog.getHeight())));
  }

  /** Returns a command that runs some others in turn, as one step. */
  static Command all(List<Command> commands) {
    return (document, selection) -> {
      Selection at = selection;
      for (Command command : commands) {
        at = command.apply(document, at);
      }
      return at;
    };
  }

  /**
   * On Linux, JavaFX 21 can crash if a window closes while its input method is passing on a key: it
   * goes on to use the window that it has freed. So such a key is handled just afterwards.
   */
  private void putOffClosingKey(KeyEvent key) {
    boolean inSmallField =
        controls.stream()
            .anyMatch(
                it ->
                    it.equals(key.getTarget())
                        && (it instanceof TextField || it instanceof CheckBox));
    if (key.getCode() == KeyCode.ENTER && (key.isShortcutDown() || inSmallField)) {
      key.consume();
      Platform.runLater(((Button) dialog.getDialogPane().lookupButton(ButtonType.OK))::fire);
    } else if (key.getCode() == KeyCode.ESCAPE && !replaying) { // A field may have a use for it.
      key.consume();
      Platform.runLater(
          () -> {
            replaying = true;
            try {
              Event.fireEvent(key.getTarget(), key.copyFor(null, key.getTarget()));
            } finally {
              replaying = false;
            }
          });
    }
  }

  private <T> Field<T> add(String label, Control control, Property<?> shown, Supplier<T> value) {
    control.setId(label.replace('.', '-'));
    if (beside) {
      control.setAccessibleText(Messages.get(label));
    } else {
      row = new HBox(8);
      row.setAlignment(Pos.CENTER_LEFT);
      grid.addRow(
          grid.getRowCount(),
          control instanceof CheckBox ? new Label() : labelFor(label, control),
          row);
    }
    beside = false;
    row.getChildren().add(control);
    controls.add(control);
    Field<T> field = new Field<>(control, shown, shown.getValue(), value);
    field.onEdit(this::check);
    return field;
  }

  private static Label labelFor(String key, Control control) {
    Label label = new Label(Messages.get(key));
    label.setLabelFor(control);
    label.setMinWidth(Region.USE_PREF_SIZE);
    return label;
  }

  /** Asks the conditions again, which only a large field has to call for. */
  void check() {
    dialog
        .getDialogPane()
        .lookupButton(ButtonType.OK)
        .setDisable(!checks.stream().allMatch(BooleanSupplier::getAsBoolean));
  }
}
