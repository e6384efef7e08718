package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lacunafx.document.ParagraphStyle.BODY;
import static org.lacunafx.document.TextStyle.PLAIN;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Command;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.EditFilter;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Selection;
import org.lacunafx.text.Snapshot;

/** Editing what a word processor's document has. Each command is also undone in one step. */
class WordEditingTest {
  private static final Numbering CLAUSES =
      new Numbering(
          "clauses",
          "1",
          List.of(
              new Numbering.Level("decimal", "Article %1", 1, false, 0, false, 72, -72),
              new Numbering.Level("lowerLetter", "%1(%2)", 1, false, 1, false, 90, -18)));
  private static final TextStyle NORMAL = PLAIN.withFontFamily("Serif").withFontSize(11);
  private static final TextStyle LARGE = NORMAL.withFontSize(20).withColor(Rgb.of(0x0000FF));
  private static final TextStyle BOX = PLAIN.with(Setting.CHOICES, Setting.CHECK_BOX);

  private EditSession session;
  private RichDocument document;

  @Test
  void tabAndBackTabMoveAnItemAmongItsLevels() {
    clauses("1:a\n1:|b\n1:c");
    step(Typing::tab);
    assertEquals("Article 1, 1(a), Article 2", labels());
    step(Typing::tab);
    assertEquals("Article 1, a., Article 2", labels(), "past the last level it is a plain item");
    step(Typing::backTab);
    assertEquals("Article 1, 1(a), Article 2", labels());
    step(Typing::backTab);
    step(Typing::backTab);
    assertEquals(BODY, document.paragraphStyle(1));
  }

  @Test
  void tabInsideAnItemsTextIsATab() {
    clauses("1:a|b");
    step(Typing::tab);
    assertEquals("a\tb", document.text());
  }

  @Test
  void enterBackspaceAndJoinsKeepTheCount() {
    clauses("1:a|\n1:b");
    step(session::enter);
    assertEquals("Article 1, Article 2, Article 3", labels());
    step(session::enter);
    assertEquals("Article 1, -, Article 2", labels());
    step(Deleting::backward);
    session.select(Selection.at(2));
    step(Formatting.restyleParagraphs(new Indents(20, 5, -20)::applyTo));
    step(Deleting::backward);
    assertEquals(new Indents(0, 5, 0), Indents.of(document.paragraphStyle(1)));
    step(Deleting::backward);
    assertEquals(List.of("ab", "Article 1"), List.of(document.text(), labels()));
  }

  @Test
  void aRestartOutlastsItsFirstItemAndCanBeTakenBack() {
    clauses("1:a\ntext\n1:|b\n1:c\n1:d");
    step(Numberings::restart);
    assertEquals("Article 1, -, Article 1, Article 2, Article 3", labels());
    document.replace(6, 8, "");
    assertEquals("Article 1, -, Article 1, Article 2", labels());
    session.select(Selection.at(document.length()));
    step(Numberings::resume);
    assertEquals("Article 1, -, Article 2, Article 3", labels());
    assertEquals(document.paragraphStyle(0), document.paragraphStyle(2));
  }

  @Test
  void plainListsRestartAndContinueToo() {
    open("1:a\n1:b\ntext\n1:c\n1:|d");
    step(Numberings::resume);
    assertEquals("1., 2., -, 3., 4.", labels());
    step(Numberings::restart);
    assertEquals("1., 2., -, 3., 1.", labels());
    step(Numberings::resume);
    assertEquals("1., 2., -, 3., 4.", labels());
  }

  @Test
  void aNewItemJoinsTheNumberingAbove() {
    clauses("1:a\n|b");
    step(Lists.mark(ListMarker.DECIMAL));
    assertEquals("Article 1, Article 2", labels());
  }

  @Test
  void anOutlineLabelsTheWholeListAtACaret() {
    open("1:a\n.-:|b\n..-:c\n1:d\ntext\n1:e");
    step(Numberings.outline(Numberings.Outline.DECIMAL));
    assertEquals("1, 1.1, 1.1.1, 2, -, 1.", labels());
    step(Numberings.outline(Numberings.Outline.CLAUSES));
    assertEquals("1., (a), (i), 2., -, 1.", labels());
    assertTrue(Numberings.Outline.CLAUSES.labels(document.paragraphStyle(0)));
  }

