package org.lacunafx.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lacunafx.pdf.Exported.in;
import static org.lacunafx.pdf.Exported.styled;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.pdf.font.FontCatalog;
import org.lacunafx.pdf.font.FontFiles;

class FontsTest {
  @TempDir Path folder;

  private PdfFormat withOnlyTheFolder() {
    return new PdfFormat(FontCatalog.of(List.of(folder)));
  }

  private static List<String> namesIn(Exported file) throws IOException {
    return file.fonts().stream().map(it -> it.getName().replaceFirst("^[A-Z]{6}\\+", "")).toList();
  }

  @Test
  void aFamilysOwnStyleIsEmbeddedAsASubset() throws IOException {
    var file = new Exported(styled("Bold", in("Liberation Serif").withBold(true).withItalic(true)));
    assertEquals(List.of("LiberationSerif-BoldItalic"), namesIn(file));
    assertTrue(file.fonts().get(0).isEmbedded());
    assertTrue(file.bytes.length < 10_000);
  }

  @Test
  void aMissingFamilyGetsAStandInWithItsWidths() throws IOException {
    FontFiles.copy("Carlito", folder);
    FontFiles.copy("DejaVu Sans", folder);
    var file =
        new Exported(styled("Hi", TextStyle.PLAIN.withFontFamily("Calibri")), withOnlyTheFolder());
    assertTrue(namesIn(file).get(0).startsWith("Carlito"));
    assertEquals(
        List.of("Some fonts are not installed, and others stand in: Carlito for Calibri."),
        file.losses);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "2, false", "4, true", "6, true", "8, true", "256, false", "512, false"})
  void aFontsLicenceIsRespected(int fsType, boolean embedded) throws IOException {
    FontFiles.setRights(FontFiles.copy("DejaVu Serif", folder), fsType);
    FontFiles.copy("DejaVu Sans", folder);
    var file = new Exported(styled("Hi", in("DejaVu Serif")), withOnlyTheFolder());
    assertEquals(List.of(embedded ? "DejaVuSerif" : "DejaVuSans"), namesIn(file));
    assertEquals(
        embedded
            ? List.of()
            : List.of(
                "Some fonts may not be embedded, and others stand in: DejaVu Sans for DejaVu Serif."),
        file.losses);
  }

  @Test
  void boldAndItalicAreImitatedWhereAFamilyLacksThem() throws IOException {
    FontFiles.copy("DejaVu Sans", folder);
    TextStyle style = in("DejaVu Sans").withFontSize(200);
    int[] plain = stem(style);
    int[] bold = stem(style.withBold(true));
    int[] italic = stem(style.withItalic(true));
    assertEquals(7, bold[1] - plain[1], 1.5);
    assertEquals(plain[1], italic[1], 1.5);
    assertTrue(italic[0] > plain[0] + 10);
  }

  /** Returns where the stem of an I starts, half way up, and how thick it is. */
  private int[] stem(TextStyle style) throws IOException {
    BufferedImage page = new Exported(styled("I", style), withOnlyTheFolder()).firstPage();
    int[] inked =
        IntStream.range(0, page.getWidth())
            .filter(x -> (page.getRGB(x, 180) & 0xFF) < 128)
            .toArray();
    return new int[] {inked[0], inked.length};
  }

  @Test
  void withNoFontconfigAPlainFontStillComesFirst() throws IOException {
    for (String family : List.of("Noto Looped Thai Bold", "Noto Sans Thai", "DejaVu Sans")) {
      FontFiles.copy(family, folder);
    }
    var file = new Exported(RichDocument.of("ภาษา"), withOnlyTheFolder());
    assertEquals(List.of("NotoSansThai-Regular"), namesIn(file));
  }

  @Test
  void noFontAtAllIsAClearError() throws IOException {
    Files.writeString(folder.resolve("not-a-font.ttf"), "hello");
    assertEquals(
        "PDF needs a TrueType or OpenType font that may be embedded, and none is installed",
        assertThrows(
                IOException.class, () -> new Exported(RichDocument.of("a"), withOnlyTheFolder()))
            .getMessage());
  }

  @Test
  void anApplicationCanBringFonts() throws IOException {
    PdfFormat bare = withOnlyTheFolder();
    PdfFormat more = bare.withFonts(List.of(FontFiles.copy("DejaVu Serif", folder)));
    assertEquals(List.of("DejaVuSerif"), namesIn(new Exported(RichDocument.of("a"), more)));
    assertThrows(
        IllegalArgumentException.class, () -> bare.withFonts(List.of(folder.resolve("x"))));
  }

  @Test
  void aDamagedFontIsPassedOverOrNamed() throws IOException {
    FontFiles.copy("DejaVu Sans", folder);
    Path file = FontFiles.copy("Caladea", folder);
    byte[] whole = Files.readAllBytes(file);
    var random = new Random(1);
    for (int round = 0; round < 60; round++) {
      byte[] damaged =
          Arrays.copyOf(whole, round % 4 == 0 ? random.nextInt(whole.length) : whole.length);
      for (int hit = 0; hit < 20; hit++) {
        damaged[random.nextInt(Math.min(damaged.length, round % 2 == 0 ? 5000 : 600))] ^=
            (byte) random.nextInt();
      }
      Files.write(file, damaged);
      try {
        withOnlyTheFolder()
            .write(
                styled("Héllo", in("Caladea")).snapshot(),
                OutputStream.nullOutputStream(),
                new Conversion());
      } catch (IOException refused) {
        assertEquals("the font " + file + " is damaged", refused.getMessage());
      }
    }
  }
}
