package org.lacunafx.text;

/**
 * What a reader saw in a file, kept beside the document so that a writer of the same format can
 * leave as it was whatever has not been edited. Each format has a kind of its own, and ignores the
 * others. An origin is immutable, and is no part of the content: it is never undone or copied.
 */
public interface Origin {}