  @Test
  void aNumberedHeadingChangesLevelWithTabAndIsFollowedByBodyText() {
    styled("|a");
    step(Styling.paragraphStyle("heading 1"));
    step(Typing::tab);
    assertEquals(
        List.of(2, "1(a)", NORMAL.withItalic(true)),
        List.of(document.paragraphStyle(0).heading(), labels(), document.styleAt(0)));
    step(Typing::backTab);
    session.select(Selection.at(1));
    session.enter();
    session.type("b");
    assertEquals(
        List.of("Article 1, -", LARGE, NORMAL),
        List.of(labels(), document.styleAt(0), document.styleAt(2)));
  }

  @Test
  void whatIsTypedAfterEnterTakesAStyleChosenThen() {
    styled("a|");
    session.enter();
    session.restyle(it -> it.withUnderline(true));
    session.run(Styling.paragraphStyle("heading 1"));
    session.type("b");
    assertEquals(LARGE.withUnderline(true), document.styleAt(2));
  }

  @Test
  void aCharacterStyleGoesOnAndOffAndSuitsEachParagraph() {
    styled("|a\nb");
    step(Styling.paragraphStyle("heading 1"));
    session.select(new Selection(0, 3));
    step(() -> session.setCharacterStyle("Strong"));
    assertEquals(LARGE.withBold(true).with(Setting.STYLE, "Strong"), document.styleAt(0));
    step(() -> session.setCharacterStyle(null));
    assertEquals(List.of(LARGE, NORMAL), List.of(document.styleAt(0), document.styleAt(2)));
  }

  @Test
  void clearingGoesBackToTheNamedStyle() {
    styled("[a]\nb");
    step(Styling.paragraphStyle("heading 1"));
    Snapshot<ParagraphStyle, TextStyle> before = document.snapshot();
    session.setCharacterStyle("Strong");
    session.restyle(it -> it.withFontSize(7).withColor(null));
    session.run(
        Formatting.restyleParagraphs(
            it ->
                new Indents(9, 9, 9).applyTo(it).withSpaceAfter(1).with(Setting.SHADE, Rgb.of(1))));
    step(session::clearFormatting);
    assertEquals(before, document.snapshot());
  }

  @Test
  void updatingAStyleChangesItsTextButGivesItNoLinkOrList() {
    styled("[a]\nb");
    session.restyle(it -> it.withFontSize(14).withLink("#x"));
    session.run(
        Formatting.restyleParagraphs(it -> CLAUSES.applyTo(it, 0).withAlignment(Alignment.CENTER)));
    step(Styling.update(session.leadingStyle()));
    assertEquals(NORMAL.withFontSize(14), document.styleAt(2));
    assertEquals(BODY.withAlignment(Alignment.CENTER), document.paragraphStyle(1));
  }

  @Test
  void aNewStyleLooksAsTheSelectionDoes() {
    styled("[a]\nb");
    session.restyle(it -> it.withItalic(true));
    step(Styling.create("Aside", false, session.leadingStyle()));
    assertEquals(PLAIN.withItalic(true), Styling.of(document).find("Aside").orElseThrow().text());
    session.run(Formatting.restyleParagraphs(it -> it.with(Setting.SHADE, Rgb.of(1))));
    step(Styling.create("Note", true, session.leadingStyle()));
    session.select(Selection.at(2));
    step(Styling.paragraphStyle("Note"));
    assertEquals(document.paragraphStyle(0), document.paragraphStyle(1));
    assertEquals(NORMAL, document.styleAt(2));
    assertFalse(Stream.of("note", "Heading 3", " ").anyMatch(it -> Styling.isFree(document, it)));
  }

  @Test
  void outdentingStopsAtTheEdge() {
    open("|a");
    step(Formatting.restyleParagraphs(new Indents(50, 0, 0)::applyTo));
    step(Formatting::outdent);
    assertEquals(14, Indents.of(document.paragraphStyle(0)).start());
    step(Formatting::outdent);
    assertEquals(BODY, document.paragraphStyle(0));
  }

  @Test
  void oneOfTwoBoxesIsTickedAndKeepsItsMarks() {
    open("a☐|☐");
    document.restyle(1, 3, it -> BOX);
    document.restyle(
        2, 3, it -> it.withAttribute(Attributes.bookmark("b", Attributes.Role.POINT), ""));
    TextStyle marked = document.styleAt(2);
    step(FormFields::toggleTick);
    assertEquals(List.of("a☐☒", marked), List.of(document.text(), document.styleAt(2)));
    session.select(new Selection(1, 2));
    step(() -> session.type(" "));
    assertEquals("a☒☒", document.text());
  }

