/**
 * The editor, and what goes with it: a toolbar, menus, highlighters, logs and printing.
 *
 * <p>Read {@link org.lacunafx.control.RichTextEditor} first. Keys, the mouse and buttons name
 * actions; actions run the model's commands; the document's changes come back to the view. This
 * package depends on the model, the formats, the styles and the view. Use it on the JavaFX thread,
 * but for {@link org.lacunafx.control.TextLog#append}.
 */
@NullMarked
package org.lacunafx.control;

import org.jspecify.annotations.NullMarked;
