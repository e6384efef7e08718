/**
 * RTF. Read {@code RtfFormat} first. It depends on the model and on what word processors' formats
 * share; any thread may call it.
 */
@NullMarked
package org.lacunafx.format.rtf;

import org.jspecify.annotations.NullMarked;
