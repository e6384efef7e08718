package org.lacunafx.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lacunafx.pdf.Exported.ofHtml;
import static org.lacunafx.pdf.Exported.ofMarkdown;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.taggedpdf.PDTableAttributeObject;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Border;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.Padding;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Placement;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Shape;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;

class StructureTest {
  private static final String MORE_THAN_A_PAGE = "Filler\n\n".repeat(45);

  private static int pageOf(PDDestination place) {
    return place == null ? 0 : ((PDPageDestination) place).retrievePageNumber() + 1;
  }

  private static List<String> linksIn(Exported file) throws IOException {
    List<String> links = new ArrayList<>();
    for (PDPage page : file.pdf.getPages()) {
      for (var annotation : page.getAnnotations()) {
        var link = (PDAnnotationLink) annotation;
        links.add(
            link.getAction() instanceof PDActionURI outer
                ? outer.getURI()
                : "page " + pageOf(link.getDestination()));
      }
    }
    return links;
  }

  private static String outline(PDOutlineNode node) throws IOException {
    List<String> items = new ArrayList<>();
    for (PDOutlineItem item : node.children()) {
      items.add(item.getTitle() + "@" + pageOf(item.getDestination()) + outline(item));
    }
    return items.isEmpty() ? "" : items.toString();
  }

  @Test
  void blocksAreTaggedAsTheyNest() throws IOException {
    assertEquals(
        "H1(Title) P(One two) BlockQuote(H3(Said))"
            + " L(LI(Lbl(1.) LBody(P(a) L(LI(Lbl(•) LBody(P(b)))) P(more))) LI(Lbl(2.) LBody(P(c))))"
            + " L(LI(Lbl(☑) LBody(P(done))))",
        ofMarkdown(
                "# Title\nOne **two**\n> ### Said\n\n1. a\n   - b\n\n   more\n2. c\n\n- [x] done")
            .tags());
  }

  @Test
  void aTableHasItsHeadersSpansAndEmptyCells() throws IOException {
    Exported file = ofHtml("<table><tr><th colspan=2>H<tr><td>a<td></table>");
    assertEquals("Table(TR(TH(P(H))) TR(TD(P(a)) TD()))", file.tags());
    PDStructureElement cell = file.root();
    for (int depth = 0; depth < 3; depth++) {
      cell = (PDStructureElement) cell.getKids().get(0);
    }
    assertEquals(2, ((PDTableAttributeObject) cell.getAttributes().getObject(0)).getColSpan());
  }

  @Test
  void aRowThatSplitsIsReadCellByCellAndItsHeaderOnce() throws IOException {
    String words = "word ".repeat(700).strip();
    Exported file =
        ofHtml("<table><tr><th>A<th>B<tr><td>a<td>b<tr><td>" + words + "<td>end</table>");
    assertTrue(file.pdf.getNumberOfPages() > 1);
    assertEquals(
        "Table(TR(TH(P(A)) TH(P(B))) TR(TD(P(a)) TD(P(b))) TR(TD(P(" + words + ")) TD(P(end))))",
        file.tags());
    assertEquals("AB", file.artifacts(1));
  }

  @Test
  void aHeaderIsAnArtifact() throws IOException {
    RichDocument document = RichDocument.of("Body");
    String key = Sections.storyKey("top");
    document.setStory(key, Fragment.of("Letterhead", ParagraphStyle.BODY, TextStyle.PLAIN));
    Sections.change(document, 0, it -> it.withStory(Section.Place.HEADER, key));
    Exported file = new Exported(document);
    assertEquals("P(Body)", file.tags());
    assertEquals("Letterhead", file.artifacts(0));
  }

  @Test
  void everyPageKnowsHowManyThereAre() throws IOException {
    RichDocument document = RichDocument.of("a\nb\nc");
    document.restyleParagraphs(1, 3, it -> it.with(Setting.PAGE_BREAK_BEFORE, true));
    RichDocument footer = RichDocument.of("9 of 9");
    footer.restyle(0, 1, it -> it.with(Setting.PAGE_FIELD, Setting.PageField.PAGE));
    footer.restyle(5, 6, it -> it.with(Setting.PAGE_FIELD, Setting.PageField.PAGES));
    document.setStory(Sections.storyKey("foot"), footer.snapshot());
    Sections.change(
        document, 0, it -> it.withStory(Section.Place.FOOTER, Sections.storyKey("foot")));
    Exported file = new Exported(document);
    for (int page = 0; page < 3; page++) {
      assertEquals(page + 1 + " of 3", file.artifacts(page));
    }
  }

