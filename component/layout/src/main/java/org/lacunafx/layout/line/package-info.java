/**
 * Breaks one paragraph into lines, and maps between its offsets and points.
 *
 * <p>Read {@link org.lacunafx.layout.line.ParagraphLayout} first. This package is <b>not public
 * API</b>. It depends on the model, and runs on the thread that owns the document.
 */
@NullMarked
package org.lacunafx.layout.line;

import org.jspecify.annotations.NullMarked;
