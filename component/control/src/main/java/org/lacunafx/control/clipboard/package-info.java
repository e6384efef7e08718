/**
 * Copying and pasting in other programs' formats. Read {@code ClipboardTransfer} first. It depends
 * on the state and the formats.
 *
 * <p>This package is <b>not public API</b>, and runs on the JavaFX thread.
 */
@NullMarked
package org.lacunafx.control.clipboard;

import org.jspecify.annotations.NullMarked;
