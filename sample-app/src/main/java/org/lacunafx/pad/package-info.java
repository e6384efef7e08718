/**
 * Lacuna Pad and the converter. Read {@code PadWindow} first. It uses only Lacuna's public API, and
 * runs on the JavaFX thread but for file jobs.
 */
@NullMarked
package org.lacunafx.pad;

import org.jspecify.annotations.NullMarked;
