/**
 * The rich document: styled text with Lacuna's own styles, lists, links, pictures and tables.
 *
 * <p>Read {@link org.lacunafx.document.RichDocument} first. This package depends only on {@code
 * org.lacunafx.text}. A document belongs to one thread at a time; every other type here, but for
 * the builder, is immutable.
 */
@NullMarked
package org.lacunafx.document;

import org.jspecify.annotations.NullMarked;
