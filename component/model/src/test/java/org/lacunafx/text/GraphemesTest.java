package org.lacunafx.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lacunafx.SharedFiles;

class GraphemesTest {
  private static List<Integer> boundaries(String text) {
    var forward = new ArrayList<>(List.of(0));
    for (int at = 0; at < text.length(); forward.add(at)) {
      at = Graphemes.next(text, at);
    }
    for (int at = 1; at <= text.length(); at++) {
      int offset = at;
      int expected = forward.stream().filter(it -> it < offset).reduce(0, Math::max);
      assertEquals(expected, Graphemes.previous(text, at), "before " + at + " in " + text);
    }
    return forward;
  }

  @Test
  void keepsWhatLooksLikeOneCharacterWhole() {
    assertEquals(List.of(0, 2, 3), boundaries("e\u0301x"));
    assertEquals(List.of(0, 4, 8, 10), boundaries("🇩🇪🇫🇷🇮"));
    assertEquals(List.of(0, 1, 9, 13), boundaries("a👨\u200D👩\u200D👧👍🏽"));
    assertEquals(List.of(0, 1, 2), boundaries("\n\u0301"));
  }

  @Test
  void followsUnicodeButForRulesNewerThanTheJdk() throws IOException {
    int checked = 0;
    for (String line :
        Files.readAllLines(SharedFiles.require("corpus/unicode/GraphemeBreakTest.txt"))) {
      // Indic conjuncts, rule GB9c, came with Unicode 15.1.
      if (!line.startsWith("÷") || (line.contains("[9.3]") && Runtime.version().feature() < 22)) {
        continue;
      }
      var text = new StringBuilder();
      var expected = new ArrayList<Integer>();
      for (String token : line.substring(0, line.indexOf('#')).trim().split("\\s+")) {
        if (token.equals("÷")) {
          expected.add(text.length());
        } else if (!token.equals("×")) {
          text.appendCodePoint(Integer.parseInt(token, 16));
        }
      }
      assertEquals(expected, boundaries(text.toString()), line);
      checked++;
    }
    assertTrue(checked > 1000, "checked " + checked);
  }
}
