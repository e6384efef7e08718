package org.lacunafx.richtextfx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.lacunafx.richtextfx.RandomCalls.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fxmisc.richtext.model.EditableStyledDocument;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.SimpleEditableStyledDocument;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file long enough to take the bulk paths is edited and highlighted, again and again. */
class HighlightingParityTest {
  private static final Collection<String> PLAIN = List.of();
  private static final Pattern TOKEN = Pattern.compile("\\{[^}]*}|\\w+");
  private static final List<String> PIECES =
      List.of("int ", "x", " = ", "42;", "\n", "\n", "\n\n", "{a\n\nb}", "€ ");

  private final EditableStyledDocument<String, String, Collection<String>> stock =
      new SimpleEditableStyledDocument<>("p", PLAIN);
  private final EditableStyledDocument<String, String, Collection<String>> ours =
      new GapStyledDocument<>("p", PLAIN);
  private final List<String> stockEvents = RandomCalls.record(stock);
  private final List<String> ourEvents = RandomCalls.record(ours);

  @ParameterizedTest(name = "seed {0}, {1} classes")
  @CsvSource({"1, 5", "2, 5", "3, 1000"})
  void editsAndHighlightsAgree(long seed, int classes) {
    var random = new Random(seed);
    replace(0, 0, source(random, 9000));
    for (int step = 0; step < 12; step++) {
      int from = step % 3 == 2 ? random.nextInt(1000) : 0;
      int to = stock.length() - (step % 4 == 3 ? random.nextInt(1000) : 0);
      var spans = highlight(stock.getText(from, to), classes);
      agree(it -> it.setStyleSpans(from, spans));
      int at = random.nextInt(stock.length() - 3);
      switch (step % 6) {
        case 0 -> agree(it -> it.setStyleSpans(from, spans));
        case 1 -> replace(at, at, "{");
        case 2 -> {
          var reloaded = stock.snapshot().replace(at, at + 3, plain("\n")).get1();
          agree(it -> it.replace(0, it.length(), reloaded));
        }
        default -> replace(at, at + random.nextInt(3), source(random, 3));
      }
    }
  }

  @Test
  void spansThatPassTheEndAreCut() {
    for (String text : List.of("ab\n\ncd", "ab\n\n", "ab\n", "")) {
      for (int first = 1; first < 8; first++) {
        replace(0, stock.length(), text);
        var spans =
            new StyleSpansBuilder<Collection<String>>()
                .add(List.of("a"), first)
                .add(List.of("b"), 1)
                .add(List.of("c"), 2)
                .add(List.of("d"), 9)
                .create();
        agree(it -> it.setStyleSpans(0, spans));
      }
    }
  }

  @Test
  void collectionsOfOneNameAreToldApartAsEqualsDoes() {
    List<Collection<String>> styles =
        Arrays.asList(
            List.of("Aa"),
            List.of("BB"), // The same hash.
            Collections.singleton("Aa"),
            Collections.singletonList("Aa"),
            List.of("Aa", "BB"),
            Set.of("Aa"),
            Collections.singleton(null),
            Collections.singletonList(null),
            new ArrayList<>(List.of("BB")),
            null);
    var index = new StyleIndex<Collection<String>>();
    for (int round = 0; round < 2; round++) {
      assertEquals(
          List.of(0, 1, 2, 0, 3, 2, 4, 5, 1, 6), styles.stream().map(index::indexOf).toList());
    }
    for (var style : styles) {
      assertEquals(style, index.styles().get(index.indexOf(style)).style());
    }
  }

  private static String source(Random random, int pieces) {
    return random
        .ints(pieces, 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private static StyleSpans<Collection<String>> highlight(String text, int classes) {
    var spans = new StyleSpansBuilder<Collection<String>>();
    int end = 0;
    for (var token = TOKEN.matcher(text); token.find(); end = token.end()) {
      spans.add(PLAIN, token.start() - end);
      String name = "c" + Math.floorMod(token.group().hashCode(), classes);
      spans.add(Collections.singleton(name), token.end() - token.start());
    }
    return spans.add(PLAIN, text.length() - end).create();
  }

  private static ReadOnlyStyledDocument<String, String, Collection<String>> plain(String text) {
    return ReadOnlyStyledDocument.fromString(text, "p", PLAIN, SegmentOps.styledTextOps());
  }

  private void replace(int from, int to, String text) {
    agree(it -> it.replace(from, to, plain(text)));
  }

  private void agree(Consumer<EditableStyledDocument<String, String, Collection<String>>> call) {
    call.accept(stock);
    call.accept(ours);
    assertIterableEquals(describe(stock).lines().toList(), describe(ours).lines().toList());
    assertIterableEquals(
        stockEvents.stream().flatMap(String::lines).toList(),
        ourEvents.stream().flatMap(String::lines).toList());
    stockEvents.clear();
    ourEvents.clear();
  }
}
