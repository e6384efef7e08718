package org.lacunafx.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lacunafx.pdf.Exported.in;
import static org.lacunafx.pdf.Exported.styled;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacunafx.document.RichDocument;

class ScriptsTest {
  private static String copied(Exported file) throws Exception {
    return file.judgedBy("pdftotext", "-enc", "UTF-8", "FILE", "-")
        .replaceAll("[\u202A-\u202E]", "")
        .strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DejaVu Sans|Office (café) \\ Ελληνικά, русский",
        "DejaVu Sans|Tiếng Việt, and q\u0301 with a mark of its own",
        "DejaVu Sans|السلام عليكم (لا) الإسلام",
        "Noto Naskh Arabic|السَّلَامُ عَلَيْكُمْ ورحمة الله",
        "Noto Nastaliq Urdu|پاکستان کی قومی زبان",
        "DejaVu Sans|שָׁלוֹם [עולם] גדול",
        "Noto Sans Devanagari|हिन्दी किताब क्षत्रिय विद्यार्थी",
        "Noto Sans Tamil|தமிழ் கொடி",
        "Noto Sans Thai|น้ำที่นี่ภาษาไทย",
        "Noto Sans CJK SC|中文，简体字。",
        "Noto Serif CJK JP|日本語のか\u3099な",
        "Noto Sans CJK KR|한국어 문서",
        "Noto Color Emoji|😀👍🏽👨‍👩‍👧🇫🇷"
      })
  void textCopiesAsItWasTyped(String family, String text) throws Exception {
    for (RichDocument document : List.of(styled(text, in(family)), RichDocument.of(text))) {
      var file = new Exported(document);
      assertEquals(text, copied(file));
      assertEquals(List.of(), file.losses);
      file.judgedBy("qpdf", "--check", "FILE");
      assertTrue(file.bytes.length < 80_000, file.bytes.length + " bytes");
    }
  }

  @Test
  void eastAsianPunctuationComesFromTheFontOfItsLetters() throws Exception {
    in("Noto Sans CJK SC");
    assertEquals(1, new Exported(styled("「日本、中文。」（，）", in("DejaVu Sans"))).fonts().size());
  }

  @Test
  void aMissingGlyphIsReportedOnceAndStillCopies() throws Exception {
    var file = new Exported(RichDocument.of("a\u0378b\t\u0378 \uDB80\uDE34"));
    assertEquals(
        List.of("No installed font has these characters, which show as boxes: U+0378, U+F0234."),
        file.losses);
    assertEquals("a\u0378b \u0378 \uDB80\uDE34", file.text().replaceAll(" +", " "));
  }

  @Test
  void moreCharactersThanOneSubsetHoldsAllCopy() throws Exception {
    String text =
        IntStream.range(0x4E00, 0x9FA6).mapToObj(Character::toString).collect(Collectors.joining());
    var file = new Exported(styled(text, in("Noto Sans CJK SC").withFontSize(3)));
    assertEquals(text, file.text().replaceAll("\\s", ""));
  }

  @Test
  void stretchesAreTaggedInReadingOrderWithTheirGlyphsFromTheLeft() throws Exception {
    var file = new Exported(RichDocument.of("\u05D0 \u05D1 one two \u05D2"));
    assertEquals("P( \u05D1 \u05D0" + "one two" + "\u05D2 )", file.tags());
  }
}
