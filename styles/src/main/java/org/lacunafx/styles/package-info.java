/**
 * The themes, each a style sheet that only redefines looked-up colours. {@link
 * org.lacunafx.styles.Theme} names them. It depends on nothing, and any thread may call it.
 */
@NullMarked
package org.lacunafx.styles;

import org.jspecify.annotations.NullMarked;
