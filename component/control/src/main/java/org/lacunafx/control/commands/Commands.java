package org.lacunafx.control.commands;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.Coverage;
import org.lacunafx.control.CustomCommand;
import org.lacunafx.control.EditorAction;
import org.lacunafx.control.EditorCommand;
import org.lacunafx.control.ReviewMode;
import org.lacunafx.control.SelectionStyle;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.keys.KeyBindings;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.state.SelectedStyle;
import org.lacunafx.document.RichDocument;

/** Runs commands on one editor, and says which are enabled. */
public final class Commands {
  /** What a reader does with the text that is shown, and not with the document. */
  private static final Set<EditorCommand> OF_READERS =
      Set.of(
          EditorAction.COPY,
          EditorAction.SELECT_ALL,
          EditorAction.FIND,
          EditorAction.FIND_NEXT,
          EditorAction.FIND_PREVIOUS);

  public final EditorState state;
  public final KeyBindings keys = new KeyBindings();

  private final Map<EditorCommand, ReadOnlyBooleanProperty> enabled = new HashMap<>();
  private @Nullable SkinParts skin;
  private @Nullable Commands standIn;

  /** Makes an editor like this one, for a footnote. */
  public final Function<RichDocument, Control> noteEditors;

  public Commands(EditorState state, Function<RichDocument, Control> noteEditors) {
    this.state = state;
    this.noteEditors = noteEditors;
  }

  public static boolean isToggle(EditorCommand command) {
    return definitionOf(command).coverage() != null;
  }

  public static Coverage coverage(EditorCommand toggle, SelectionStyle style) {
    return requireNonNull(definitionOf(toggle).coverage()).apply(style);
  }

  /**
   * Returns the styles that a toggle's coverage is of. An application's may look at anything in
   * them.
   */
  public SelectedStyle styleFor(EditorCommand toggle) {
    return toggle instanceof CustomCommand ? state.style : state.look;
  }

  public void setSkin(@Nullable SkinParts parts) {
    skin = parts;
  }

  /** Names the editor that is shown in this one's place, if any is. */
  public void setStandIn(@Nullable Commands other) {
    standIn = other;
  }

  public Optional<Display> display() {
    return Optional.ofNullable(skin).map(SkinParts::display);
  }

  /** Returns the offset nearest to a point of the editor, or 0 while it has no skin. */
  public int offsetAt(double x, double y) {
    return display().map(it -> it.locator().offsetAt(x, y)).orElse(0);
  }

  /** Runs a command if it is enabled, and returns whether it was. */
  public boolean execute(EditorCommand command) {
    if (standIn != null && OF_READERS.contains(command)) {
      return standIn.execute(command);
    }
    Definition definition = definitionOf(command);
    boolean runs = isEnabled(command, definition);
    if (runs) {
      if (ActionFeatures.leavesStory(command)) {
        state.leaveStory();
      }
      definition.run().accept(state, skin);
    }
    return runs;
  }

  public ReadOnlyBooleanProperty enabledProperty(EditorCommand command) {
    Definition definition = definitionOf(command);
    return enabled.computeIfAbsent(
        command, it -> state.watch(it.toString(), () -> isEnabled(command, definition)));
  }

  private boolean isEnabled(EditorCommand command, Definition definition) {
    return (state.options.reviewMode.get() == ReviewMode.ORIGINAL && OF_READERS.contains(command))
        || (ActionFeatures.mayRun(command, state.schema())
            && (state.story() == null || !ActionFeatures.needsMainCaret(command))
            && definition.enabled().test(state));
  }

  private static Definition definitionOf(EditorCommand command) {
    if (command instanceof CustomCommand custom) {
      return Definition.of(custom);
    }
    EditorAction action = (EditorAction) requireNonNull(command);
    return EditingActions.ALL
        .find(action)
        .or(() -> FormatActions.ALL.find(action))
        .or(() -> ContentActions.ALL.find(action))
        .orElseThrow();
  }
}
