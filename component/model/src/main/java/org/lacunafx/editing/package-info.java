/**
 * What a user can do to a document, as functions of document and selection, with no UI.
 *
 * <p>Read {@link org.lacunafx.editing.EditSession} first. This package serves the control and is
 * <b>not public API</b>. It depends on the document and text packages, and runs on the document's
 * thread.
 */
@NullMarked
package org.lacunafx.editing;

import org.jspecify.annotations.NullMarked;
