/** Plain text. It depends on the model and the formats' support; any thread may call it. */
@NullMarked
package org.lacunafx.format.plain;

import org.jspecify.annotations.NullMarked;
