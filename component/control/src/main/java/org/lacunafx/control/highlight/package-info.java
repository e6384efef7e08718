/**
 * Runs an application's highlighter over what is in view. Read {@code HighlightRunner} first. It
 * depends only on the model.
 *
 * <p>This package is <b>not public API</b>, and runs on the JavaFX thread.
 */
@NullMarked
package org.lacunafx.control.highlight;

import org.jspecify.annotations.NullMarked;
