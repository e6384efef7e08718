package org.lacunafx.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class CommonEndsTest {
  @Test
  void theEndsNeverOverlap() {
    assertEquals(new CommonEnds(1, 2), CommonEnds.of("a-bc", "a++bc"));
    assertEquals(new CommonEnds(2, 1), CommonEnds.of("aab", "aaab"));
    assertEquals(new CommonEnds(0, 3), CommonEnds.favouringTail("aab", "aaab"));
    assertEquals(new CommonEnds(2, 1), CommonEnds.of(List.of(1, 1, 2), List.of(1, 1, 1, 2)));
    assertEquals(new CommonEnds(0, 0), CommonEnds.of("", "a"));
  }
}
