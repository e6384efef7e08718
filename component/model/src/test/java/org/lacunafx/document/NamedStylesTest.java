package org.lacunafx.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacunafx.editing.Deleting;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

class NamedStylesTest {
  private static final TextStyle ARIAL = TextStyle.PLAIN.withFontFamily("Arial").withFontSize(10);
  private static final ParagraphStyle SHADED =
      ParagraphStyle.BODY.with(Setting.SHADE, Rgb.of(0xFFD966));

  private final RichDocument document =
      RichDocument.of(Fragment.of("one two\nthree", ParagraphStyle.BODY, ARIAL));
  private final NamedStyles styles = new NamedStyles(document.stories());

  NamedStylesTest() {
    NamedStyles.declare(document, new NamedStyle("Normal", null, ParagraphStyle.BODY, ARIAL, true));
    NamedStyles.declare(
        document, new NamedStyle("Warning", "Normal", SHADED, ARIAL.withBold(true), true));
    NamedStyles.declare(
        document,
        new NamedStyle(
            "heading 1",
            "Normal",
            ParagraphStyle.BODY.withHeading(1),
            ARIAL.withFontSize(18),
            true));
    NamedStyles.declare(
        document, new NamedStyle("Emphasis", null, null, TextStyle.PLAIN.withItalic(true), true));
    document.restyle(0, 3, it -> it.withFontSize(30));
  }

  private void run(Command command, int from, int to) {
    document.transact(() -> command.apply(document, new Selection(from, to)));
  }

  @Test
  void aParagraphTakesItsStylesLookButKeepsItsOwn() {
    run(NamedStyles.apply("Warning"), 0, 0);
    assertEquals(SHADED.with(Setting.STYLE, "Warning"), document.paragraphStyle(0));
    assertEquals(ARIAL.withBold(true).withFontSize(30), document.styleAt(0));
    document.restyleParagraphs(0, 1, it -> it.withHeading(1));
    assertEquals(ParagraphStyle.BODY.withHeading(1), document.paragraphStyle(0));
    assertEquals(
        List.of(ARIAL.withFontSize(30), ARIAL.withFontSize(18), ARIAL),
        List.of(document.styleAt(0), document.styleAt(4), document.styleAt(8)));
  }

  @ParameterizedTest
  @CsvSource({"Plain, false", "Normal, false", "Plain, true", "Normal, true"})
  void aChangeOfStyleThatShowedNothingIsRejectedAfterADefinition(String name, boolean byJoining) {
    var plain = new NamedStyle("Plain", null, SHADED, ARIAL, true);
    NamedStyles.declare(document, plain);
    run(NamedStyles.apply("Plain"), 0, 0);
    var expected = RichDocument.of(document.snapshot());
    document.review().setTracking(true);
    run(byJoining ? Deleting::backward : NamedStyles.apply("Plain"), 8, 8);
    NamedStyle old = styles.find(name).orElseThrow();
    Command define = NamedStyles.define(old.with(old.paragraph(), ARIAL.withItalic(true)));
    run(define, 0, 0);
    assertEquals(name.equals("Plain"), document.styleAt(9).italic());

    expected.transact(() -> define.apply(expected, Selection.at(0)));
    document.review().reject(new Selection(0, document.length()));
    assertEquals(expected.slice(0, 13), document.slice(0, 13));
  }

  @Test
  void changingAStyleChangesItsHeirsAndTheirTextInOneStep() {
    run(NamedStyles.apply("Warning"), 8, 8);
    run(NamedStyles.apply("Emphasis"), 4, 7);
    var before = document.snapshot();
    var larger = ARIAL.withFontSize(14);
    run(
        NamedStyles.define(styles.find("Normal").orElseThrow().with(ParagraphStyle.BODY, larger)),
        0,
        0);
    assertEquals(
        List.of(
            ARIAL.withFontSize(30),
            larger.withItalic(true).with(Setting.STYLE, "Emphasis"),
            larger.withBold(true)),
        List.of(document.styleAt(0), document.styleAt(4), document.styleAt(8)));
    assertEquals(ARIAL.withFontSize(18), styles.find("heading 1").orElseThrow().text());
    document.history().undo();
    assertEquals(before, document.snapshot());
    assertEquals(before.stories(), document.stories());
  }

  @Test
  void textTypedAfterALastHeadingIsBodyText() {
    run(NamedStyles.apply("heading 1"), 8, 8);
    document.replace(13, 13, "\n");
    document.restyleParagraphs(2, 3, it -> it.withHeading(0));
    assertEquals(ARIAL, document.insertionStyle(14, 14));
  }

  @Test
  void storiesAreLoadedAndFollowedLikeAllElse() {
    var mirror = RichDocument.of(document.snapshot());
    document.addListener(change -> change.edits().forEach(mirror::apply));
    document.setStory("app/side", RichDocument.of("beside").snapshot());
    assertEquals(document.stories(), mirror.stories());
    mirror.load(RichDocument.of("").snapshot());
    assertEquals(Map.of(), mirror.stories());
  }
}
