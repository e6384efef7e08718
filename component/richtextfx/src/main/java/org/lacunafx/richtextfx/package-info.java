/**
 * The bridge: RichTextFX's document interface over Lacuna's styled text.
 *
 * <p>{@link org.lacunafx.richtextfx.GapStyledDocument} is the only public type. This package
 * depends on the text package and RichTextFX. Once an area shows a document, only the JavaFX thread
 * may use it.
 */
@NullMarked
package org.lacunafx.richtextfx;

import org.jspecify.annotations.NullMarked;
