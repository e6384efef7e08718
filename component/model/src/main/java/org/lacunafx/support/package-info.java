/** What several of Lacuna's modules need, and that is <b>not public API</b>. */
@NullMarked
package org.lacunafx.support;

import org.jspecify.annotations.NullMarked;
