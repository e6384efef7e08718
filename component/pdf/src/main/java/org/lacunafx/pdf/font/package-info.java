/**
 * Finds installed fonts, turns text into their glyphs, and cuts out the glyphs that were used. It
 * knows nothing of PDF or of layout. Start at {@link org.lacunafx.pdf.font.FontSet}. A catalogue
 * may be shared by threads; all else belongs to one export.
 */
@NullMarked
package org.lacunafx.pdf.font;

import org.jspecify.annotations.NullMarked;
