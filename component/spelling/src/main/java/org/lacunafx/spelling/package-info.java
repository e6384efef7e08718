/**
 * Hunspell dictionaries, read by Lucene. Start with {@link org.lacunafx.spelling.Hunspell}. Any
 * thread may call this package.
 */
@NullMarked
package org.lacunafx.spelling;

import org.jspecify.annotations.NullMarked;
