package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.Table;

class RtfFormatTest {
  private static void check(String body, String expected) throws IOException {
    assertEquals(
        expected,
        Samples.show(DocumentFormats.RTF.parse("{\\rtf1\\ansi" + body + "}"))
            .replace("{spaceAfter=0.0}", "")
            .replace(", spaceAfter=0.0", "")
            .replace("spaceAfter=0.0, ", ""),
        body);
  }

  @Test
  void decodesByCodePageFontAndEscape() throws IOException {
    check("\\ansicpg1251 \\'e4\\'e0", "да");
    check(" a\\'00\\u0?b", "ab");
    check("{\\fonttbl{\\f1\\fcharset128 ;}}\\f1\\'83\\\\\\'83A", "ソア");
    check("\\u8364?\\uc2\\u-10179\\'3f\\'3f\\u-8704 ??{\\uc0\\u233 x}", "€😀éx");
  }

  @Test
  void anyControlWordCanBeTheFallbackOfACharacter() throws IOException {
    check(" co\\u173\\-operate", "co\u00ADoperate");
    check(" a\\u8203\\zwbo b", "a\u200Bb");
  }

  @Test
  void anOptionalHyphenIsKept() throws IOException {
    RichDocument document = DocumentFormats.RTF.parse("{\\rtf1 hy\\-phen}");
    assertEquals("hy\u00ADphen", document.text());
    assertTrue(DocumentFormats.RTF.print(document).contains("hy\\-phen"));
  }

  @Test
  void aTitleHasItsNamedCharactersAndItsUnicodeForm() throws IOException {
    assertEquals("Jo’s\ta—b", titleOf("{\\title Jo\\rquote s\\tab a\\u8212\\emdash b}"));
    assertEquals("да", titleOf("{\\upr{\\title ??}{\\*\\ud{\\title \\u1076?\\u1072?}}}"));
    assertEquals(
        "a да b",
        titleOf("{\\upr{\\title a ?? b}{\\*\\ud\\uc0{\\title a {\\uc1\\u1076?\\u1072?} b}}}"));
  }

  @Test
  void aTitleTakesTheLengthOfFallbacksFromAroundIt() throws IOException {
    assertEquals("дa", titleOf("\\uc0{\\title \\u1076 a}"));
    assertEquals("дa", titleOf("\\uc2{\\title \\u1076\\'b5\\'c4a}"));
    assertEquals("дaжb", titleOf("{\\title {\\uc0\\u1076 a}\\u1078?b}"));
    String file = "{\\rtf1\\uc0{\\info{\\title \\u1076 a}}}";
    assertEquals("дa", DocumentFormats.RTF.parse(file).properties().get(RichDocument.TITLE));
  }

  private static String titleOf(String info) throws IOException {
    return DocumentFormats.RTF
        .parse("{\\rtf1{\\info" + info + "}}")
        .properties()
        .getOrDefault(RichDocument.TITLE, "");
  }

  @Test
  void textAfterTheLastBraceIsReported() throws IOException {
    for (String rest : List.of(" two}", "{\\rtf1 two}", "\r\n \0", "}\u001A")) {
      var conversion = new Conversion();
      assertEquals("one", DocumentFormats.RTF.parse("{\\rtf1 one}" + rest, conversion).text());
      assertEquals(
          rest.contains("two")
              ? List.of("Text after the brace that ends the document was left out.")
              : List.of(),
          conversion.losses());
    }
  }

  @Test
  void aTypedLabelThatSaysMoreThanItsMarkerIsReported() throws IOException {
    for (String label : List.of("2.3.", "Article 5", "Note:", "(a)", "iv.", "o")) {
      var conversion = new Conversion();
      DocumentFormats.RTF.parse("{\\rtf1{\\pntext " + label + "\\tab}a\\par}", conversion);
      assertEquals(label.length() > 3 ? 1 : 0, conversion.losses().size(), label);
    }
  }

  @Test
  void aTemplateFilledInWithUtf8IsReadAsThat() throws IOException {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1)) {
      var conversion = new Conversion();
      var file =
          new ByteArrayInputStream("{\\rtf1\\ansi\\ansicpg1252 Zoë \\'e9}".getBytes(charset));
      assertEquals("Zoë é", DocumentFormats.RTF.read(file, conversion).text());
      assertEquals(charset.equals(StandardCharsets.UTF_8) ? 1 : 0, conversion.losses().size());
    }
  }

  @Test
  void theSizeOfAnEmptyLastParagraphIsReportedLost() throws IOException {
    RichDocument document = RichDocument.of("words\n");
    document.restyleParagraphs(1, 2, it -> it.with(Setting.MARK_SIZE, 2.0));
    var conversion = new Conversion();
    DocumentFormats.RTF.print(document.snapshot(), conversion);
    assertEquals(
        List.of("The font size of an empty last paragraph is not kept in RTF."),
        conversion.losses());
  }

  @Test
  void skipsWhatItDoesNotKnowAndKeepsTheRest() throws IOException {
    check("{\\*\\unheardof \\b no}\\unheardof yes{\\*\\blob\\bin2 }}} \\{\\\\", "yes {\\");
    assertEquals("yes", DocumentFormats.RTF.parse("{\\rtf1 yes{\\deleted no}}").text());
  }

  @Test
  void readsFieldsStylesAndOldLists() throws IOException {
    check(
        "{\\field{\\*\\fldinst{HYPERLINK \\\\o \"tip\" \"http://a\" \\\\l \"b\"}}{\\fldrslt\\ul c}}",
        "[link http://a#b, lacuna:link-title=tip: c]");
    check("{\\field{\\*\\fldinst HYPERLINK \"javascript:x()\"}{\\fldrslt c}}", "c");
    check(
        "{\\stylesheet{\\s3\\b\\outlinelevel1\\sb240\\sa60 Kapitel;}}\\s3\\b\\sb240\\sa60 a\\par",
        "{heading=2, attributes={lacuna:style#format=Kapitel}}a");
    check(
        "{\\pntext b.\\tab}{\\*\\pn\\pnlvlbody}\\li720 a\\par", "{listItem=LOWER_ALPHA/0 from 2}a");
  }

  @Test
  void mergedCellsAreFoundFromEdgesAndFlags() throws IOException {
    var document =
        DocumentFormats.RTF.parse(
            "{\\rtf1\\trowd\\clvmgf\\cellx1000\\cellx3000\\intbl a\\cell b\\cell\\row"
                + "\\intbl\\cell c\\cell d\\cell\\trowd\\clvmrg\\cellx1005\\cellx2000\\cellx3000\\row}");
    assertEquals(
        List.of("2x1", "1x2", "1x1", "1x1"),
        Table.at(document, 0).orElseThrow().cells().stream()
            .map(it -> it.rowSpan() + "x" + it.columnSpan())
            .toList());
  }

  @Test
  void damageIsNamed() {
    assertEquals(
        "damaged: the file is cut short",
        assertThrows(FormatException.class, () -> DocumentFormats.RTF.parse("{\\rtf1 {a}"))
            .getMessage());
    assertThrows(
        FormatException.class, () -> DocumentFormats.RTF.parse("{\\rtf1\\bin2000000000 a}"));
    assertTrue(
        assertThrows(
                FormatException.class,
                () -> DocumentFormats.RTF.parse("{\\rtf1" + "{".repeat(100_000)))
            .getMessage()
            .contains("1,000 levels"));
  }
}
