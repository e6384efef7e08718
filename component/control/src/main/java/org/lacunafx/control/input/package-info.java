/**
 * Turns keys, the mouse, drops and input methods into commands. Read {@code KeyInput} first. Only
 * the skin uses it.
 *
 * <p>This package is <b>not public API</b>, and runs on the JavaFX thread.
 */
@NullMarked
package org.lacunafx.control.input;

import org.jspecify.annotations.NullMarked;
