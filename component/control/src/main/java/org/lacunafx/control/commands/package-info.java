/**
 * What each command does, and when it is enabled. Read {@code Commands} first. It uses the state,
 * the display, the clipboard and the find bar; input and menus use it.
 *
 * <p>This package is <b>not public API</b>, and runs on the JavaFX thread.
 */
@NullMarked
package org.lacunafx.control.commands;

import org.jspecify.annotations.NullMarked;
