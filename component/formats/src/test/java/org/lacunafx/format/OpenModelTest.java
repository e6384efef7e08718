package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Container;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.FragmentBuilder;

/** Attributes, nesting, footnotes and kept source, through each format. */
class OpenModelTest {
  private static final String MARKDOWN =
      """
      ---
      title: Notes
      ---

      # <a id="top"></a>Title

      A claim[^why] with $x_1$, a [link](#top "Up") and ![a map](map.png "The route").

      > Outer
      >
      > > - inner

      > Another

      > [!TIP]
      > A callout.

      1. loose

         | a | b |
         | --- | --- |
         | c | d |

      2. ```sh
         ls
         ```

      1) touching
      2) - both

      ```sh
      one
      ```

      ```sh
      two
      ```

      [^why]: Because *it* was measured.[^how]

          Twice.

      [^how]: With a ruler.
      """;

  private final Conversion conversion = new Conversion();

  private static RichDocument everything() throws IOException {
    RichDocument document = DocumentFormats.MARKDOWN.parse(MARKDOWN);
    document.setOrigin(null);
    return document;
  }

  private static String body(RichDocument document) throws IOException {
    return DocumentFormats.HTML.print(document).replaceAll("(?s).*<body>\n|</body>.*", "");
  }

  @Test
  void markdownHoldsItWithNoOrigin() throws IOException {
    assertEquals(MARKDOWN, DocumentFormats.MARKDOWN.print(everything().snapshot(), conversion));
    assertEquals(List.of(), conversion.losses());
  }

  @Test
  void theNativeFormatAndHtmlHoldItAndAnApplicationsOwnData() throws IOException {
    RichDocument document = everything();
    int at = document.text().indexOf("claim");
    document.restyle(
        at,
        at + 20,
        it -> it.withAttribute("app:Id", "7 \"&=%\n").withAttribute("html:onclick", "x()"));
    document.restyleParagraphs(
        2,
        3,
        it ->
            it.withAttribute("app:kind", "")
                .withContainers(List.of(Container.block("Aside").withAttribute("app:a", "b"))));
    document.restyleParagraphs(0, document.paragraphCount(), OpenModelTest::withWidthsInPercent);
    for (TextFormat format : List.of(DocumentFormats.LACUNA, DocumentFormats.HTML)) {
      String text = format.print(document.snapshot(), conversion);
      assertEquals(Samples.show(document), Samples.show(format.parse(text)));
      assertEquals(
          document.embedAt(document.text().indexOf("claim") + 5),
          format.parse(text).embedAt(document.text().indexOf("claim") + 5));
    }
    assertEquals(List.of(), Jsoup.parse(DocumentFormats.HTML.print(document)).select("[onclick]"));
    assertEquals(List.of(), conversion.losses());
  }

  private static ParagraphStyle withWidthsInPercent(ParagraphStyle style) {
    return style.withCell(
        style
            .cell()
            .map(it -> it.columnWidths().isEmpty() ? it : it.withColumnWidths(List.of(50.0, 50.0)))
            .orElse(null));
  }

  @Test
  void flatFormatsKeepAllTheTextAndReportTheRest() throws IOException {
    assertEquals(
        """

        Title
        A claim[1] with $x_1$, a link and a map.
        Outer
        - inner
        Another
        A callout.
        1. loose
        a\tb
        c\td
        2. ls
        1. touching
            - both
        one
        two
        ---
        [1] Because it was measured.[2]
        Twice.
        [2] With a ruler.""",
        DocumentFormats.PLAIN_TEXT.print(everything()));
    String rtf = DocumentFormats.RTF.print(everything().snapshot(), conversion);
    assertEquals(
        DocumentFormats.PLAIN_TEXT
            .print(everything())
            .replace("[2]\nTwice.\n[2] With a ruler.", " (With a ruler.)\nTwice."),
        DocumentFormats.PLAIN_TEXT.print(DocumentFormats.RTF.parse(rtf)));
    assertEquals(
        List.of(
            "Pictures that",
            "The languages",
            "Callouts, and",
            "The spacing",
            "The titles",
            "Formulas, raw",
            "A footnote"),
        conversion.losses().stream().map(it -> it.replaceAll("^(\\S+ \\S+).*", "$1")).toList());
  }

