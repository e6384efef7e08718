/**
 * Puts the other parts together while an editor is in a scene. Only the editor itself uses it.
 *
 * <p>This package is <b>not public API</b>, and runs on the JavaFX thread.
 */
@NullMarked
package org.lacunafx.control.skin;

import org.jspecify.annotations.NullMarked;
