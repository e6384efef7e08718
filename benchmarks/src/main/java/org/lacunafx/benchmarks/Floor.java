package org.lacunafx.benchmarks;

import java.util.Arrays;

/** Two arrays and a gap, with no paragraphs, history or checks: as fast as this design can be. */
final class Floor implements Model {
  private char[] chars = new char[16];
  private byte[] styles = new byte[16];
  private int gapStart;
  private int gapEnd = 16;

  @Override
  public void replace(int from, int to, String text) {
    moveGap(to);
    gapStart = from;
    if (text.length() > gapEnd - gapStart) {
      int tail = chars.length - gapEnd;
      int needed = gapStart + tail + text.length();
      int capacity = needed + needed / 8 + 16;
      chars = Arrays.copyOf(chars, capacity);
      styles = Arrays.copyOf(styles, capacity);
      move(gapEnd, capacity - tail, tail);
      gapEnd = capacity - tail;
    }
    text.getChars(0, text.length(), chars, gapStart);
    Arrays.fill(styles, gapStart, gapStart + text.length(), (byte) 0);
    gapStart += text.length();
  }

  @Override
  public void embolden(int from, int to) {
    for (int at = from; at < to; at++) {
      styles[at < gapStart ? at : at + gapEnd - gapStart] = 1;
    }
  }

  private void moveGap(int to) {
    int width = gapEnd - gapStart;
    if (to != gapStart) {
      move(
          to < gapStart ? to : gapEnd,
          to < gapStart ? to + width : gapStart,
          Math.abs(to - gapStart));
    }
    gapStart = to;
    gapEnd = to + width;
  }

  private void move(int from, int to, int count) {
    System.arraycopy(chars, from, chars, to, count);
    System.arraycopy(styles, from, styles, to, count);
  }
}
