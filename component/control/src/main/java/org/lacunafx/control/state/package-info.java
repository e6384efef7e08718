/**
 * What an editor is with no skin: its options, its session, and the properties that show them. Read
 * {@code EditorState} first. It knows nothing of the screen.
 *
 * <p>This package is <b>not public API</b>, and runs on the JavaFX thread.
 */
@NullMarked
package org.lacunafx.control.state;

import org.jspecify.annotations.NullMarked;
