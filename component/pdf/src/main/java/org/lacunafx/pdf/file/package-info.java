/**
 * PDF's syntax, and the fonts and pictures in a file. Objects are written as soon as they are
 * whole, so a finished page takes no memory. Start at {@link org.lacunafx.pdf.file.PdfFile}. It
 * knows nothing of layout, and one thread calls it.
 */
@NullMarked
package org.lacunafx.pdf.file;

import org.jspecify.annotations.NullMarked;
