package org.lacunafx.layout.line;

import org.jspecify.annotations.Nullable;

/**
 * How a stretch of text is drawn, once its style, the theme and any highlights have had their say.
 *
 * @param face the font
 * @param rise how far above the baseline it sits
 * @param ink the colour of the letters
 * @param background the colour behind them, if any
 * @param underline whether it is underlined
 * @param strikethrough whether it is struck through
 * @param wave the colour of a wavy underline, if any
 */
public record Look(
    Face face,
    double rise,
    Ink ink,
    @Nullable Ink background,
    boolean underline,
    boolean strikethrough,
    @Nullable Ink wave) {}
