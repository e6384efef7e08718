/**
 * The gallery's pages. Each stands alone, uses only Lacuna's public API, and runs on the JavaFX
 * thread.
 */
@NullMarked
package org.lacunafx.pad.examples;

import org.jspecify.annotations.NullMarked;
