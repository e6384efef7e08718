package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Border;
import org.lacunafx.document.Container;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.document.TrackedChange;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.format.TextFormat;
import org.lacunafx.format.support.CellBorders;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.format.support.Outline;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordParagraph;
import org.lacunafx.format.word.WordTable;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Snapshot;

/** What a Word file holds, on its way through RTF, HTML, Markdown and plain text. */
class OtherFormatsTest {
  private final Conversion conversion = new Conversion();

  private static RichDocument contract() throws IOException {
    return Samples.read(Samples.contract());
  }

  private static TextFormat format(String extension) {
    return extension.equals("rtf") ? DocumentFormats.RTF : DocumentFormats.HTML;
  }

  @ParameterizedTest
  @ValueSource(strings = {"rtf", "html"})
  void theContractComesBack(String extension) throws IOException {
    assertComesBack(contract(), format(extension), "contract");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rtf", "html"})
  void sharedFilesComeBack(String extension) throws IOException {
    assertAll(
        Samples.shared().entrySet().stream()
            .map(
                file ->
                    () ->
                        assertComesBack(
                            Samples.read(file.getValue()), format(extension), file.getKey())));
  }

  @Test
  void theContractsReviewGoesThroughRtfAndBackIntoWord() throws IOException {
    assertReviewComesBack(contract(), "contract");
  }

  @Test
  void soDoesThatOfSharedFiles() throws IOException {
    for (var file : Samples.shared().entrySet()) {
      RichDocument document = Samples.read(file.getValue());
      if (document.review().hasChanges() || !document.review().comments().isEmpty()) {
        assertReviewComesBack(document, file.getKey());
      }
    }
  }

  private void assertReviewComesBack(RichDocument document, String name) throws IOException {
    RichDocument rtf = DocumentFormats.RTF.parse(DocumentFormats.RTF.print(document));
    assertEquals(reviewOf(document), reviewOf(rtf), name);
    assertEquals(reviewOf(document), reviewOf(Samples.read(Samples.write(rtf, conversion))), name);
  }

  /** RTF has times to the minute, and no languages for a change of formatting to be about. */
  private static List<String> reviewOf(RichDocument document) {
    return Stream.concat(
            document.review().changes().stream()
                .filter(it -> it.kind() != TrackedChange.Kind.FORMATTING)
                .map(
                    it ->
                        List.of(
                            it.kind(),
                            it.isMove(),
                            it.revision().author(),
                            Optional.ofNullable(it.revision().time())
                                .map(time -> time.getEpochSecond() / 60),
                            it.text())),
            document.review().comments().stream()
                .map(
                    it ->
                        List.of(
                            document.text(it.from(), it.to()),
                            it.entries().stream()
                                .map(entry -> entry.author() + ": " + entry.text())
                                .toList())))
        .map(Object::toString)
        .sorted()
        .toList();
  }

  @Test
  void rtfReportsOnlyWhatItLacks() throws IOException {
    DocumentFormats.RTF.print(contract().snapshot(), conversion);
    assertEquals(
        List.of("Charts, shapes,", "Content controls,", "Hidden text", "Some of", "Every header"),
        kindsOfLoss());
  }

  /** Returns how each loss starts, but for what stays behind in the origin. */
  private List<String> kindsOfLoss() {
    return conversion.losses().stream()
        .filter(it -> !it.contains("original file"))
        .map(it -> it.replaceAll("^(\\S+ \\S+).*", "$1"))
        .toList();
  }

  @Test
  void fieldsGoThroughRtfAndBackIntoWord() throws IOException {
    String rtf = DocumentFormats.RTF.print(contract());
    byte[] docx = Samples.write(DocumentFormats.RTF.parse(rtf), conversion);
    assertEquals(List.of(), conversion.losses());
    String again = DocumentFormats.RTF.print(Samples.read(docx));
    for (String text : List.of(rtf, again)) {
      assertEquals(
          List.of(
              "TOC",
              "HYPERLINK",
              "PAGEREF",
              "HYPERLINK",
              "FORMCHECKBOX",
              "FORMDROPDOWN",
              "FORMCHECKBOX",
              "PAGE"),
          Pattern.compile("fldinst (\\w+)")
              .matcher(text)
              .results()
              .map(it -> it.group(1))
              .toList());
    }
  }

  @Test
  void markdownHasTheLabelsNotesAndHeaders() throws IOException {
    String markdown = DocumentFormats.MARKDOWN.print(contract().snapshot(), conversion);
    assertEquals(
        List.of(
            "[Contents entry\t1](#scope)",
            "# <a id=\"scope\"></a>Article 1 Scope",
            "1.1 The Suplier delivers *promptly*[^1].",
            "(a) A fee of ninety is due[^2]",
            "# Article 2 Prices",
            "I) First point",
            "II) Second point",
            "I) Afresh",
            "The letterhead",
            "Page 1",
            "[^1]: Within ten days.",
            "[^2]: Taxes are extra."),
        markdown
            .lines()
            .filter(it -> it.matches("(\\[|.*Article|1\\.1|\\(a|I+\\)|The|Page).*"))
            .toList());
    assertTrue(
        kindsOfLoss()
            .containsAll(
                List.of(
                    "The names",
                    "Page sizes,",
                    "Borders and",
                    "Tab stops",
                    "Numbers such",
                    "Endnotes become",
                    "Some bookmarks",
                    "Check boxes",
                    "The widths,",
                    "The crops",
                    "Headers and")));
    assertFalse(
        kindsOfLoss().contains("Attributes such") || kindsOfLoss().contains("The document's"));
  }

  @Test
  void plainTextHasThemToo() throws IOException {
    String text = DocumentFormats.PLAIN_TEXT.print(contract().snapshot(), conversion);
    assertEquals(
        List.of(
            "Article 1 Scope",
            "    1.1 The Suplier delivers promptly[1].",
            "        (a) A fee of ninety is due[i]"),
        text.lines().skip(3).limit(3).toList());
    assertTrue(
        text.endsWith(
            "---\nThe letterhead\nPage 1\n---\n[1] Within ten days.\n[i] Taxes are extra."),
        text);
    assertFalse(kindsOfLoss().contains("The document's"));
  }

  private static void assertComesBack(RichDocument document, TextFormat format, String name)
      throws IOException {
    var report = new Conversion();
    RichDocument reread = format.parse(format.print(document.snapshot(), report));
    var back = KeptSource.without(reread.snapshot(), "", new Conversion());
    if (report.losses().stream()
        .anyMatch(it -> it.matches(".*(only links|GIF and BMP|empty paragraph|shares its).*"))) {
      return; // These change the text, and say so.
    }
    var known = KeptSource.without(document.snapshot(), "", new Conversion());
    List<String> expected = describe(known);
    List<String> actual = describe(back);
    for (int at = 0; at < expected.size(); at++) {
      assertEquals(expected.get(at), at < actual.size() ? actual.get(at) : null, name);
    }
    // Word cannot end a text with a table.
    assertTrue(actual.size() <= expected.size() + 1, name);
    for (NamedStyle style : new NamedStyles(known.stories()).all()) {
      assertEquals(
          describe(style),
          new NamedStyles(back.stories())
              .find(style.name())
              .map(OtherFormatsTest::describe)
              .orElse(
                  describe(style).replace(style.name(), isUsual(style) ? style.name() : "none")),
          name);
    }
  }

  /** Such a style may turn out to be just what Lacuna writes anyway. */
  private static boolean isUsual(NamedStyle style) {
    return style.name().equals(WordDefaults.CODE_STYLE)
        || WordDefaults.all().stream().anyMatch(it -> it.name().equals(style.name()));
  }

  private static String describe(NamedStyle style) {
    ParagraphStyle layout = style.paragraph();
    return Arrays.asList(
            style.name(),
            style.basedOn(),
            style.listed(),
            layout == null ? "" : layoutOf(layout),
            lookOf(
                style.text(),
                layout == null ? ParagraphStyle.BODY : layout,
                new NamedStyles(Map.of())))
        .toString();
  }

  private static List<String> describe(Snapshot<ParagraphStyle, TextStyle> document) {
    var named = new NamedStyles(document.stories());
    List<String> lines =
        new ArrayList<>(List.of("even " + Setting.EVEN_HEADERS.in(document.properties())));
    for (Section section : Sections.all(document)) {
      lines.add(
          List.of(
                  section.width(),
                  section.height(),
                  section.margins(),
                  section.columns(),
                  section.columnGap(),
                  section.start(),
                  section.titlePage())
              .toString());
      section
          .stories()
          .forEach(
              (place, key) ->
                  lines.add(place + " " + describeStory(document.stories().get(key), named)));
    }
    lines.addAll(describeStory(document, named));
    return lines;
  }

  private static List<String> describeStory(
      Fragment<ParagraphStyle, TextStyle> story, NamedStyles named) {
    var numbers = new ListNumbers(story);
    var lines = new ArrayList<String>();
    var bookmarks = new HashSet<String>();
    for (var paragraph : story.paragraphs(0, story.length())) {
      var line =
          new StringBuilder(
              numbers.labelOf(paragraph.index()).filter(it -> !it.matches("[•◦▪]")).orElse(""));
      line.append(Outline.isRule(story, paragraph.index()) ? "" : layoutOf(paragraph.style()));
      Table.at(story, paragraph.index())
          .ifPresent(it -> line.append(cellOf(story, it, it.cellOf(paragraph.index()))));
      String last = "";
      for (int at = paragraph.start(); at < paragraph.end(); at++) {
        String look = lookOf(story.styleAt(at), paragraph.style(), named);
        line.append(
                Attributes.targets(story.styleAt(at).attributes()).stream()
                    .filter(bookmarks::add)
                    .sorted()
                    .collect(Collectors.joining()))
            .append(look.equals(last) ? "" : look)
            .append(story.charAt(at));
        last = look;
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static List<Object> layoutOf(ParagraphStyle style) {
    var usual = WordDefaults.of(style);
    var indents = Indents.of(style);
    return List.of(
        NamedStyles.nameOf(style),
        style.heading(),
        style.alignment(),
        style.listItem().map(ListItem::depth),
        Stream.of(indents.start(), indents.end(), indents.firstLine())
            .map(WordParagraph::twips)
            .toList(),
        style.spaceBefore().orElse(usual.spaceBefore()),
        style.spaceAfter().orElse(usual.spaceAfter()),
        style.lineSpacing().orElse(1),
        style.get(Setting.SHADE),
        linesOf(style.get(Setting.BORDERS).orElse(Map.of())),
        style.get(Setting.TAB_STOPS),
        style.get(Setting.CONTEXTUAL_SPACING),
        style.get(Setting.PAGE_BREAK_BEFORE),
        Sections.endedBy(style).isPresent());
  }

  private static List<Object> cellOf(
      Fragment<ParagraphStyle, TextStyle> story, Table table, Table.Cell cell) {
    Container own = table.containerOf(cell, story);
    return List.of(
        table.level(),
        cell.row(),
        cell.rowSpan(),
        cell.format().header(),
        cell.format().shade(),
        own.get(Setting.TABLE_STYLE).filter(it -> !it.equals("Normal Table")),
        own.get(Setting.TABLE_ALIGNMENT),
        linesOf(
            new CellBorders(
                    story, table, own.get(Setting.TABLE_BORDERS).orElse(WordTable.USUAL_BORDERS))
                .around(cell)));
  }

  /** RTF gives a width in twips, and black is the colour of text. */
  private static String linesOf(Map<Border.Side, Border> borders) {
    return WordTable.drawn(borders).entrySet().stream()
        .map(
            it ->
                List.of(
                    it.getKey(),
                    it.getValue().line(),
                    WordParagraph.twips(it.getValue().width()),
                    it.getValue().gap(),
                    Objects.requireNonNullElse(it.getValue().color(), Rgb.of(0))))
        .toList()
        .toString();
  }

  /**
   * Headings and header rows are bold anyway, and HTML leaves the colours of ink and paper to the
   * theme.
   */
  private static String lookOf(TextStyle style, ParagraphStyle around, NamedStyles named) {
    if (style.embed().orElse(null) instanceof Footnote note) {
      return note.isEndnote() + " " + describeStory(note.content(), named);
    }
    if (style.embed().isPresent()) {
      return style.embed().map(it -> it instanceof Picture picture ? picture.withTitle("") : it)
          + " "
          + style
              .get(Setting.CROP)
              .map(it -> Math.round(100 * (it.left() + it.top() + it.right() + it.bottom())));
    }
    var usual = WordDefaults.of(around);
    TextStyle inherited = named.of(around).text();
    return List.of(
            style.bold() || around.heading() > 0 || around.cell().isPresent(),
            style.italic(),
            style.underline() && style.link().isEmpty(),
            style.strikethrough(),
            style.superscript(),
            style.subscript(),
            style.link(),
            style.attribute(Attributes.LINK_TITLE),
            style.color().filter(it -> Math.abs(it.red() - it.blue()) > 24),
            style.highlight(),
            style.get(Setting.STYLE).filter(it -> style.link().isEmpty()),
            style.get(Setting.BREAK),
            style.get(Setting.CHOICES),
            style.fontSize().orElse(inherited.fontSize().orElse(usual.size())),
            style.fontFamily().or(inherited::fontFamily).orElse(usual.font()))
        .toString();
  }
}
