package org.lacunafx.editing;

/** A service that knows the words of scripts that put no spaces between them. */
public interface WordDictionary {
  /**
   * Returns where words start and end in a stretch of such text, in order, both its ends included.
   */
  int[] boundaries(String text);
}
