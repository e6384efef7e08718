/**
 * Documents in files, streams and strings.
 *
 * <p>Read {@link org.lacunafx.format.DocumentFormats} first. This package depends on the model, and
 * each subpackage holds one format and is not API. Formats keep no state, so any thread may call
 * them; interrupting that thread cancels the call.
 */
@NullMarked
package org.lacunafx.format;

import org.jspecify.annotations.NullMarked;
