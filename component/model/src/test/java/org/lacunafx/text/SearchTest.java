package org.lacunafx.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
  private static final String TEXT = "Cat cat\ncatalog écat CAT";

  private static List<Integer> starts(Search search) {
    return search.all(TEXT).stream().map(Selection::from).toList();
  }

  @Test
  void optionsNarrowAndWiden() {
    assertEquals(List.of(4, 8, 17), starts(Search.text("cat")));
    assertEquals(List.of(0, 4, 21), starts(Search.text("cat").ignoringCase(true).wholeWords(true)));
    assertEquals(List.of(16), starts(Search.text("É").ignoringCase(true)));
    assertEquals(List.of(0, 8), starts(Search.regex("^.at|x*")));
    assertEquals(List.of(), starts(Search.text(".at")));
    assertEquals(List.of(), starts(Search.text("")));
  }

  @Test
  void goesBothWaysAndSeesPastItsStart() {
    var word = Search.text("cat").wholeWords(true);
    assertEquals(Optional.of(new Selection(4, 7)), word.next(TEXT, 4));
    assertEquals(Optional.empty(), word.next(TEXT, 17));
    assertEquals(Optional.of(new Selection(4, 7)), word.previous(TEXT, 11));
    String far = TEXT + "\nfiller".repeat(20_000);
    assertEquals(Optional.of(new Selection(4, 7)), word.previous(far, far.length()));
  }

  @Test
  void aRunawayPatternIsGivenUp() {
    var slow = Search.regex("(.*a){30}b").withTimeLimit(Duration.ofMillis(20));
    assertThrows(SearchException.class, () -> slow.all("a".repeat(100)));
    assertThrows(SearchException.class, () -> Search.regex("(a|bc)*d").all("a".repeat(500_000)));
  }

  @Test
  void replaceAllIsOneEventAndOneStepAndKeepsStyles() {
    var text = new StyledText<>("", "plain");
    text.load(Fragment.of("a1 b22 c3", "", "plain"));
    text.restyle(3, 6, style -> "bold");
    var events = new ArrayList<Object>();
    text.addListener(events::add);
    assertEquals(3, text.replaceAll(Pattern.compile("(\\w)(\\d+)"), "$2-$1"));
    assertEquals("1-a 22-b 3-c", text.text());
    assertEquals(new Run<>(4, 8, "bold"), text.runs(0, 12).get(1));
    assertEquals(1, events.size());
    text.history().undo();
    assertEquals("a1 b22 c3", text.text());
    assertEquals(1, text.replaceAll(Search.text("a"), "$1\\"));
    assertEquals("$1\\1 b22 c3", text.text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a*", "\\n", "(?m)^", "(?s).", "b\\nc"})
  void replaceAllAgreesWithMatcher(String regex) {
    var text = new StyledText<>("", "");
    text.load(Fragment.of("aab\nc\n", "", ""));
    text.replaceAll(Pattern.compile(regex), "[$0\n]");
    assertEquals("aab\nc\n".replaceAll(regex, "[$0\n]"), text.text());
  }
}