  @Test
  void aChoiceReplacesOnlyItsOwnField() {
    open("S|mallSmall");
    TextStyle field = PLAIN.with(Setting.CHOICES, List.of("Small", "Large"));
    document.restyle(0, 5, it -> field.withAttribute("app:field#range", "1"));
    document.restyle(5, 10, it -> field.withAttribute("app:field#range", "2"));
    document.restyle(2, 3, it -> it.withBold(true));
    step(FormFields.choose("Large"));
    assertEquals("LargeSmall", document.text());
    assertEquals(field.withAttribute("app:field#range", "1"), document.styleAt(4));
  }

  @Test
  void aNewSectionSharesItsHeaderAndHasItsOwnPaper() {
    open("a|b");
    Fragment<ParagraphStyle, TextStyle> header = Fragment.of("top", BODY, PLAIN);
    step(Paging.setStory(Section.Place.HEADER, header));
    step(Paging::insertSection);
    step(Paging.change(false, it -> it.withColumns(2, 10)));
    assertEquals("a\nb", document.text());
    assertEquals(
        List.of(1, 2), Sections.all(document.snapshot()).stream().map(Section::columns).toList());
    assertEquals(Optional.of(header), Paging.story(document, 0, Section.Place.HEADER));
    step(Paging.change(true, it -> it.withColumns(3, 10)));
    assertEquals(
        List.of(3, 3), Sections.all(document.snapshot()).stream().map(Section::columns).toList());
  }

  @Test
  void aSectionWithNoHeaderHasThatOfTheNearestAboveIt() {
    open("|" + "a\n".repeat(3000));
    Stream.of(0, 10, 2000)
        .forEach(
            at ->
                document.restyleParagraphs(at, at + 1, it -> it.with(Setting.SECTION, Section.A4)));
    Fragment<ParagraphStyle, TextStyle> header = Fragment.of("top", BODY, PLAIN);
    session.select(Selection.at(document.paragraphStart(5)));
    step(Paging.setStory(Section.Place.HEADER, header));
    assertEquals(Optional.empty(), Paging.story(document, 0, Section.Place.HEADER));
    assertEquals(Optional.of(header), Paging.story(document, 11, Section.Place.HEADER));
    assertEquals(Optional.of(header), Paging.story(document, 3000, Section.Place.HEADER));
    assertEquals(Optional.empty(), Paging.story(document, 3000, Section.Place.FOOTER));
  }

  @Test
  void aBookmarkMovesPastTextThatMayNotBeEdited() {
    open("a[b]c\nlocked\nd");
    step(Anchors.bookmark("mark"));
    document.setFilter(EditFilter.protect(document.track(4), document.track(10)));
    session.select(Selection.at(12));
    step(Anchors.bookmark("mark"));
    assertEquals(OptionalInt.of(12), Anchors.find(document, "#mark"));
    step(Anchors.remove("mark"));
    assertEquals(OptionalInt.empty(), Anchors.find(document, "#mark"));
  }

  @Test
  void aSectionAtAParagraphsStartAddsNoEmptyOne() {
    open("a\n|b");
    step(Paging::insertSection);
    assertEquals("a\nb", document.text());
    assertTrue(Sections.endedBy(document.paragraphStyle(0)).isPresent());
  }

  @Test
  void aBookmarkMovesAndGoes() {
    open("a[b]c\nd");
    step(Anchors.bookmark("mark"));
    assertEquals(OptionalInt.of(1), Anchors.find(document, "#mark"));
    session.select(Selection.at(5));
    step(Anchors.bookmark("mark"));
    assertEquals(OptionalInt.of(5), Anchors.find(document, "#mark"));
    step(Anchors.remove("mark"));
    assertEquals(RichDocument.of("abc\nd").snapshot(), document.snapshot());
  }

  @Test
  void aTableTakesTheLookOfOneWithTheStyle() {
    open("{|a/b/c}\ntext\n{d/e/f/g}");
    step(TableLooks.change(true, it -> it.with(Setting.TABLE_STYLE, "Banded")));
    session.select(Selection.at(2));
    step(Tables.shade(Rgb.of(1)));
    session.select(Selection.at(11));
    step(TableLooks.style("Banded"));
    assertEquals(
        List.of(false, true, false, true),
        Table.at(document, 4).orElseThrow().cells().stream()
            .map(it -> it.format().shade().isPresent())
            .toList());
    step(TableLooks.style(null));
    assertEquals(Map.of(), document.paragraphStyle(5).containers().get(0).attributes());
  }

  @Test
  void textInAParagraphThatACommandMadeHasTheDocumentsFont() {
    for (Command command : List.of(Tables.insert(1, 2), Typing.embed(HorizontalRule.INSTANCE))) {
      styled("a|");
      step(command);
      session.type("x");
      assertEquals(NORMAL, document.styleAt(document.text().indexOf('x')));
    }
  }

