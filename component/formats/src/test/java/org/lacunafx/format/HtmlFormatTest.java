package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;

class HtmlFormatTest {
  private static void check(String html, String expected) throws IOException {
    assertEquals(expected, Samples.show(DocumentFormats.HTML.parse(html)), html);
  }

  @Test
  void collapsesWhiteSpaceAsABrowserDoes() throws IOException {
    check(
        "<p> a \n <b> b </b> </p> <p></p><p><br></p><p>&nbsp;</p>c<br> d<br>",
        "a [bold: b]\n\n\nc\u2028d");
    check(
        "<pre>\n a\n\n</pre><p style='white-space:pre-wrap'>a  b</p>",
        "{codeBlock=true} a\n{codeBlock=true}\na  b");
  }

  @Test
  void followsTheCascade() throws IOException {
    check(
        "<style>/* } */ @media print{p{color:red}} p.a{font-weight:bold} .a{font-weight:400} p i{color:#f00}</style>"
            + "<p class=a>a<i style='font-weight:normal'>b</i></p>",
        "{attributes={html:class=a}}[bold: a][italic, #ff0000: b]");
    check(
        "<b style='font-weight:normal'><span style='font:italic 16px \"A;B\", serif'>a</span></b>",
        "[italic, A;B, 12.0pt: a]");
  }

  @Test
  void takesOnlyTheFragmentWithItsContext() throws IOException {
    check(
        "Version:0.9\n<html><body><i>no<!--StartFragment-->yes<!--EndFragment-->no</i>",
        "[italic: yes]");
  }

  @Test
  void cellsWithoutTheirTableAreStillATable() throws IOException {
    String excel =
        "\r\n <col width=64 span=2 style='width:48pt'>\r\n <tr height=20>\r\n  <td>a</td>\r\n"
            + "  <td align=right>1</td>\r\n </tr>\r\n <tr>\r\n  <td colspan=2>b</td>\r\n </tr>\r\n";
    for (String cells :
        List.of(
            excel,
            "<TD>a</TD><TD>b</TD>",
            "<!--StartFragment--><tr><th>a<tr><td>b<!--EndFragment-->",
            "<meta charset=utf-8><style>td{font-weight:bold}</style><tbody><tr><td>a</tbody>")) {
      check(cells, Samples.show(DocumentFormats.HTML.parse("<table>" + cells + "</table>")));
    }
    assertEquals(
        "a\t1\nb", DocumentFormats.PLAIN_TEXT.print(DocumentFormats.HTML.parse(excel)).strip());
    check("<!-- <tr> -->".repeat(20_000) + "<track>a", "a");
  }

  @Test
  void aSourcesInkAndPaperAreLeftToTheTheme() throws IOException {
    check(
        "<span style='color:rgb(0,0,0);background:#fff'>a</span><span style='color:#eee'>b</span>"
            + "<span style='color:white;background-color:navy'>c</span>",
        "ab[#ffffff, on #000080: c]");
  }

  @Test
  void readsWordsParagraphsAsLists() throws IOException {
    check(
        "<p style='mso-list:l0 level2 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>iv.<span>&nbsp;</span></span><![endif]>a</p>",
        "{listItem=LOWER_ROMAN/1 from 4}a");
  }

  @Test
  void aLabelOfWordsThatSaysMoreThanItsMarkerIsReported() throws IOException {
    var conversion = new Conversion();
    DocumentFormats.HTML.parse(
        "<p style='mso-list:l0 level2 lfo1'><span style='mso-list:Ignore'>2.3</span>a</p>",
        conversion);
    assertEquals(
        List.of("List labels such as 1.1 or Article 1 were read as plain numbers or bullets."),
        conversion.losses());
  }

