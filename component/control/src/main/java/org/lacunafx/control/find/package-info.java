/**
 * The find bar. Read {@code FindBar} first. It depends on the state, the display and the keys.
 *
 * <p>This package is <b>not public API</b>, and runs on the JavaFX thread.
 */
@NullMarked
package org.lacunafx.control.find;

import org.jspecify.annotations.NullMarked;
