package org.lacunafx.control;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ToolBar;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.commands.Commands;
import org.lacunafx.control.menus.CommandButton;
import org.lacunafx.control.menus.ToolbarContents;
import org.lacunafx.control.support.Stylesheet;

/**
 * Buttons for an editor. They mirror the style at its caret, and leave the focus in it. They shrink
 * to its schema. Add and remove items as in any {@link ToolBar}: that lasts when the editor
 * changes.
 *
 * <p>Its style class is {@code lacuna-toolbar}. Each button has the class {@code tool}, and one for
 * an action has that action's name too, as in {@code bullet-list}. A toggle that is on for only
 * part of the selection has the pseudo-class {@code mixed}.
 */
public class RichTextToolbar extends ToolBar {
  private final ObjectProperty<@Nullable RichTextEditor> editor =
      new SimpleObjectProperty<>(this, "editor");
  private final ObjectProperty<@Nullable Commands> commands = new SimpleObjectProperty<>();

  /** Makes a toolbar that is empty until it is given an editor. */
  public RichTextToolbar() {
    getStyleClass().add("lacuna-toolbar");
    ToolbarContents contents = new ToolbarContents(getItems());
    editor.addListener(
        (property, old, now) -> {
          commands.set(now == null ? null : now.commands);
          contents.show(commands.get());
        });
  }

  /** Makes a toolbar for an editor. */
  public RichTextToolbar(RichTextEditor editor) {
    this();
    this.editor.set(editor);
  }

  /** The editor that the buttons work on. */
  public final ObjectProperty<@Nullable RichTextEditor> editorProperty() {
    return editor;
  }

  public final @Nullable RichTextEditor getEditor() {
    return editor.get();
  }

  public final void setEditor(@Nullable RichTextEditor value) {
    editor.set(value);
  }

  /**
   * Returns a new button, to add to the items, that runs a command on this toolbar's editor.
   *
   * @param graphic what it shows, or null for the command's label
   */
  public final ButtonBase createButton(EditorCommand command, @Nullable Node graphic) {
    ButtonBase button = CommandButton.of(command, commands);
    button.setMnemonicParsing(false);
    button.setGraphic(graphic);
    button.setText(graphic == null ? command.label() : "");
    return button;
  }

  @Override
  public String getUserAgentStylesheet() {
    return Stylesheet.URL;
  }
}
