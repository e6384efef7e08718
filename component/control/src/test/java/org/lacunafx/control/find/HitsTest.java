package org.lacunafx.control.find;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Selection;

class HitsTest {
  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3})
  void thoseThatNoEditTouchesMoveWithTheirText(long seed) {
    var random = new Random(seed);
    RichDocument document = RichDocument.of("abab  ".repeat(200));
    List<Selection> expected =
        new ArrayList<>(
            IntStream.range(0, 400)
                .map(it -> it / 2 * 6 + it % 2 * 2)
                .mapToObj(at -> new Selection(at, at + 2))
                .toList());
    var hits = new Hits(expected);
    document.addListener(hits::follow);
    for (int step = 0; step < 200; step++) {
      int from = random.nextInt(document.length() + 1);
      int to = Math.min(document.length(), from + random.nextInt(5));
      String text = "x".repeat(random.nextInt(3) + (from == to ? 1 : 0));
      int shift = text.length() - (to - from);
      document.replace(from, to, text);
      expected.removeIf(it -> it.to() > from && it.from() < to);
      expected.replaceAll(
          it -> it.to() <= from ? it : new Selection(it.from() + shift, it.to() + shift));
      assertEquals(expected, hits, "step " + step);
      assertEquals(expected.stream().filter(it -> it.from() < to).count(), hits.firstFrom(to));
    }
    hits.forEach(it -> assertEquals("ab", document.text(it.from(), it.to())));
  }
}
