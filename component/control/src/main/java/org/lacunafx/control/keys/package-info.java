/**
 * Which key stands for which command. Read {@code KeyBindings} first. It runs none of them.
 *
 * <p>This package is <b>not public API</b>, and runs on the JavaFX thread.
 */
@NullMarked
package org.lacunafx.control.keys;

import org.jspecify.annotations.NullMarked;