  @Test
  void everyWriterTakesAnyPathOfContainers() throws IOException {
    List<Container> kinds =
        List.of(
            Container.QUOTE,
            Container.QUOTE.opening(),
            Container.INDENT,
            Container.INDENT,
            Container.block("note"),
            Container.item(ListItem.of(ListMarker.DECIMAL)),
            Container.item(ListItem.of(ListMarker.BULLET).withLoose(true)),
            Container.item(ListItem.of(ListMarker.CHECK_BOX)),
            Container.cell(TableCell.PLAIN),
            Container.cell(TableCell.CONTINUED));
    for (int seed = 0; seed < Integer.getInteger("fuzz.rounds", 150); seed++) {
      var random = new Random(seed);
      var content =
          new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN).append("w", TextStyle.PLAIN);
      List<Container> path = List.of();
      for (int at = 0; at < 8; at++) {
        path =
            new ArrayList<>(
                path.stream().limit(random.nextInt(4)).map(Container::continued).toList());
        for (int more = random.nextInt(3); more > 0; more--) {
          path.add(kinds.get(random.nextInt(kinds.size())));
        }
        content
            .newParagraph(
                ParagraphStyle.BODY.withContainers(path).withCodeBlock(random.nextInt(6) == 0))
            .append("w" + "abcdefgh".charAt(at), TextStyle.PLAIN);
      }
      RichDocument document =
          RichDocument.of(
              content.newParagraph(ParagraphStyle.BODY).append("w", TextStyle.PLAIN).build());
      for (TextFormat format :
          List.of(
              DocumentFormats.LACUNA,
              DocumentFormats.HTML,
              DocumentFormats.MARKDOWN,
              DocumentFormats.RTF,
              DocumentFormats.PLAIN_TEXT)) {
        var report = new Conversion();
        String text = format.print(document.snapshot(), report);
        RichDocument reread = format.parse(text);
        String story = "seed " + seed + ":\n" + Samples.show(document) + "\n" + text;
        assertEquals("wwawbwcwdwewfwgwhw", reread.text().replaceAll("[^wa-h]", ""), story);
        if (report.losses().isEmpty()) {
          assertEquals(spacedAlike(body(document)), spacedAlike(body(reread)), story);
        }
      }
    }
  }

  /** In Markdown one loose item makes a list loose, and a list of one paragraph cannot be. */
  private static String spacedAlike(String html) {
    return html.replaceAll(" data-lacuna-loose=\"\\w+\"|</?p>|\n", "");
  }

  @Test
  void htmlKeepsIdsClassesLanguagesAndData() throws IOException {
    String html =
        """
        <section class="a" id="s">
        <h2 lang="de" id="b">T</h2>
        <p class="c d" data-e="f"><span class="g">h<strong>i</strong></span> <a href="#b" title="j" class="k">l</a></p>
        <ul class="m">
        <li data-n="">o</li>
        </ul>
        <blockquote class="p">
        <pre class="q"><code class="language-c">r
        </code></pre>
        </blockquote>
        </section>
        """;
    assertEquals(html, body(DocumentFormats.HTML.parse(html)));
    var page =
        Jsoup.parse(
            DocumentFormats.HTML.print(
                DocumentFormats.HTML.parse(
                    "<html lang=fr><body class=z><table id=a><tr class=b><td lang=c>d<a name=e></a>f<td><p class=MsoNormal>g")));
    assertEquals("df", page.select("html[lang=fr] > body.z > table#a tr.b > td[lang=c]").text());
    assertEquals("f", page.select("#e").text());
    assertEquals(List.of(), page.select(".MsoNormal"));
  }

  @Test
  void readsOtherProgramsFootnotesAndKeepsWhatItCannotModel() throws IOException {
    RichDocument document =
        DocumentFormats.HTML.parse(
            "<p>a<sup><a href='#fn' data-footnote-ref>1</a></sup><video src=b.mp4 onplay=x()>c</video></p>"
                + "<section class=footnotes><h2>Footnotes</h2><ol><li id=fn><p>d <a href='#r' data-footnote-backref>↩</a></p></li></ol></section>",
            conversion);
    assertEquals("a[1]c\n---\n[1] d", DocumentFormats.PLAIN_TEXT.print(document));
    assertTrue(body(document).contains("<video src=\"b.mp4\">c</video>"), body(document));
    assertEquals(List.of("Scripts and event handlers were removed."), conversion.losses());
  }

  @Test
  void htmlKeepsDetailsAndNamesWhatItDoesNotKeep() throws IOException {
    RichDocument document =
        DocumentFormats.HTML.parse(
            "<details><summary>a</summary><kbd>b</kbd> <abbr title=c>d</abbr></details>",
            conversion);
    assertEquals(
        "<details>\n<summary>\n<p>a</p>\n</summary>\n<p><code>b</code> d</p>\n</details>\n",
        body(document));
    assertEquals(
        List.of(
            "Some elements were read only for their content and look: abbr, kbd.",
            "Some attributes were left out: title."),
        conversion.losses());
  }
}
