/**
 * Shows a document: scrolls its bands or pages, and paints what is in view. It never edits.
 *
 * <p>Read {@link org.lacunafx.control.view.DocumentView} first. This package is <b>not public
 * API</b>. It depends on the model and the layout package, and runs on the JavaFX thread.
 */
@NullMarked
package org.lacunafx.control.view;

import org.jspecify.annotations.NullMarked;
