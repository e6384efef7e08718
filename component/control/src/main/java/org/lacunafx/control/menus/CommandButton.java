package org.lacunafx.control.menus;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ToggleButton;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.Coverage;
import org.lacunafx.control.EditorCommand;
import org.lacunafx.control.commands.Commands;
import org.lacunafx.control.support.ToolButtons;

/** Makes a toolbar's button for any command. */
public final class CommandButton {
  private static final PseudoClass MIXED = PseudoClass.getPseudoClass("mixed");

  private CommandButton() {}

  /** Returns a button that works on whichever editor is current, and holds on to no other. */
  public static ButtonBase of(EditorCommand command, ObservableValue<@Nullable Commands> current) {
    ButtonBase button = Commands.isToggle(command) ? new ToggleButton() : new Button();
    ToolButtons.named(button, command.label()).setFocusTraversable(false);
    button
        .disableProperty()
        .bind(current.flatMap(it -> it.enabledProperty(command)).map(on -> !on).orElse(true));
    Runnable update =
        () -> {
          Commands commands = current.getValue();
          if (commands != null && button instanceof ToggleButton toggle) {
            Coverage coverage = Commands.coverage(command, commands.styleFor(command).get());
            toggle.setSelected(coverage == Coverage.ALL);
            toggle.pseudoClassStateChanged(MIXED, coverage == Coverage.MIXED);
          }
        };
    if (button instanceof ToggleButton) {
      current
          .flatMap(it -> it.styleFor(command).property())
          .addListener((property, old, style) -> update.run());
    }
    update.run();
    Runnable describe =
        () ->
            button
                .getTooltip()
                .setText(
                    command.label()
                        + Optional.ofNullable(current.getValue())
                            .flatMap(it -> it.keys.keyFor(command))
                            .map(key -> " (" + key.getDisplayText() + ")")
                            .orElse(""));
    button.getTooltip().setOnShowing(event -> describe.run());
    describe.run();
    button.setOnAction(
        event -> {
          Commands commands = requireNonNull(current.getValue());
          commands.state.control.requestFocus();
          commands.execute(command);
          update.run(); // A filter may have refused it.
        });
    return button;
  }
}
