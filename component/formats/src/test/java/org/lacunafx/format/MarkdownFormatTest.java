package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;

class MarkdownFormatTest {
  @Test
  void tidyMarkdownIsWrittenBackAsItWas() throws IOException {
    String markdown =
        """
        # Title

        Some **bold**, *italic*, ~~gone~~, `code` and [a link](https://example.org), in snake_case.

        - one
          - two
            1. three
        - four

          more

        3. third

        > quoted\\
        > lines

        - [x] done
        - [ ] not

        ```java
        int a;
        ```

        | a | b |
        | --- | --- |
        | c\\|d | e |

        ---
        """;
    var conversion = new Conversion();
    assertEquals(
        markdown,
        DocumentFormats.MARKDOWN.print(
            DocumentFormats.MARKDOWN.parse(markdown, conversion).snapshot(), conversion));
    assertEquals(List.of(), conversion.losses());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*a* <b> {c} \\d |e|",
        "1. a",
        "1)",
        "# a #",
        "- [ ] a",
        "    a  b ",
        "&amp;",
        "a\n\n===",
        "https://a.org www.a.org a@b.org",
        "![a](b)"
      })
  void textStaysText(String text) throws IOException {
    assertEquals(
        RichDocument.of(text).snapshot(),
        DocumentFormats.MARKDOWN
            .parse(DocumentFormats.MARKDOWN.print(RichDocument.of(text)))
            .snapshot());
  }

  @Test
  void aTableThatPipesCannotHoldIsWrittenAsHtml() throws IOException {
    var code = Fragment.of("a\n\n*b*", ParagraphStyle.BODY.withCodeBlock(true), TextStyle.PLAIN);
    var document =
        RichDocument.of(
            new TableBuilder()
                .columnWidths(List.of(50.0, 50.0))
                .cell(code, TableCell.PLAIN.withSpans(1, 2))
                .row()
                .cell("c")
                .cell("d")
                .build());
    assertEquals(
        document.snapshot(),
        DocumentFormats.MARKDOWN.parse(DocumentFormats.MARKDOWN.print(document)).snapshot());
  }

  @Test
  void bareUrlsAreLinksAndScriptsAreNot() throws IOException {
    assertEquals(
        "[link https://a.org: https://a.org] b",
        Samples.show(DocumentFormats.MARKDOWN.parse("https://a.org [b](javascript:x())")));
  }

  @ParameterizedTest
  @ValueSource(strings = {">", "- ", "[", "*a "})
  void deepNestingIsReadOrRefusedButNeverOverflows(String opener) {
    try {
      assertTrue(
          DocumentFormats.MARKDOWN
              .parse(opener.repeat(20_000) + "x" + " a*".repeat(20_000))
              .text()
              .contains("x"));
    } catch (IOException refused) {
      assertTrue(refused.getMessage().contains("1,000 levels"), refused.getMessage());
    }
  }

  @Test
  void everyCommonMarkExampleKeepsItsTextAndComesBackTheSame() throws IOException {
    Path spec =
        Path.of(System.getProperty("lacuna.shared", "../shared"), "corpus/markdown/spec.json");
    assumeTrue(Files.exists(spec), "the shared folder has no CommonMark examples");
    var failures = new ArrayList<String>();
    int count = 0;
    try (var json = new JsonFactory().createParser(spec.toFile())) {
      String markdown = null;
      while (json.nextToken() != null) {
        if ("markdown".equals(json.getText()) && json.currentToken().name().equals("FIELD_NAME")) {
          markdown = json.nextTextValue();
        } else if ("html".equals(json.getText())
            && json.currentToken().name().equals("FIELD_NAME")) {
          failureOf(markdown, json.nextTextValue()).ifPresent(failures::add);
          count++;
        }
      }
    }
    assertEquals("", String.join("\n\n", failures));
    assertTrue(count > 600);
  }

  private static Optional<String> failureOf(String markdown, String html) throws IOException {
    RichDocument document = DocumentFormats.MARKDOWN.parse(markdown);
    String expected =
        Jsoup.parse("<body>" + html).body().wholeText().replaceAll("[\\s\\u00A0]", "");
    if (!document.text().replaceAll("[\\s\\u00A0\\u2028\\uFFFC]", "").equals(expected)) {
      return Optional.of(markdown + "lost text: " + document.text());
    }
    String written = DocumentFormats.MARKDOWN.print(document);
    String again = Samples.show(DocumentFormats.MARKDOWN.parse(written));
    UnaryOperator<String> withoutWidths = shown -> shown.replaceAll(" \\[[\\d., ]+]}", "}");
    return withoutWidths.apply(again).equals(withoutWidths.apply(Samples.show(document)))
        ? Optional.empty()
        : Optional.of(
            markdown
                + "was\n"
                + Samples.show(document)
                + "\nwritten as\n"
                + written
                + "became\n"
                + again);
  }
}
