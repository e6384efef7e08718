package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Border;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormats;

/** A rule is usually its paragraph's border, which has no changes of its own. */
class TrackedRulesTest {
  private final RichDocument document = RichDocument.of("a\n\uFFFC\nb");

  TrackedRulesTest() {
    document.restyle(2, 3, it -> it.withEmbed(HorizontalRule.INSTANCE));
    document.review().setTracking(true);
  }

  @Test
  void oneThatIsDeletedWithoutItsParagraphStaysDeleted() throws IOException {
    document.replace(2, 3, "");
    assertReopens("a\n\nb");
  }

  @Test
  void oneOutlastsAChangeToItsLook() throws IOException {
    document.restyle(0, 5, it -> it.withBold(true));
    assertReopens("a\n\uFFFC\nb");
  }

  @Test
  void oneCanShareItsParagraph() throws IOException {
    document.replace(3, 3, "c");
    assertReopens("a\n\uFFFCc\nb");
  }

  @Test
  void oneLeavesItsParagraphTheBordersThatItHas() throws IOException {
    var borders = Map.of(Border.Side.TOP, Border.THIN);
    document.restyleParagraphs(1, 2, it -> it.with(Setting.BORDERS, borders));
    RichDocument reread = assertReopens("a\n\uFFFC\nb");
    assertEquals(Optional.of(borders), reread.paragraphStyle(1).get(Setting.BORDERS));
  }

  @Test
  void oneOutlastsAChangeToItsParagraph() throws IOException {
    document.restyleParagraphs(1, 2, it -> it.withAlignment(Alignment.CENTER));
    assertReopens("a\n\uFFFC\nb");
    RichDocument rejected = throughRtf(document).review().original();
    assertEquals(HorizontalRule.INSTANCE, rejected.styleAt(2).embed().orElse(null));
    assertEquals(Optional.empty(), rejected.paragraphStyle(1).get(Setting.BORDERS));
  }

  @Test
  void aLineThatIsPutUnderAnEmptyParagraphIsNone() throws IOException {
    RichDocument text = RichDocument.of("a\n\nb");
    text.review().setTracking(true);
    text.restyleParagraphs(
        1, 2, it -> it.with(Setting.BORDERS, Map.of(Border.Side.BOTTOM, Border.THIN)));
    for (var back :
        List.of(Samples.read(Samples.write(text, new Conversion())), throughRtf(text))) {
      assertEquals(
          Map.of(Border.Side.BOTTOM, Border.THIN),
          back.paragraphStyle(1).get(Setting.BORDERS).orElse(null));
      assertEquals("a\n\nb", back.review().original().text());
      assertEquals(
          Optional.empty(), back.review().original().paragraphStyle(1).get(Setting.BORDERS));
    }
  }

  private static RichDocument throughRtf(RichDocument text) throws IOException {
    return DocumentFormats.RTF.parse(DocumentFormats.RTF.print(text));
  }

  private RichDocument assertReopens(String text) throws IOException {
    var conversion = new Conversion();
    byte[] file = Samples.write(document, conversion);
    assertEquals(List.of(), conversion.losses());
    assertEquals(List.of(), List.copyOf(new Judge(file).faults()));
    RichDocument reread = Samples.read(file);
    assertEquals(text, reread.text());
    RichDocument rejected = reread.review().original();
    assertEquals("a\n\uFFFC\nb", rejected.text());
    assertEquals(HorizontalRule.INSTANCE, rejected.styleAt(2).embed().orElse(null));
    return reread;
  }
}
