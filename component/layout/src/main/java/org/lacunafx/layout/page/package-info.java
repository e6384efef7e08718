/**
 * Stacks bands in columns and pages, with their notes, headers and floating pictures.
 *
 * <p>Read {@link org.lacunafx.layout.page.Pagination} first. This package is <b>not public API</b>.
 * It depends on the band package, and runs on the thread that owns the document.
 */
@NullMarked
package org.lacunafx.layout.page;

import org.jspecify.annotations.NullMarked;
