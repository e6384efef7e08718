package org.lacunafx.format.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DiffTest {
  private static List<String> words(Random random, int count, int kinds) {
    return random.ints(count, 0, kinds).mapToObj(Integer::toString).toList();
  }

  private static int longestCommon(List<String> a, List<String> b) {
    int[][] lengths = new int[a.size() + 1][b.size() + 1];
    for (int i = 1; i <= a.size(); i++) {
      for (int j = 1; j <= b.size(); j++) {
        lengths[i][j] =
            a.get(i - 1).equals(b.get(j - 1))
                ? lengths[i - 1][j - 1] + 1
                : Math.max(lengths[i - 1][j], lengths[i][j - 1]);
      }
    }
    return lengths[a.size()][b.size()];
  }

  @Test
  void theHunksTurnOneListIntoTheOtherAndForShortListsAreTheFewest() {
    for (int seed = 0; seed < 300; seed++) {
      var random = new Random(seed);
      int most = seed % 10 == 0 ? 3000 : 30;
      int kinds = 2 + random.nextInt(seed % 20 == 0 ? 3000 : 8);
      List<String> a = words(random, random.nextInt(most), kinds);
      List<String> b = words(random, random.nextInt(most), kinds);
      var patched = new ArrayList<String>();
      int done = 0;
      int kept = a.size();
      for (Diff.Hunk hunk : Diff.of(a, b)) {
        patched.addAll(a.subList(done, hunk.from()));
        patched.addAll(b.subList(hunk.otherFrom(), hunk.otherTo()));
        done = hunk.to();
        kept -= hunk.to() - hunk.from();
      }
      patched.addAll(a.subList(done, a.size()));
      assertEquals(b, patched, "seed " + seed);
      if (most == 30) {
        assertEquals(longestCommon(a, b), kept, "seed " + seed);
      }
    }
  }
}
