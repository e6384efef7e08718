package org.lacunafx.control.commands;

import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.Coverage;
import org.lacunafx.control.CustomCommand;
import org.lacunafx.control.SelectionStyle;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.Faults;
import org.lacunafx.document.Command;
import org.lacunafx.text.Selection;

/**
 * What any command is, built in or not.
 *
 * @param enabled whether it can run
 * @param run runs it, with the skin's parts if there is a skin
 * @param coverage for a toggle, how much of a selection it is on for
 */
record Definition(
    Predicate<EditorState> enabled,
    BiConsumer<EditorState, @Nullable SkinParts> run,
    @Nullable Function<SelectionStyle, Coverage> coverage) {
  static Definition of(CustomCommand custom) {
    return new Definition(
        state ->
            (state.isEditable() || !custom.edits())
                && Faults.guard(
                    () -> custom.condition().test(state.document(), state.selection()), false),
        (state, skin) -> {
          if (custom.edits()) {
            state.run(custom.command());
          } else {
            select(state, custom.command());
          }
        },
        custom
            .coverage()
            .<Function<SelectionStyle, Coverage>>map(
                test -> style -> Faults.guard(() -> test.apply(style), Coverage.NONE))
            .orElse(null));
  }

  /** A selection that is handed back as it was is left alone, even if the document has changed. */
  private static void select(EditorState state, Command command) {
    Selection before = state.selection();
    Selection after = command.apply(state.document(), before);
    if (!after.equals(before)) {
      state.select(after);
      state.revealCaret();
    }
  }
}
