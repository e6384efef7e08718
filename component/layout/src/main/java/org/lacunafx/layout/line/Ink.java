package org.lacunafx.layout.line;

/** What something is filled with. It is a {@link Tint}, unless a screen's theme has a gradient. */
public interface Ink {}
