package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.RichDocument;

/** The examples of CommonMark's specification, judged by the HTML that commonmark-java makes. */
class CommonMarkExamplesTest {
  private record Example(int number, String markdown, String html) {}

  private static final List<Extension> GITHUB =
      List.of(
          TablesExtension.create(), StrikethroughExtension.create(), AutolinkExtension.create());

  private static List<Example> examples() throws IOException {
    Path spec =
        Path.of(System.getProperty("lacuna.shared", "../shared"), "corpus/markdown/spec.json");
    assumeTrue(Files.exists(spec), "the shared folder has no CommonMark examples");
    var examples = new ArrayList<Example>();
    try (var json = new JsonFactory().createParser(spec.toFile())) {
      String markdown = null;
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.FIELD_NAME && json.getText().equals("markdown")) {
          markdown = json.nextTextValue();
        } else if (json.currentToken() == JsonToken.FIELD_NAME && json.getText().equals("html")) {
          examples.add(new Example(examples.size() + 1, markdown, json.nextTextValue()));
        }
      }
    }
    assertEquals(652, examples.size());
    return examples;
  }

  private static String print(RichDocument document, Conversion conversion) throws IOException {
    return DocumentFormats.MARKDOWN.print(document.snapshot(), conversion.setKeepsScripts(true));
  }

  /** A line ending inside a paragraph means a space. */
  private static String meaningOf(String markdown) {
    var renderer = HtmlRenderer.builder().extensions(GITHUB).softbreak(" ").build();
    return renderer.render(Parser.builder().extensions(GITHUB).build().parse(markdown));
  }

  @Test
  void eachKeepsItsText() throws IOException {
    for (Example example : examples()) {
      var page = Jsoup.parse("<body>" + example.html);
      var shown =
          Jsoup.parse(DocumentFormats.HTML.print(DocumentFormats.MARKDOWN.parse(example.markdown)));
      shown.select("[data-lacuna-label=picture]").remove();
      assertEquals(
          page.body().wholeText().replaceAll("[\\s\\u00A0]", ""),
          shown.body().wholeText().replaceAll("[\\s\\u00A0]", ""),
          example.markdown);
    }
  }

  @Test
  void withTheOriginSetAsideEachMeansTheSame() throws IOException {
    var changed = new TreeMap<Integer, String>();
    for (Example example : examples()) {
      RichDocument document = DocumentFormats.MARKDOWN.parse(example.markdown);
      document.setOrigin(null);
      var conversion = new Conversion();
      String written = print(document, conversion);
      assertEquals(List.of(), conversion.losses(), example.markdown);
      if (!meaningOf(written).equals(meaningOf(example.markdown))) {
        changed.put(example.number, "\n" + example.markdown + "~~~\n" + written);
      }
    }
    // Example 39 has line feeds inside a paragraph, which become spaces.
    assertEquals(Set.of(39), changed.keySet(), changed.toString());
  }

  @Test
  void aParagraphAddedAboveLeavesEachAsItWas() throws IOException {
    var changed = new TreeMap<Integer, String>();
    for (Example example : examples()) {
      RichDocument document = DocumentFormats.MARKDOWN.parse("Top\n\n# Start\n" + example.markdown);
      document.replace(3, 3, "\nNew");
      var conversion = new Conversion();
      String written = print(document, conversion);
      if (!written.equals("Top\n\nNew\n\n# Start\n" + example.markdown)
          || !conversion.losses().isEmpty()) {
        changed.put(
            example.number, "\n" + example.markdown + "~~~\n" + written + conversion.losses());
      }
    }
    assertEquals(Map.of(), changed);
  }
}
