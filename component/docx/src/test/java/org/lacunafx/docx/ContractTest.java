package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Border;
import org.lacunafx.document.Command;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Transfers;
import org.lacunafx.editing.Typing;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/** What we understand of a file that has a little of everything, and what edits do to the rest. */
class ContractTest {
  private static final String BODY = "word/document.xml";

  private final Conversion conversion = new Conversion();
  private final Judge original = new Judge(Samples.contract());
  private RichDocument document = Samples.read(Samples.contract());

  ContractTest() throws IOException {}

  @Test
  void itemsAreLabelledAsWordCountsThem() {
    var numbers = new ListNumbers(document);
    assertEquals(
        List.of("Article 1", "1.1", "(a)", "1.2", "Article 2", "I)", "II)", "I)"),
        IntStream.range(0, document.paragraphCount())
            .mapToObj(numbers::labelOf)
            .flatMap(Optional::stream)
            .toList());
  }

  @Test
  void paragraphsHaveTheirStylesAndLayout() {
    ParagraphStyle warning = paragraph("Mind");
    assertEquals("Warning", NamedStyles.nameOf(warning));
    assertEquals(new Indents(25, 0, 15), Indents.of(warning));
    assertEquals(Optional.of(Rgb.of(0xFFD966)), warning.get(Setting.SHADE));
    assertEquals(
        Optional.of(List.of(new TabStop(450, TabStop.Kind.END, TabStop.Leader.DOTS))),
        paragraph("Contents").get(Setting.TAB_STOPS));
    assertEquals(
        Set.of(Border.Side.BOTTOM),
        paragraph("Supply").get(Setting.BORDERS).orElseThrow().keySet());
    assertEquals(Optional.of(true), paragraph("Supply").get(Setting.CONTEXTUAL_SPACING));
    assertEquals(Optional.of(true), paragraph("Supply").get(Setting.REGULAR_WEIGHT));
    assertEquals(Optional.empty(), paragraph("Scope").get(Setting.REGULAR_WEIGHT));
    assertEquals(Optional.of("Emphasis"), style("promptly").get(Setting.STYLE));
    assertTrue(style("promptly").italic());
  }

  @ParameterizedTest
  @CsvSource({"rtf", "html"})
  void aHeadingThatIsNotBoldStaysSo(String extension, @TempDir Path folder) throws IOException {
    DocumentFormats.write(document, folder.resolve("a." + extension));
    document = DocumentFormats.read(folder.resolve("a." + extension));
    assertEquals(Optional.of(true), paragraph("Supply").get(Setting.REGULAR_WEIGHT));
    assertFalse(style("Supply").bold());
    assertEquals(Optional.empty(), paragraph("Scope").get(Setting.REGULAR_WEIGHT));
  }

  @Test
  void tablesAndPicturesHaveTheirLayout() {
    var cell = paragraph("Item").containers().get(0);
    assertEquals(Optional.of("Prices"), cell.get(Setting.TABLE_STYLE));
    assertEquals(Optional.of(300.0), cell.get(Setting.TABLE_WIDTH));
    assertEquals(Optional.of(Alignment.CENTER), cell.get(Setting.TABLE_ALIGNMENT));
    assertEquals(
        Optional.of(new Crop(0.25, 0, 0, 0)), document.styleAt(end("Seal ")).get(Setting.CROP));
    assertTrue(document.text().contains("pair \uFFFC\uFFFC\n"));
  }

  @Test
  void sectionsHaveTheirPaperAndStories() {
    List<Section> sections = Sections.all(document.snapshot());
    assertEquals(
        List.of(List.of(612.0, 792.0, 1), List.of(792.0, 612.0, 2)),
        sections.stream().map(it -> List.of(it.width(), it.height(), it.columns())).toList());
    assertEquals("The letterhead", document.stories().get(headerKey()).text());
    assertFalse(document.text().contains("letterhead"));
    assertEquals(
        Optional.of(Setting.Break.PAGE), document.styleAt(end("the points")).get(Setting.BREAK));
    assertFalse(((Footnote) document.embedAt(end("promptly")).orElseThrow()).isEndnote());
    assertTrue(((Footnote) document.embedAt(end("is due")).orElseThrow()).isEndnote());
    assertEquals(Optional.of("#scope"), style("Contents").link());
    assertEquals(List.of("scope"), List.copyOf(Attributes.targets(style("Scope").attributes())));
  }

