/** Compares documents. */
@NullMarked
package org.lacunafx.compare;

import org.jspecify.annotations.NullMarked;
