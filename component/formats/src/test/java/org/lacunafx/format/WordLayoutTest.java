package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Indents;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;

/** How a word processor's numbering and layout are written to HTML and Markdown. */
class WordLayoutTest {
  private static final Numbering CLAUSES =
      new Numbering(
          "clauses",
          "1",
          List.of(
              new Numbering.Level("decimal", "%1.", 1, false, 0, false, 20, -20),
              new Numbering.Level("lowerLetter", "'<%1%2>", 1, false, 1, false, 50, -30),
              new Numbering.Level("bullet", "➢", 1, false, 2, false, 70, -20)));

  private final Conversion conversion = new Conversion();

  /** Makes a paragraph for each depth, or a plain one for -1. */
  private static RichDocument clauses(int... depths) {
    RichDocument document = RichDocument.of("x\n".repeat(depths.length).strip());
    for (int at = 0; at < depths.length; at++) {
      int depth = depths[at];
      document.restyleParagraphs(at, at + 1, it -> depth < 0 ? it : CLAUSES.applyTo(it, depth));
    }
    return document;
  }

  private RichDocument throughHtml(RichDocument document) throws IOException {
    RichDocument back =
        DocumentFormats.HTML.parse(
            DocumentFormats.HTML.print(document.snapshot(), conversion), conversion);
    assertEquals(List.of(), conversion.losses());
    return back;
  }

  @Test
  void aParagraphShowsItsOwnLabelWhereItHangs() throws IOException {
    String css =
        Jsoup.parse(DocumentFormats.HTML.print(clauses(0, 1))).select("ol ol p").attr("style");
    assertEquals(
        "margin-block: 0; margin-left: -10pt; white-space: pre-wrap; text-indent: -30pt; display: list-item; list-style-position: inside; list-style-type: '\\27 \\3c 1a\\3e \\9 '; tab-size: 30pt",
        css);
  }

  @Test
  void numberingComesBackFromHtmlAndStillCounts() throws IOException {
    RichDocument document = clauses(0, 1, 2, -1, 1, 0, -1, 0, 0);
    document.restyleParagraphs(
        7, 8, it -> it.withListItem(it.listItem().orElseThrow().withStart(1)));
    document.restyleParagraphs(8, 9, it -> new Indents(110, 5, 0).applyTo(it));
    assertEquals(Samples.show(document), Samples.show(throughHtml(document)));
  }

  @Test
  void pagesStylesNotesAndBookmarksComeBackFromHtml() throws IOException {
    var words = Fragment.of("words", ParagraphStyle.BODY, TextStyle.PLAIN);
    RichDocument document = RichDocument.of("a\u2028b\uFFFC\uFFFC\nc");
    document.restyle(
        0, 1, it -> it.withAttribute(Attributes.bookmark("top \"<", Attributes.Role.RANGE), ""));
    document.restyle(1, 2, it -> it.with(Setting.BREAK, Setting.Break.PAGE));
    document.restyle(3, 4, it -> it.withEmbed(new Footnote("n", words).withEndnote(true)));
    document.restyle(
        4,
        5,
        it -> it.withEmbed(Picture.of(Samples.DOT)).with(Setting.CROP, new Crop(0.5, 0, 0, 0)));
    document.restyleParagraphs(
        0,
        1,
        it ->
            it.with(
                Setting.SECTION,
                Section.A4
                    .withColumns(2, 10)
                    .withStory(Section.Place.HEADER, Sections.storyKey("h"))));
    document.setStory(Sections.storyKey("h"), words);
    Sections.change(document, 1, it -> it.withPaper(612, 792));
    NamedStyles.declare(
        document, new NamedStyle("Loud", null, null, TextStyle.PLAIN.withBold(true), true));
    RichDocument back = throughHtml(document);
    assertEquals(Samples.show(document), Samples.show(back));
    assertEquals(document.stories(), back.stories());
    assertEquals(document.properties(), back.properties());
    var page = Jsoup.parse(DocumentFormats.HTML.print(document));
    assertEquals("words", page.select("body > header").text());
    assertEquals("a", page.getElementById("top \"<").nextElementSibling().text());
    assertEquals("columns: 2; column-gap: 10pt", page.selectFirst("div").attr("style"));
    assertEquals("i", page.select("[role=doc-noteref]").text());
  }

  @Test
  void markdownCountsWhatItCanAndSpellsOutTheRest() throws IOException {
    RichDocument back =
        DocumentFormats.MARKDOWN.parse(DocumentFormats.MARKDOWN.print(clauses(0, 1, 2, -1, 0)));
    assertEquals("1. x\n'<1a> x\n    - x\nx\n2. x", DocumentFormats.PLAIN_TEXT.print(back));
  }

  @Test
  void aStoryThatHasNoPlaceIsReported() throws IOException {
    RichDocument document = RichDocument.of("a");
    document.setStory("draft", Fragment.of("b", ParagraphStyle.BODY, TextStyle.PLAIN));
    assertEquals(document.stories(), throughHtml(document).stories());
    for (TextFormat format :
        List.of(DocumentFormats.RTF, DocumentFormats.MARKDOWN, DocumentFormats.PLAIN_TEXT)) {
      format.print(document.snapshot(), conversion);
    }
    HtmlFragments.print(document.snapshot(), conversion);
    assertEquals(4, conversion.losses().size());
  }
}
