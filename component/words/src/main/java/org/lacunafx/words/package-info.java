/**
 * ICU's dictionaries, as a service for the model. This package is <b>not public API</b>. Any thread
 * may call it.
 */
@NullMarked
package org.lacunafx.words;

import org.jspecify.annotations.NullMarked;
