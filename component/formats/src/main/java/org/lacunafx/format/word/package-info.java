/**
 * What RTF and DOCX share, being two spellings of Word's model. It is <b>not public API</b>,
 * depends on the formats' support, and any thread may call it.
 */
@NullMarked
package org.lacunafx.format.word;

import org.jspecify.annotations.NullMarked;
