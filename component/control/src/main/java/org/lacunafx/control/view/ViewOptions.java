package org.lacunafx.control.view;

/**
 * How a view is set up.
 *
 * @param wrap whether long lines are broken
 * @param lineNumbers whether paragraphs are numbered in a gutter
 * @param zoom the scale
 * @param tabSize the distance between tab stops, in spaces
 * @param prompt what an empty document shows
 * @param followEnd whether a view at the end stays there as text is added
 * @param fit whether the view is given the height of its text
 * @param pages whether it shows pages
 */
public record ViewOptions(
    boolean wrap,
    boolean lineNumbers,
    double zoom,
    int tabSize,
    String prompt,
    boolean followEnd,
    boolean fit,
    boolean pages) {}