  @Test
  void formsSymbolsAndEquationsShowAsText() throws IOException {
    String text = DocumentFormats.PLAIN_TEXT.print(document);
    assertTrue(text.contains("☐ Size: Small Rush: ☒ Buyer: Enter a name"), text);
    assertTrue(text.contains("✓ α of (a+b)/2 😊"), text);
  }

  @Test
  void aTickOrAChoiceIsSavedInItsField() throws IOException {
    choose("☒", "☐");
    choose("☐", "☒");
    choose("Small", "Large");
    Judge saved = save();
    assertTrue(document.text().contains("☒ Size: Large Rush: ☐"));
    assertEquals(document.text(), reread().text());
    assertEquals(count(original, "ffData"), count(saved, "ffData"));
    assertFalse(xml(saved, BODY).contains(">Large<"));
    assertTrue(xml(saved, BODY).contains("<w14:checked w14:val=\"0\"/>"));
  }

  @Test
  void aTypoInAnInsertionIsMendedInsideIt() throws IOException {
    document.replace(end("nine"), end("nine"), "-");
    assertEquals(original.canonical(BODY).replace("ninety", "nine-ty"), save().canonical(BODY));
  }

  @Test
  void aLinkKeepsItsRelationshipThoughAnotherLeadsToTheSamePlace() throws IOException {
    String links = "word/_rels/document.xml.rels";
    original.parts.put(
        links,
        xml(original, links)
            .replaceFirst("<Relationship Id=\"rId10\"(.*)", "<Relationship Id=\"rId99\"$1$0")
            .getBytes(StandardCharsets.UTF_8));
    original.parts.put(
        BODY, xml(original, BODY).replace(" w:history=\"1\"", "").getBytes(StandardCharsets.UTF_8));
    document = Samples.read(DocxFormatTest.zip(original.parts));
    document.replace(1, 1, "-");
    assertEquals(original.canonical(BODY).replace("Supply", "S-upply"), save().canonical(BODY));
  }

  @Test
  void changingAStyleChangesItsTextAndItsDefinitionOnly() throws IOException {
    NamedStyle normal = new NamedStyles(document.stories()).find("Normal").orElseThrow();
    run(NamedStyles.define(normal.with(normal.paragraph(), normal.text().withFontSize(9))), 0, 0);
    assertEquals(9, style("Mind").fontSize().orElseThrow());
    assertEquals(24, style("Supply").fontSize().orElseThrow());
    assertEquals(original.canonical(BODY), save().canonical(BODY));
    assertEquals(9, reread().styleAt(end("Mind")).fontSize().orElseThrow());
  }

  @Test
  void anEditedHeaderChangesOnlyItsPart() throws IOException {
    var header = RichDocument.of(document.stories().get(headerKey()));
    header.replace(4, 4, "new ");
    document.setStory(headerKey(), header.slice(0, header.length()));
    Judge saved = save();
    String part = "word/header1.xml";
    assertEquals(original.canonical(part).replace("The ", "The new "), saved.canonical(part));
    assertArrayEquals(original.parts.get(BODY), saved.parts.get(BODY));
  }

  @ParameterizedTest
  @CsvSource({
    "promptly, ., Within ten days",
    "Mind the, ', says', Is this wise",
    "Mind the, ', says', 00001023",
    "small print, Another, Conditions",
    "small print, Another, example.org",
    "A fee of, ' is due', eleven",
    "' chart ', ' pair', chart1",
    "' chart ', ' pair', figures",
    "Seal, First, image1",
    "☐, Prices, letterhead"
  })
  void whatIsDeletedLeavesNothingBehind(String from, String upTo, String trace) throws IOException {
    assertTrue(original.everything().contains(trace));
    int start = document.text().indexOf(from);
    document.replace(start, document.text().indexOf(upTo, start), "");
    Judge saved = save();
    assertFalse(saved.everything().contains(trace));
    assertFalse(saved.parts.keySet().toString().contains(trace));
    assertFalse(DocumentFormats.LACUNA.print(document).contains(trace));
  }

  @Test
  void aCopyHasIdsAndPartsOfItsOwn() throws IOException {
    run(Transfers.paste(all()), document.length(), document.length());
    Judge saved = save();
    for (String kind : List.of("commentReference", "footnoteReference", "drawing", "sdt")) {
      assertEquals(2 * count(original, kind), count(saved, kind), kind);
    }
    assertEquals(2, partsIn(saved, "word/charts/chart"));
    assertEquals(1, partsIn(saved, "word/media/"));
  }