  @Test
  void theLostAttributesOfListsCellsAndPicturesAreReported() throws IOException {
    Map<String, String> lost =
        Map.of(
            "<ol reversed><li>a<li>b</ol>", "reversed",
            "<table><tr><td title=t>a</table>", "title",
            "<img srcset='a.png 2x' title=kept src=b.png>", "srcset");
    for (var page : lost.entrySet()) {
      var conversion = new Conversion();
      DocumentFormats.HTML.parse(page.getKey(), conversion);
      assertEquals(
          List.of("Some attributes were left out: " + page.getValue() + "."), conversion.losses());
    }
  }

  @Test
  void aTableInsideATableStaysOne() throws IOException {
    var conversion = new Conversion();
    var document =
        DocumentFormats.HTML.parse(
            "<table><tr><td>a<table><tr><td>b<td>c</table><td>d</table>", conversion);
    assertEquals("a b c\td", DocumentFormats.PLAIN_TEXT.print(document));
    assertEquals(2, Table.at(document, 1, 1).orElseThrow().columnCount());
    assertEquals(List.of(), conversion.losses());
  }

  @Test
  void noScriptPassesEitherWay() throws IOException {
    check(
        "<script>x()</script><a onclick='x()' href=' JaVa&#9;Script:x()'>a</a><img src='javascript:x()' alt=b>",
        "ab");
    var document = RichDocument.of("<a>b");
    document.restyle(
        0, 3, it -> it.withLink("\u0001javascript:x()").withFontFamily("x';color:red;\"><script>"));
    document.restyle(3, 4, it -> it.withLink("a\" onclick=\"x()"));
    var page = Jsoup.parse(DocumentFormats.HTML.print(document));
    assertEquals(List.of("a\" onclick=\"x()"), page.select("a").eachAttr("href"));
    assertTrue(
        page.select("script, [onclick]").isEmpty()
            && !page.select("span").attr("style").contains(";"));
    assertEquals("<a>b", page.body().text());
  }

  @Test
  void fetchesPicturesOnlyThroughALoader() throws IOException {
    String html = "<img src='a.png' alt='A' width=10>";
    assertEquals(
        Optional.of(Picture.linked("a.png").withAltText("A")),
        DocumentFormats.HTML.parse(html).embedAt(0));
    var loading = new Conversion().setPictureLoader(url -> Optional.of(Samples.DOT.bytes()));
    assertEquals(
        Optional.of(
            Picture.of(Samples.DOT).withLocation("a.png").withSize(10, 10).withAltText("A")),
        DocumentFormats.HTML.parse(html, loading).embedAt(0));
  }

  @Test
  void honoursADeclaredEncoding() throws IOException {
    byte[] bytes = "<meta charset=windows-1250><p>Łódź".getBytes("windows-1250");
    assertEquals(
        "Łódź",
        DocumentFormats.HTML.read(new ByteArrayInputStream(bytes), new Conversion()).text());
  }

  @Test
  void writesSemanticElements() throws IOException {
    String html =
        DocumentFormats.HTML.print(
            DocumentFormats.MARKDOWN.parse("# T\n\n- **a** *b*\n  1. [c](d)"));
    assertTrue(
        html.contains(
            "<h1>T</h1>\n<ul>\n<li><strong>a</strong> <em>b</em>\n<ol>\n<li><a href=\"d\">c</a></li>\n</ol>\n</li>\n</ul>"),
        html);
  }

  @Test
  void limitsAreNamed() throws IOException {
    assertEquals("x", DocumentFormats.HTML.parse("<div>".repeat(990) + "x").text());
    assertTrue(
        assertThrows(
                FormatException.class, () -> DocumentFormats.HTML.parse("<div>".repeat(50_000)))
            .getMessage()
            .contains("1,000 levels"));
    String wide = "<table>" + "<tr><td colspan=1000>".repeat(1001);
    assertTrue(
        assertThrows(FormatException.class, () -> DocumentFormats.HTML.parse(wide))
            .getMessage()
            .contains("1,000,000 cells"));
  }
}
