package org.lacunafx.control.commands;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lacunafx.control.Coverage;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.document.Command;
import org.lacunafx.document.ParagraphStyle;

/**
 * What some actions do, when each is enabled, and for a toggle, when it is on. A table is made when
 * an action is first looked for in it, so the first arrow key does not wait for the others' lambdas
 * to be linked.
 */
@SuppressWarnings(
    "UnnecessaryLambda") // Named conditions combine, so that the rows read as a table.
abstract class ActionTable {
  static final Predicate<EditorState> ALWAYS = state -> true;
  static final Predicate<EditorState> EDITABLE = EditorState::isEditable;

  private final Map<EditorAction, Definition> rows = new EnumMap<>(EditorAction.class);

  final Optional<Definition> find(EditorAction action) {
    return Optional.ofNullable(rows.get(action));
  }

  final void put(EditorAction action, Definition definition) {
    rows.put(action, definition);
  }

  final void define(
      EditorAction action, Predicate<EditorState> enabled, Consumer<EditorState> run) {
    put(action, new Definition(enabled, (state, skin) -> run.accept(state), null));
  }

  final void command(EditorAction action, Predicate<EditorState> enabled, Command command) {
    define(action, EDITABLE.and(enabled), state -> state.run(command));
  }

  /** Two carets in one row must not delete two rows, so only the primary one is kept. */
  final void atPrimary(EditorAction action, Predicate<EditorState> enabled, Command command) {
    define(
        action,
        EDITABLE.and(enabled),
        state -> {
          state.keepPrimary();
          state.run(command);
        });
  }

  final void inSkin(EditorAction action, Predicate<EditorState> enabled, Consumer<SkinParts> run) {
    inSkin(action, enabled, (state, skin) -> run.accept(skin));
  }

  final void inSkin(
      EditorAction action, Predicate<EditorState> enabled, BiConsumer<EditorState, SkinParts> run) {
    put(
        action,
        new Definition(
            enabled,
            (state, skin) -> Optional.ofNullable(skin).ifPresent(it -> run.accept(state, it)),
            null));
  }

  static Predicate<EditorState> allParagraphs(Predicate<ParagraphStyle> test) {
    return state -> state.look.get().paragraphs(test) == Coverage.ALL;
  }
}
