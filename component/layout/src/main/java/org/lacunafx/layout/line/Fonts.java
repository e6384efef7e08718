package org.lacunafx.layout.line;

/** The fonts of a screen or a file. */
public interface Fonts {
  /** Returns whether a family is installed under this very name, in any case of letters. */
  boolean has(String family);

  /** Returns a face, or the nearest that there is. */
  Face face(String family, boolean bold, boolean italic, double size);
}
