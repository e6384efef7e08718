/**
 * The bridge: RichTextFX's document interface over Lacuna's styled text.
 *
 * <p>Read {@link org.lacunafx.richtextfx.GapStyledDocument} first; {@link
 * org.lacunafx.richtextfx.GapAreas} makes areas over it. This package depends on the text package
 * and RichTextFX. Once an area shows a document, only the JavaFX thread may use it.
 */
@NullMarked
package org.lacunafx.richtextfx;

import org.jspecify.annotations.NullMarked;
