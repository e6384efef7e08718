package org.lacunafx.layout.page;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.Fonts;

/** Fonts whose every letter is half as wide as its line is tall, so that a test can count. */
final class Typewriter implements Fonts {
  private final Map<Double, Face> faces = new HashMap<>();

  @Override
  public boolean has(String family) {
    return true;
  }

  @Override
  public Face face(String family, boolean bold, boolean italic, double size) {
    return faces.computeIfAbsent(
        size,
        it ->
            new Face(size, new Face.Extent(size * 0.75, size * 0.25)) {
              @Override
              protected float advanceOf(char c) {
                return (float) size / 2;
              }

              @Override
              protected float[] advancesOf(String word) {
                float[] advances = new float[word.length()];
                Arrays.fill(advances, advanceOf(' '));
                return advances;
              }
            });
  }
}
