/**
 * Draws bands and pages on any canvas.
 *
 * <p>Read {@link org.lacunafx.layout.paint.Canvas} first. This package is <b>not public API</b>. It
 * depends on the other layout packages, and runs on the thread that owns the document.
 */
@NullMarked
package org.lacunafx.layout.paint;

import org.jspecify.annotations.NullMarked;