  @Test
  void aPasteIntoAnotherDocumentBringsAllThatItRefersTo() throws IOException {
    // By way of the clipboard's text, so that it can hold on to nothing of its file.
    var copied = DocumentFormats.LACUNA.parse(DocumentFormats.LACUNA.print(RichDocument.of(all())));
    document = RichDocument.of("Before\n");
    run(Transfers.paste(copied.slice(0, copied.length())), 7, 7);
    Judge saved = save();
    for (String kind : List.of("commentReference", "endnoteReference", "drawing", "ffData")) {
      assertEquals(count(original, kind), count(saved, kind), kind);
    }
    assertTrue(saved.everything().contains("Is this wise?"));
    assertFalse(saved.everything().contains("eleven"), "a copy has the final text");
    assertArrayEquals(
        original.parts.get("word/embeddings/figures.txt"),
        saved.parts.get("word/embeddings/figures.txt"));
    ReadBack.assertSame(document, reread(), List.of(), "pasted");
  }

  @Test
  void theNativeFormatHoldsAllOfTheDocumentAndSaysWhatElseTheFileHad() throws IOException {
    String stored = DocumentFormats.LACUNA.print(document.snapshot(), conversion);
    assertEquals(
        List.of(
            "These parts of the original file are not kept in Lacuna's format: the finer points of its styles and lists."),
        conversion.losses());
    var before = document.snapshot();
    document = DocumentFormats.LACUNA.parse(stored);
    assertEquals(before, document.snapshot());
    Judge saved = save();
    for (String kind : List.of("sectPr", "bookmarkStart", "drawing", "ins", "oMath", "tbl")) {
      assertEquals(count(original, kind), count(saved, kind), kind);
    }
    ReadBack.assertSame(document, reread(), List.of(), "by way of .lacuna");
  }

  @Test
  void aFileOfOurOwnHasNothingThatOnlyItsOriginHolds() throws IOException {
    document = RichDocument.of("Plain");
    document.setProperty(RichDocument.TITLE, "Title");
    DocumentFormats.HTML.print(reread().snapshot(), conversion);
    assertEquals(List.of(), conversion.losses());
  }

  @ParameterizedTest
  @CsvSource({
    "word/_rels/document.xml.rels, https://example.org",
    "word/document.xml, PAGEREF scope"
  })
  void aLinkToAScriptIsRemovedAndReported(String part, String target) throws IOException {
    Map<String, byte[]> parts = original.parts;
    String script = (part.equals(BODY) ? "HYPERLINK " : "") + "javascript:alert(1)";
    assertTrue(xml(original, part).contains(target));
    parts.put(part, xml(original, part).replace(target, script).getBytes(StandardCharsets.UTF_8));
    String text = document.text();
    document = Samples.read(DocxFormatTest.zip(parts));
    assertEquals(text, document.text());
    assertFalse(save().everything().contains("javascript"));
    assertTrue(conversion.losses().toString().contains("script"));
  }

  private void choose(String shown, String wanted) {
    int at = shown.equals("☐") ? document.text().indexOf(shown) : end(shown) - shown.length();
    TextStyle style = document.styleAt(at);
    run((it, range) -> Typing.insert(it, range, wanted, style), at, at + shown.length());
  }

  private void run(Command command, int from, int to) {
    document.transact(() -> command.apply(document, new Selection(from, to)));
  }

  private Fragment<ParagraphStyle, TextStyle> all() {
    return Transfers.copy(document, new Selection(0, document.length()));
  }

  private String headerKey() {
    return Sections.at(document, 0).stories().get(Section.Place.HEADER);
  }

  private int end(String words) {
    assertTrue(document.text().contains(words), words);
    return document.text().indexOf(words) + words.length();
  }

  private TextStyle style(String words) {
    return document.styleAt(end(words) - 1);
  }

  private ParagraphStyle paragraph(String words) {
    return document.paragraphStyle(document.paragraphAt(end(words)));
  }

  private Judge save() throws IOException {
    var saved = new Judge(Samples.write(document, conversion));
    assertEquals(Set.of(), saved.faults());
    return saved;
  }

  private RichDocument reread() throws IOException {
    return Samples.read(Samples.write(document, new Conversion()));
  }

  private static String xml(Judge file, String part) {
    return new String(file.parts.get(part), StandardCharsets.UTF_8);
  }

  private static long count(Judge file, String element) {
    return Pattern.compile("<\\w+:" + element + "[ />]").matcher(xml(file, BODY)).results().count();
  }

  private static long partsIn(Judge file, String start) {
    return file.parts.keySet().stream().filter(it -> it.startsWith(start)).count();
  }
}
