package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Container;
import org.lacunafx.document.Padding;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormats;

/** A file that 14d4613 saved, which has in Word's source what are now settings. */
class EarlySourceTest {
  private static RichDocument savedAsDocx() throws IOException {
    return resaved(
        DocumentFormats.read(Path.of("src/test/resources/saved/v2-early-source.lacuna")));
  }

  private static RichDocument resaved(RichDocument document) throws IOException {
    return Samples.read(Samples.write(document, new Conversion()));
  }

  @Test
  void runsAndParagraphsKeepWhatOnlyTheirSourceSays() throws IOException {
    RichDocument document = savedAsDocx();
    assertEquals(Optional.of(Setting.Capitals.SMALL), document.styleAt(0).get(Setting.CAPITALS));
    assertEquals(Optional.of(true), document.styleAt(5).get(Setting.HIDDEN));
    ParagraphStyle first = document.paragraphStyle(0);
    assertEquals(Optional.of(true), first.get(Setting.KEEP_WITH_NEXT));
    assertEquals(Optional.of(true), first.get(Setting.KEEP_LINES));
    assertEquals(Optional.of(true), first.get(Setting.ALLOW_WIDOWS));
    assertEquals(Optional.of(20.0), first.get(Setting.LINE_HEIGHT));
  }

  @Test
  void tablesKeepWhatOnlyTheirSourceSays() throws IOException {
    Container cell = savedAsDocx().paragraphStyle(1).containers().get(0);
    assertEquals(Optional.of(15.0), cell.get(Setting.TABLE_PADDING).map(Padding::start));
    assertEquals(Optional.of(5.0), cell.get(Setting.CELL_PADDING).map(Padding::top));
    assertEquals(Optional.of(Alignment.CENTER), cell.get(Setting.CELL_ALIGNMENT));
    assertEquals(Optional.of(40.0), cell.get(Setting.ROW_HEIGHT));
    assertEquals(Optional.of(true), cell.get(Setting.ROW_EXACT));
    assertEquals(Optional.of(true), cell.get(Setting.ROW_WHOLE));
  }

  @Test
  void aSettingThatWasReadCanBeRemovedThoughItsSourceIsKept() throws IOException {
    RichDocument document = savedAsDocx();
    assertTrue(document.styleAt(0).attribute(Kept.RUN).orElseThrow().contains("smallCaps"));
    document.restyle(0, 5, it -> it.with(Setting.CAPITALS, null));
    assertEquals(Optional.empty(), resaved(document).styleAt(0).get(Setting.CAPITALS));
  }
}
