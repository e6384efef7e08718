package org.lacunafx.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RichDocumentTest {
  @Test
  void theFixedNamesWork() {
    RichDocument document = RichDocument.of("Hello");
    assertFalse(document.history().canUndo());
    var position = document.track(3);
    document.restyle(0, 5, style -> style.withBold(true));
    document.replace(5, 5, " world");
    assertTrue(document.styleAt(10).bold());
    assertEquals(2, document.replaceAll(Pattern.compile("o"), "0"));
    document.replace(0, 0, "¡");
    assertEquals("¡Hell0 w0rld", document.text());
    assertEquals(4, position.offset());
  }

  @Test
  void typingBesideAPictureOrALinkIsPlain() {
    var document = RichDocument.of("ab");
    document.restyle(0, 2, style -> style.withLink("https://example.org"));
    document.replace(2, 2, HorizontalRule.INSTANCE);
    assertEquals(TextStyle.PLAIN, document.insertionStyle(3, 3));
    assertEquals(TextStyle.PLAIN, document.insertionStyle(0, 0));
    assertEquals(TextStyle.PLAIN, document.insertionStyle(2, 2));
    assertTrue(document.insertionStyle(1, 1).link().isPresent());
  }

  @Test
  void stylesRefuseBadValuesAndExcludeTheirOpposites() {
    assertThrows(IllegalArgumentException.class, () -> TextStyle.PLAIN.withFontSize(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> ParagraphStyle.BODY.withHeading(7));
    assertFalse(TextStyle.PLAIN.withSubscript(true).withSuperscript(true).subscript());
    assertEquals(
        ParagraphStyle.BODY,
        ParagraphStyle.BODY.withCodeLanguage("c").withHeading(1).withHeading(0));
    assertEquals("#00ff7f", Rgb.parse("#00FF7F").toString());
  }

  @Test
  void listNumbersAreComputed() {
    var one = ListItem.of(ListMarker.DECIMAL);
    var items =
        Arrays.asList(
            one,
            one.withDepth(1),
            one.withDepth(1),
            one,
            one.withDepth(1),
            one.withStart(9),
            null,
            one,
            null,
            one);
    var document = RichDocument.of("\n".repeat(items.size() - 1));
    for (int i = 0; i < items.size(); i++) {
      var style = ParagraphStyle.BODY.withListItem(items.get(i)).withIndent(i == 6 ? 1 : 0);
      document.restyleParagraphs(i, i + 1, old -> style);
    }
    var numbers = new ListNumbers(document);
    assertEquals(10, new ListNumbers(document).numberOf(7));
    assertEquals(
        List.of(1, 1, 2, 2, 1, 9, 0, 10, 0, 1),
        IntStream.range(0, items.size()).map(numbers::numberOf).boxed().toList());
    assertEquals("ab", ListMarker.LOWER_ALPHA.format(28));
    assertEquals("MCMXCIV", ListMarker.UPPER_ROMAN.format(1994));
  }

  @Test
  void aPictureIsJudgedByItsHeader() {
    var png = ByteBuffer.allocate(24).putInt(0, 0x89504E47).putInt(16, 640).putInt(20, 480);
    assertEquals(480, Picture.of(PictureData.of(png.array())).height());
    byte[] jpeg = HexFormat.of().parseHex("ffd8ffe000040000ffc0000b0800200030");
    assertEquals(48, PictureData.of(jpeg).width());
    var error =
        assertThrows(
            IllegalArgumentException.class, () -> PictureData.of(png.putInt(16, 300_000).array()));
    assertTrue(error.getMessage().contains("100,000,000"));
    assertThrows(IllegalArgumentException.class, () -> PictureData.of(Arrays.copyOf(jpeg, 10)));
  }
}
