/**
 * What the formats share. It is <b>not public API</b>, depends on the model and the format
 * interfaces, and keeps no state between calls.
 */
@NullMarked
package org.lacunafx.format.support;

import org.jspecify.annotations.NullMarked;
