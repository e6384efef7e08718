package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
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
}
