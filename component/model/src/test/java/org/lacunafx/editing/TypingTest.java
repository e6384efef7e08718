package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Run;
import org.lacunafx.text.Selection;

class TypingTest {
  /** Types keys, and shows the result with each formatted stretch in braces. */
  private static String typed(String keys) {
    var session = Paths.parse("|");
    type(session, keys);
    RichDocument document = session.document();
    return document.runs(0, document.length()).stream()
        .map(
            run -> {
              String text = document.text(run.start(), run.end());
              return run.style().withLink(null).equals(TextStyle.PLAIN) ? text : "{" + text + "}";
            })
        .collect(Collectors.joining());
  }

  private static void type(EditSession session, String keys) {
    for (char key : keys.toCharArray()) {
      if (key == '\n') {
        session.enter();
      } else {
        session.type("" + key);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a _private_var b",
        "__init__.py and __main__ b",
        "MAX_SIZE_ b",
        "a/_b_/c d",
        "https://a.org/?q=*b*&c=(_d_) e",
        "me_@_a.org b",
        "*.md,*.txt b",
        "f(*args,**kwargs) b",
        "src/*/main/* b",
        "**/*.java b",
        "`a *b* _c_ ",
        "\\*a* b",
        "~/a~~b~~ c"
      })
  void rulesLeaveCodeNamesAndAddressesAlone(String keys) {
    assertEquals(keys, typed(keys));
  }

  @Test
  void rulesFormatProse() {
    assertEquals("a {b}, {c} ({d}) {e}", typed("a _b_, __c__ (*d*) ~~e~~"));
    assertEquals("{a}\nb", typed("_a_\nb"));
    assertEquals("{__a__} {*.b} or {*.c} d", typed("`__a__` `*.b` or `*.c` d"));
    assertEquals("{www.a.org b}", typed("`www.a.org b`"));
  }

  @Test
  void aFenceAndEnterOpenCode() {
    Paths.check(it -> type(it, "```c++\na"), "|", "`:a|");
    Paths.check(it -> type(it, "```\n"), "`:|", "`:``` / `:|");
    Paths.check(it -> type(it, "> > - a"), "|", ">>-:a|");
  }

  @ParameterizedTest
  @CsvSource({
    "https://a.org/bc, https://a.org/bc, 15, 15, x, https://a.org/bxc",
    "www.a.org, https://www.a.org, 4, 5, bb, https://www.bb.org",
    "me@a.org, mailto:me@a.org, 0, 1, '', mailto:e@a.org",
    "https://a.org, https://a.org, 0, 13, here, https://a.org",
    "a.org, https://a.org, 0, 5, here, https://a.org",
    "the site, https://a.org, 1, 1, x, https://a.org"
  })
  void aLinkWhoseTextIsItsAddressFollowsThatText(
      String text, String url, int from, int to, String typed, String after) {
    var document =
        RichDocument.of(Fragment.of(text, ParagraphStyle.BODY, TextStyle.PLAIN.withLink(url)));
    document.replace(from, to, typed);
    assertEquals(
        List.of(new Run<>(0, document.length(), TextStyle.PLAIN.withLink(after))),
        document.runs(0, document.length()));
  }

  @Test
  void withNoDictionaryAWordIsAHanCharacterOrARunOfKanaOrAThaiWord() {
    assertEquals(
        List.of(0, 1, 2, 6, 8, 11, 14),
        Stream.iterate(0, at -> Words.nextStart("私はコーヒーですฉันชอบ", at)).limit(7).toList());
  }

  @Test
  void typingExtendsOnlyTheAttributesThatAskForIt() {
    var session = Notation.parse("[a]");
    session.restyle(it -> it.withAttribute("app:id", "1").withAttribute("sticky:id", "2"));
    session.select(Selection.at(1));
    session.type("b");
    assertEquals(Map.of("sticky:id", "2"), session.document().styleAt(1).attributes());
  }

  @Test
  void aCommandRunsAtEveryRangeAsOneStep() {
    var session = Notation.parse("a|b c");
    session.addRange(new Selection(3, 4));
    session.type("xy");
    assertEquals("axyb xy|", Notation.print(session));
    assertEquals(List.of(Selection.at(3), Selection.at(7)), session.ranges());
    session.document().replace(2, 7, "");
    assertEquals(List.of(Selection.at(2)), session.ranges());
    session.undo();
    session.undo();
    assertEquals("ab c", session.document().text());
  }
}
