package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

class RewritingTest {
  private static Fragment<ParagraphStyle, TextStyle> content(String notation) {
    return Notation.parse(notation).document().snapshot();
  }

  @ParameterizedTest
  @CsvSource({
    "one t|wo three, zero one t|wo three",
    "one t|wo three, one t|wo",
    "one two| three four, 1 two| three 4",
    "ab|cd, AB|CD",
    "abc|, ABC|",
    "so|me, #:so|me",
    "some lo|ng text, x|"
  })
  void theCaretStaysWithItsText(String before, String after) {
    Notation.checkCommand(Rewriting.change(content(before), content(after)), before, after);
  }

  @Test
  void stylesThatWereNotSeenStay() {
    var document = RichDocument.of("red and more");
    document.restyle(0, 3, style -> style.withColor(Rgb.of(0xFF0000)));
    document.restyleParagraphs(0, 1, style -> style.withAlignment(Alignment.END));
    Rewriting.change(content("|red and more"), content("|red or more"))
        .apply(document, Selection.at(0));
    assertEquals("red or more", document.text());
    assertTrue(document.styleAt(2).color().isPresent());
    assertEquals(Alignment.END, document.paragraphStyle(0).alignment());
  }

  @Test
  void anyContentBecomesAnyOther() {
    var random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      var before = randomContent(random);
      var after = randomContent(random);
      var document = RichDocument.of(before);
      var caret = Selection.at(random.nextInt(before.length() + 1));
      document.transact(caret, () -> Rewriting.change(before, after).apply(document, caret));
      assertEquals(after, document.snapshot(), "round " + round);
      document.history().undo();
      assertEquals(before, document.snapshot(), "round " + round);
    }
  }

  private static Fragment<ParagraphStyle, TextStyle> randomContent(Random random) {
    var lines =
        List.of("", "one", "#:one", "1:one two", "1:two", ".-:two", ">:one", "{one,b/c,two}\nx");
    var document =
        RichDocument.of(
            content(
                "|\n"
                    + random
                        .ints(random.nextInt(5), 0, lines.size())
                        .mapToObj(lines::get)
                        .collect(Collectors.joining("\n"))));
    document.restyle(random.nextInt(document.length()), document.length(), it -> it.withBold(true));
    return document.snapshot();
  }
}
