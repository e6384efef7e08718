/**
 * The items of the toolbar and the menus. Read {@code MenuBuilder} first. It depends on the
 * commands.
 *
 * <p>This package is <b>not public API</b>, and runs on the JavaFX thread.
 */
@NullMarked
package org.lacunafx.control.menus;

import org.jspecify.annotations.NullMarked;
