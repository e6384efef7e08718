package org.lacunafx.control;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Command;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Selection;

/**
 * An application's own command. It is immutable, and any number of editors can share it.
 *
 * <pre>{@code
 * CustomCommand shout =
 *     CustomCommand.editing("Capitals", (document, selection) -> {
 *           String words = document.text(selection.from(), selection.to());
 *           document.replace(selection.from(), selection.to(), words.toUpperCase());
 *           return Selection.at(selection.from());
 *         })
 *         .enabledWhen((document, selection) -> !selection.isEmpty());
 * editor.getCommandKeys().put(KeyCombination.valueOf("Shift+F3"), shout);
 * }</pre>
 */
public final class CustomCommand implements EditorCommand {
  private final String label;
  private final Command command;
  private final boolean edits;
  private final BiPredicate<RichDocument, Selection> condition;
  private final @Nullable Function<SelectionStyle, Coverage> coverage;

  private CustomCommand(
      String label,
      Command command,
      boolean edits,
      BiPredicate<RichDocument, Selection> condition,
      @Nullable Function<SelectionStyle, Coverage> coverage) {
    this.label = requireNonNull(label);
    this.command = requireNonNull(command);
    this.edits = edits;
    this.condition = requireNonNull(condition);
    this.coverage = coverage;
  }

  /** Returns a command that runs as one transaction, and is disabled in a read-only editor. */
  public static CustomCommand editing(String label, Command command) {
    return new CustomCommand(label, command, true, (document, selection) -> true, null);
  }

  /**
   * Returns a command that is not the user's edit, such as one that selects, saves or sends. It
   * runs outside any transaction, in a read-only editor too.
   */
  public static CustomCommand of(String label, Command command) {
    return new CustomCommand(label, command, false, (document, selection) -> true, null);
  }

  /** Returns this with a condition, which is asked again after each edit and each move. */
  public CustomCommand enabledWhen(BiPredicate<RichDocument, Selection> test) {
    return new CustomCommand(label, command, edits, test, coverage);
  }

  /** Returns this as a toggle, whose menu item is ticked where it covers all of the selection. */
  public CustomCommand toggledBy(Function<SelectionStyle, Coverage> test) {
    return new CustomCommand(label, command, edits, condition, requireNonNull(test));
  }

  @Override
  public String label() {
    return label;
  }

  /** Returns what it does. */
  public Command command() {
    return command;
  }

  /** Returns whether it was made by {@link #editing}. */
  public boolean edits() {
    return edits;
  }

  /** Returns when it is enabled. */
  public BiPredicate<RichDocument, Selection> condition() {
    return condition;
  }

  /** Returns how much of a selection it is on for, if it is a toggle. */
  public Optional<Function<SelectionStyle, Coverage>> coverage() {
    return Optional.ofNullable(coverage);
  }

  @Override
  public String toString() {
    return label;
  }
}
