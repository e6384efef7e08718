/**
 * Gap buffers: sequences that are cheap to edit near the last edit.
 *
 * <p>Read {@link org.lacunafx.buffer.MultiGapBuffer} first; {@link org.lacunafx.buffer.GapBuffer}
 * is its one-column form as a {@link java.util.List}. This package depends on nothing else. A
 * buffer belongs to one thread at a time.
 */
@NullMarked
package org.lacunafx.buffer;

import org.jspecify.annotations.NullMarked;
