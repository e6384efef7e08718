package org.lacunafx.layout.band;

/** How far something that was set has moved since: down its band, and along the text. */
record Shift(double down, int characters, int paragraphs) {
  static Shift down(double down) {
    return new Shift(down, 0, 0);
  }

  Shift plus(Shift other) {
    return new Shift(
        down + other.down, characters + other.characters, paragraphs + other.paragraphs);
  }
}
