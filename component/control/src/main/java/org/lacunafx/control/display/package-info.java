/**
 * Shows an editor's state through the view, on screen and to assistive technology. Read {@code
 * Display} first. It takes no input.
 *
 * <p>This package is <b>not public API</b>, and runs on the JavaFX thread.
 */
@NullMarked
package org.lacunafx.control.display;

import org.jspecify.annotations.NullMarked;
