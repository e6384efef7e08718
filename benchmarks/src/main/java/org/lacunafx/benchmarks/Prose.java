package org.lacunafx.benchmarks;

import java.util.List;
import java.util.Random;

/** Seeded text that is shaped like prose. */
final class Prose {
  private static final List<String> WORDS =
      List.of(
          "the quick brown fox jumps over a lazy dog while seven editors keep their buffers warm and wait for typing"
              .split(" "));

  private Prose() {}

  /** Returns paragraphs that average a length, in characters. */
  static String of(int length, int paragraphLength) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder(length + 16);
    while (text.length() < length) {
      text.append(WORDS.get(random.nextInt(WORDS.size())))
          .append(random.nextInt(paragraphLength / 5) == 0 ? '\n' : ' ');
    }
    return text.substring(0, length);
  }

  static String of(int length) {
    return of(length, 80);
  }

  static String oneParagraph(int length) {
    return of(length).replace('\n', ' ');
  }
}
