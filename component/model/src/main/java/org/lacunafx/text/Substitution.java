package org.lacunafx.text;

/**
 * A match, and the text to put in its place.
 *
 * @param from where the match starts
 * @param to where it ends
 * @param text the replacement, with any groups filled in
 */
public record Substitution(int from, int to, String text) {}
