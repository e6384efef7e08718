/**
 * Sets paragraphs and table rows as bands, one at a time.
 *
 * <p>Read {@link org.lacunafx.layout.band.Typesetter} first. This package is <b>not public API</b>.
 * It depends on the model and the line package, and runs on the thread that owns the document.
 */
@NullMarked
package org.lacunafx.layout.band;

import org.jspecify.annotations.NullMarked;