  @Test
  void aNewTableHasTheLayoutOfPlainParagraphsButNotTheirSpacing() {
    styled("a|");
    ParagraphStyle justified = BODY.withAlignment(Alignment.JUSTIFY);
    NamedStyles.declare(
        document,
        new NamedStyle(
            "Normal", null, justified.withSpaceAfter(8).withLineSpacing(1.15), NORMAL, true));
    step(Tables.insert(1, 2));
    assertEquals(
        justified.withSpaceAfter(0).withLineSpacing(1),
        document.paragraphStyle(2).withContainers(List.of()));
  }

  @Test
  void aNewRowOrColumnTakesAfterTheOneBesideIt() {
    ParagraphStyle spaced = BODY.withSpaceBefore(3).with(Setting.STYLE, "Table Text");
    for (Axis axis : Axis.values()) {
      open("|\nend");
      step(Tables.insert(2, 2));
      document.restyleParagraphs(0, 4, it -> spaced.withContainers(it.containers()));
      document.restyle(0, 4, it -> LARGE);
      document.restyle(0, 1, it -> it.withAttribute("app:id#own", "1"));
      step(Tables.add(axis, true));
      session.type("x");
      int at = document.text().indexOf('x');
      assertEquals(LARGE, document.styleAt(at));
      assertEquals(TextStyle.PLAIN.attributes(), document.styleAt(at + 1).attributes());
      assertEquals(
          spaced, document.paragraphStyle(document.paragraphAt(at)).withContainers(List.of()));
    }
  }

  @Test
  void pastedTextTakesWhatItLacksFromItsStyle() {
    styled("a|");
    TextStyle own = PLAIN.withFontFamily("Mono").withFontSize(9);
    step(
        Transfers.paste(
            new FragmentBuilder<>(BODY, PLAIN)
                .append("b", PLAIN.withBold(true))
                .append("c", own)
                .append("d", PLAIN.withCode(true))
                .newParagraph(BODY.withHeading(1))
                .append("e", PLAIN)
                .build()));
    assertEquals(
        List.of(NORMAL.withBold(true), own, PLAIN.withCode(true).withFontSize(11), LARGE),
        Stream.of(1, 2, 3, 5).map(document::styleAt).toList());
  }

  @Test
  void soDoPastedCells() {
    styled("a|");
    step(Tables.insert(1, 1));
    step(
        Transfers.paste(
            new TableBuilder().row().cell("b").cell("c").row().cell("d").cell("e").build()));
    for (char letter : "bcde".toCharArray()) {
      assertEquals(NORMAL, document.styleAt(document.text().indexOf(letter)));
    }
  }

  private void open(String notation) {
    session = Notation.parse(notation);
    document = session.document();
  }

  private void clauses(String notation) {
    open(notation);
    document.restyleParagraphs(
        0, document.paragraphCount(), it -> it.listItem().isEmpty() ? it : CLAUSES.applyTo(it, 0));
  }

  private void styled(String notation) {
    open(notation);
    document.restyle(0, document.length(), it -> NORMAL);
    Stream.of(
            new NamedStyle("Normal", null, BODY, NORMAL, true),
            new NamedStyle(
                "heading 1",
                "Normal",
                CLAUSES.applyTo(BODY.withHeading(1).withSpaceAfter(12), 0),
                LARGE,
                true),
            new NamedStyle(
                "heading 2",
                "Normal",
                CLAUSES.applyTo(BODY.withHeading(2), 1),
                NORMAL.withItalic(true),
                true),
            new NamedStyle("Strong", null, null, PLAIN.withBold(true), true))
        .forEach(it -> NamedStyles.declare(document, it));
  }

  private void step(Command command) {
    step(() -> session.run(command));
  }

  private void step(Runnable action) {
    List<Object> before = content();
    action.run();
    List<Object> after = content();
    assertNotEquals(before, after);
    session.undo();
    assertEquals(before, content(), "after undo");
    session.redo();
    assertEquals(after, content(), "after redo");
  }

  private List<Object> content() {
    Snapshot<ParagraphStyle, TextStyle> now = document.snapshot();
    return List.of(now, now.properties(), now.stories());
  }

  private String labels() {
    ListNumbers numbers = new ListNumbers(document);
    return IntStream.range(0, document.paragraphCount())
        .mapToObj(at -> numbers.labelOf(at).orElse("-"))
        .collect(Collectors.joining(", "));
  }
}
