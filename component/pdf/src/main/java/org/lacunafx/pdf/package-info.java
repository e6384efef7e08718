/**
 * Exports documents as PDF, on the pages that the editor shows. {@link org.lacunafx.pdf.PdfFormat}
 * is all of the API, and any thread may call it. The rest paints the layout's pages, and tags them.
 */
@NullMarked
package org.lacunafx.pdf;

import org.jspecify.annotations.NullMarked;
