package org.lacunafx.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;

class SurveyTest {
  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3})
  void whatIsRememberedAgreesWithReadingAfresh(long seed) {
    var random = new Random(seed);
    var document = RichDocument.of("some words\n\n".repeat(5000));
    for (int step = 0; step < 150; step++) {
      switch (random.nextInt(8)) {
        case 0 -> document.history().undo();
        case 1 -> assertThrows(IllegalStateException.class, () -> rollBack(document, random));
        case 2 -> document.transact(() -> List.of(1, 2, 3).forEach(it -> edit(document, random)));
        default -> edit(document, random);
      }
      check(document, random);
    }
  }

  @Test
  void typingInATableDoesNotReadItAgain() {
    var document = RichDocument.of(new TableBuilder().row().cell("a").cell("b").build());
    Table table = Table.at(document, 0).orElseThrow();
    document.replace(1, 1, "x");
    document.restyleParagraphs(0, 1, it -> it.withHeading(1));
    assertSame(table, Table.at(document, 1).orElseThrow());
    document.replace(1, 1, "\n");
    assertEquals(3, Table.at(document, 1).orElseThrow().endParagraph());
  }

  @Test
  void aLookKeepsOnlyWhatAToolbarShows() {
    var document = RichDocument.of("one two");
    TextStyle named = TextStyle.PLAIN.withBold(true).with(Setting.STYLE, "Strong");
    document.restyle(
        0, 3, it -> named.withLink("https://example.com").withAttribute("app:id", "1"));
    document.review().addComment(4, 7, "Why?");
    assertEquals(Set.of(named.withLink("#"), TextStyle.PLAIN), document.looksIn(0, 7));
  }

  private static void rollBack(RichDocument document, Random random) {
    document.transact(
        () -> {
          edit(document, random);
          document.embeds();
          throw new IllegalStateException();
        });
  }

  private static void edit(RichDocument document, Random random) {
    int from = random.nextInt(document.length() + 1);
    int to =
        Math.min(document.length(), from + random.nextInt(random.nextInt(9) == 0 ? 20_000 : 3));
    int paragraph = document.paragraphAt(from);
    int number = 1 + random.nextInt(50);
    var words = Fragment.of("note " + number, ParagraphStyle.BODY, TextStyle.PLAIN);
    switch (random.nextInt(6)) {
      case 0 -> document.replace(from, to, "ab\n".repeat(random.nextBoolean() ? 0 : 100 * number));
      case 1 -> document.restyle(from, to, it -> it.withFontSize(number));
      case 2 -> document.replace(from, from, new Footnote("1", words));
      case 3 -> document.paste(from, from, new TableBuilder().row().cell("a").cell("b").build());
      case 4 ->
          document.restyleParagraphs(
              paragraph, paragraph + 1, it -> it.with(Setting.SECTION, Section.A4));
      default ->
          document.restyleParagraphs(paragraph, paragraph + 1, it -> it.withHeading(number % 6));
    }
  }

  private static void check(RichDocument document, Random random) {
    var copy = document.snapshot();
    int from = random.nextBoolean() ? 0 : random.nextInt(copy.length() + 1);
    int to = random.nextBoolean() ? copy.length() : from + random.nextInt(copy.length() - from + 1);
    assertEquals(
        copy.runs(from, to).stream()
            .filter(it -> !copy.text(it.start(), it.end()).equals("\n"))
            .map(Run::style)
            .collect(Collectors.toSet()),
        document.stylesIn(from, to));
    assertEquals(
        document.stylesIn(from, to).stream()
            .map(it -> it.withEmbed(null))
            .collect(Collectors.toSet()),
        document.looksIn(from, to));
    int first = copy.paragraphAt(from);
    assertEquals(
        copy.paragraphs(from, to).stream().map(Paragraph::style).collect(Collectors.toSet()),
        document.paragraphStylesIn(first, copy.paragraphAt(to) + 1));
    assertEquals(
        copy.runs(0, copy.length()).stream()
            .flatMap(
                it ->
                    it
                        .style()
                        .embed()
                        .map(embed -> new Run<>(it.start(), it.end(), embed))
                        .stream())
            .toList(),
        document.embeds());
    assertEquals(
        IntStream.range(first, copy.paragraphCount())
            .filter(at -> copy.paragraphStyle(at).heading() == 1)
            .findFirst()
            .orElse(-1),
        document.survey.findParagraph(first, it -> it.heading() == 1));
    Grids.print(document);
  }
}
