package org.lacunafx.control;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ToolBar;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.menus.ToolbarItems;
import org.lacunafx.control.support.Stylesheet;

/**
 * Buttons for an editor. They mirror the style at its caret, and leave the focus in it. Add items
 * of your own as to any {@link ToolBar}.
 *
 * <p>Its style class is {@code lacuna-toolbar}. Each button has the class {@code tool}, and one for
 * an action has that action's name too, as in {@code bullet-list}. A toggle that is on for only
 * part of the selection has the pseudo-class {@code mixed}.
 */
public class RichTextToolbar extends ToolBar {
  private final ObjectProperty<@Nullable RichTextEditor> editor =
      new SimpleObjectProperty<>(this, "editor");
  private List<Node> ownItems = List.of();

  /** Makes a toolbar that is empty until it is given an editor. */
  public RichTextToolbar() {
    getStyleClass().add("lacuna-toolbar");
    editor.addListener(
        (property, old, now) -> {
          getItems().removeAll(ownItems);
          ownItems = now == null ? List.of() : new ToolbarItems(now.commands).all();
          getItems().addAll(0, ownItems);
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

  @Override
  public String getUserAgentStylesheet() {
    return Stylesheet.URL;
  }
}