  @ParameterizedTest
  @EnumSource(Placement.Wrap.class)
  void aTextBoxIsReadWhereItIsAnchored(Placement.Wrap wrap) throws IOException {
    RichDocument document = RichDocument.of("One\nTwo");
    String key = Shape.storyKey("box");
    var axis = new Placement.Axis(Placement.Base.PAGE, Alignment.START, 300);
    TextStyle box =
        TextStyle.PLAIN
            .withEmbed(new OpaqueEmbed("app", "", "text box", ""))
            .with(Setting.SHAPE, new Shape(100, 50, null, Border.NONE, Padding.NONE, key))
            .with(Setting.PLACEMENT, new Placement(axis, axis, wrap, 0));
    document.replace(2, 2, Fragment.of(String.valueOf(Embed.CHARACTER), ParagraphStyle.BODY, box));
    document.setStory(key, Fragment.of("Aside", ParagraphStyle.BODY, TextStyle.PLAIN));
    assertEquals("P(OnDiv(P(Aside))e) P(Two)", new Exported(document).tags());
  }

  @Test
  void aNoteIsReadAfterItsMarkWhichLinksToIt() throws IOException {
    Exported file = ofMarkdown("Fact[^a] more.\n\nNext\n\n[^a]: Source");
    assertEquals("P(FactReference(Link(1)) Note(Lbl(1) P(Source)) more.) P(Next)", file.tags());
    assertEquals(List.of("page 1"), linksIn(file));
  }

  @Test
  void aNoteThatGoesOnInAWiderSectionIsReadInOrder() throws IOException {
    List<String> lines = IntStream.range(0, 90).mapToObj(it -> "Line " + it).toList();
    RichDocument document = RichDocument.of("a\nb");
    document.replace(
        1,
        1,
        new Footnote(
            "n", Fragment.of(String.join("\n", lines), ParagraphStyle.BODY, TextStyle.PLAIN)));
    document.restyleParagraphs(
        0, 1, it -> it.with(Setting.SECTION, Section.A4.withPaper(400, 800)));
    Exported file = new Exported(document);
    assertTrue(file.pdf.getPage(1).getMediaBox().getWidth() > 400);
    assertEquals(
        "P(aReference(Link(1)) Note(Lbl(1) P(" + String.join(") P(", lines) + "))) P(b)",
        file.tags());
  }

  @Test
  void endnotesAreReadLast() throws IOException {
    RichDocument document = RichDocument.of("a\nb");
    for (String words : List.of("second", "first\nmore")) {
      var note = new Footnote(words, Fragment.of(words, ParagraphStyle.BODY, TextStyle.PLAIN));
      document.replace(1, 1, note.withEndnote(true));
    }
    document.restyleParagraphs(1, 2, it -> it.with(Setting.PAGE_BREAK_BEFORE, true));
    Exported file = new Exported(document);
    assertEquals(
        "P(aReference(Link(i)) Reference(Link(ii))) P(b) Note(P(i first) P(more)) Note(P(ii second))",
        file.tags());
    assertEquals(List.of("page 2", "page 2"), linksIn(file));
  }

  @Test
  void aBookmarkInAnEmptyParagraphIsALinksTarget() throws IOException {
    RichDocument document = Exported.styled("Go", TextStyle.PLAIN.withLink("#a%20b"));
    document.replace(2, 2, Fragment.of("\n\nEnd", ParagraphStyle.BODY, TextStyle.PLAIN));
    document.restyleParagraphs(
        1,
        2,
        it ->
            it.with(Setting.PAGE_BREAK_BEFORE, true)
                .withAttribute(Attributes.bookmark("a b", Attributes.Role.POINT), ""));
    assertEquals(List.of("page 2"), linksIn(new Exported(document)));
  }

  @Test
  void linksLeadOutAndToLaterPages() throws IOException {
    Exported file =
        ofMarkdown(
            "[a **b**](<https://example.org/ü x>) [c](#the-end) [d](#gone)\n\n"
                + MORE_THAN_A_PAGE
                + "# The end\n[up](#)");
    assertEquals(
        List.of("https://example.org/%C3%BC%20x", "page 2", "page 0", "page 1"), linksIn(file));
    assertTrue(file.tags().startsWith("P(Link(a b) Link(c) Link(d))"), file.tags());
    assertEquals(
        List.of("Links to places that are not in the document lead nowhere in PDF."), file.losses);
  }

  @Test
  void aScriptLinkIsOnlyText() throws IOException {
    var file = new Exported(Exported.styled("Go", TextStyle.PLAIN.withLink(" Java\tScript:go()")));
    assertEquals(List.of(), linksIn(file));
    assertEquals("P(Go)", file.tags());
    assertEquals(
        List.of("Links that would run a script were removed; their text is kept."), file.losses);
  }

  @Test
  void headingsMakeTheOutline() throws IOException {
    Exported file =
        ofMarkdown("## Zero\n# One\n### Deep (1)\n" + MORE_THAN_A_PAGE + "## Två\n#\n# 三");
    assertEquals(
        "[Zero@1, One@1[Deep (1)@1, Två@2], 三@2]",
        outline(file.pdf.getDocumentCatalog().getDocumentOutline()));
  }
}
