/**
 * Breaks one paragraph into lines, and maps between its offsets and points. It makes no nodes.
 *
 * <p>Read {@link org.lacunafx.control.layout.ParagraphLayout} first. This package is <b>not public
 * API</b>. It depends on the model and on JavaFX's fonts, and runs on the JavaFX thread.
 */
@NullMarked
package org.lacunafx.control.layout;

import org.jspecify.annotations.NullMarked;
