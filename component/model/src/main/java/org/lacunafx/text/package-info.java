/**
 * Editable text with any types of style: edits, events, history, positions, highlights and search.
 *
 * <p>Read {@link org.lacunafx.text.StyledText} first. This package depends only on the buffers. A
 * text belongs to one thread at a time; fragments, snapshots, edits and changes are immutable and
 * can go to any thread.
 */
@NullMarked
package org.lacunafx.text;

import org.jspecify.annotations.NullMarked;
