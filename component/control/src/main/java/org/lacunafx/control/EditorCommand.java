package org.lacunafx.control;

/**
 * Something that a key, a button or a menu can ask of an editor: one of its own {@link
 * EditorAction}s, or an application's {@link CustomCommand}.
 *
 * @see RichTextEditor#execute(EditorCommand)
 * @see RichTextEditor#enabledProperty(EditorCommand)
 * @see RichTextEditor#getCommandKeys
 * @see EditorMenus#item(EditorCommand)
 */
public sealed interface EditorCommand permits EditorAction, CustomCommand {
  /** Returns the name to show people. */
  String label();
}
