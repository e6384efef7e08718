/**
 * The native format. Read {@code LacunaFormat} first. It depends on the model and Jackson; any
 * thread may call it.
 */
@NullMarked
package org.lacunafx.format.json;

import org.jspecify.annotations.NullMarked;
