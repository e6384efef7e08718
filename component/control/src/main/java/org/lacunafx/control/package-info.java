/**
 * The editor, and what goes with it: a toolbar, menus, highlighters, logs and printing.
 *
 * <p>Read {@link org.lacunafx.control.RichTextEditor} first. Keys, the mouse and buttons name
 * commands; commands edit the document; its changes come back to the view. The subpackages do that
 * work. They know this package's small types, such as commands and events, but never the editor,
 * toolbar or menus. Use it on the JavaFX thread, but for {@link
 * org.lacunafx.control.TextLog#append}.
 */
@NullMarked
package org.lacunafx.control;

import org.jspecify.annotations.NullMarked;
