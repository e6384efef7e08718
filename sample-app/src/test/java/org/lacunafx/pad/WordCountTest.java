package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.RichDocument;

class WordCountTest {
  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3})
  void agreesWithCountingAfresh(long seed) {
    var random = new Random(seed);
    var document = RichDocument.of("one two\n\nthree ".repeat(20));
    var count = new WordCount(document);
    document.addListener(count);
    for (int step = 0; step < 400; step++) {
      switch (random.nextInt(20)) {
        case 0 -> document.load(document.slice(0, document.length() / 2));
        case 1, 2, 3, 4 -> document.history().undo();
        default ->
            document.transact(() -> IntStream.range(0, 3).forEach(it -> edit(document, random)));
      }
      assertEquals(
          Pattern.compile("\\S+").matcher(document).results().count(),
          count.total(),
          "step " + step);
    }
  }

  private static void edit(RichDocument document, Random random) {
    int from = random.nextInt(document.length() + 1);
    int to = Math.min(document.length(), from + random.nextInt(8));
    document.replace(from, to, "\na b\n\nc d".substring(random.nextInt(10)));
  }
}
