package org.lacunafx.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacunafx.text.FragmentBuilder;

class NumberingTest {
  private static final Numbering CLAUSES =
      new Numbering(
          "1",
          "1",
          List.of(
              level("upperRoman", "Article %1", 0),
              level("decimal", "%1.%2", 1),
              level("lowerLetter", "(%3)", 2)));

  private static Numbering.Level level(String format, String label, int depth) {
    return new Numbering.Level(format, label, 1, false, depth, false, 30.0 * (depth + 1), -30);
  }

  private static ParagraphStyle item(Numbering list, int depth) {
    return list.applyTo(ParagraphStyle.BODY, depth);
  }

  private static RichDocument of(ParagraphStyle... styles) {
    var text = new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    Stream.of(styles)
        .forEach(
            it ->
                text.paragraphStyle(it)
                    .append("x", TextStyle.PLAIN)
                    .newParagraph(ParagraphStyle.BODY));
    return RichDocument.of(text.build());
  }

  private static String labels(RichDocument document) {
    var numbers = new ListNumbers(document);
    return IntStream.range(0, document.paragraphCount())
        .mapToObj(numbers::labelOf)
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" | "));
  }

  @Test
  void labelsAreMadeOfLevelsAndFollowEditsAboveAnInterruption() {
    var document =
        of(
            item(CLAUSES, 0),
            item(CLAUSES, 1),
            item(CLAUSES, 2),
            ParagraphStyle.BODY,
            item(CLAUSES, 1),
            item(CLAUSES, 2),
            item(CLAUSES, 0));
    assertEquals("Article I | I.1 | (a) | I.2 | (a) | Article II", labels(document));
    document.replace(3, 3, "\n");
    assertEquals("Article I | I.1 | I.2 | (a) | I.3 | (a) | Article II", labels(document));
  }

  @Test
  void anInstanceRestartsOnceAndALevelMayNeverDoSo() {
    var again =
        new Numbering(
            "1", "2", List.of(new Numbering.Level("decimal", "%1)", 5, true, 0, false, 0, 0)));
    assertEquals(
        "Article I | 5) | 6) | Article VII",
        labels(of(item(CLAUSES, 0), item(again, 0), item(again, 0), item(CLAUSES, 0))));
    var legal =
        new Numbering(
            "2",
            "3",
            List.of(
                CLAUSES.levels().get(0),
                new Numbering.Level("decimalZero", "%1,%2", 1, false, 0, true, 0, 0)));
    assertEquals(
        "1,01 | Article II | 2,02", labels(of(item(legal, 1), item(legal, 0), item(legal, 1))));
  }

  @Test
  void anotherMarkerLeavesTheList() {
    var style = item(CLAUSES, 0).withListItem(ListItem.of(ListMarker.DECIMAL));
    assertEquals("Article I | 1.", labels(of(item(CLAUSES, 0), style)));
  }

  @ParameterizedTest
  @CsvSource({
    "lowerLetter,28,bb",
    "ordinal,112,112th",
    "ordinal,22,22nd",
    "cardinalText,121,One hundred twenty-one",
    "ordinalText,40,Fortieth",
    "ordinalText,23,Twenty-third",
    "chineseCounting,21,二十一",
    "chineseCounting,10,十",
    "unheardOf,7,7"
  })
  void numbersAreWrittenAsWordNamesIt(String format, int number, String expected) {
    assertEquals(expected, NumberFormats.format(format, number));
  }

  @Test
  void indentsFollowTheLevelAndTheSteps() {
    assertEquals(new Indents(60, 0, -30), Indents.of(item(CLAUSES, 1)));
    var style = new Indents(80, 5, 12).applyTo(ParagraphStyle.BODY);
    assertEquals(2, style.indent());
    assertEquals(new Indents(116, 5, 12), Indents.of(style.withIndent(3)));
    assertEquals(ParagraphStyle.BODY.withIndent(1), new Indents(36, 0, 0).applyTo(style));
  }

  @Test
  void aSettingThatMakesNoSenseIsUnset() {
    for (String text : List.of("", "a,b", "1,1,decimal,%1,-1,false,0,false,0,0", "NaN")) {
      assertEquals(
          Optional.empty(),
          ParagraphStyle.BODY.withAttribute(Setting.NUMBERING.name(), text).get(Setting.NUMBERING));
    }
  }

  @Test
  void numbersThatForgetFromAnEditAgreeWithFreshOnes() {
    Random random = new Random(1);
    List<Numbering> lists =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    new Numbering(
                        "list" + i % 2,
                        "use" + i,
                        List.of(
                            new Numbering.Level("decimal", "%1", 1, i > 1, 0, false, 36, -18),
                            new Numbering.Level("decimal", "%1.%2", 1, false, 1, false, 72, -18))))
            .toList();
    RichDocument text = RichDocument.of("x\n".repeat(30));
    ListNumbers kept = new ListNumbers(text);
    for (int step = 0; step < 500; step++) {
      int at = random.nextInt(text.paragraphCount());
      int kind = random.nextInt(7);
      text.restyleParagraphs(
          at,
          at + 1,
          it ->
              kind < 4
                  ? lists.get(kind).applyTo(ParagraphStyle.BODY, random.nextInt(2))
                  : ParagraphStyle.BODY.withListItem(
                      kind == 4 ? null : ListItem.of(ListMarker.DECIMAL)));
      kept.forget(at);
      int asked = random.nextInt(text.paragraphCount());
      assertEquals(new ListNumbers(text).labelOf(asked), kept.labelOf(asked), "step " + step);
    }
  }
}
