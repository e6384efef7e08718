package org.lacunafx.pdf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;

class PicturesTest {
  private static final int RED = 0xFFFF0000;
  private static final int BLUE = 0xFF0000FF;

  /** Red on the left and blue on the right, with one pixel that is half clear. */
  private static BufferedImage flag(int type) {
    var image = new BufferedImage(40, 20, type);
    for (int at = 0; at < 800; at++) {
      image.setRGB(at % 40, at / 40, at == 45 ? 0x80FF0000 : at % 40 < 20 ? RED : BLUE);
    }
    return image;
  }

  private static byte[] file(BufferedImage image, String format) throws IOException {
    var out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }

  private static TextStyle showing(byte[] file) {
    return TextStyle.PLAIN.withEmbed(Picture.of(PictureData.of(file)).withAltText("A flag"));
  }

  private static Exported export(TextStyle style) throws IOException {
    return new Exported(Exported.styled(String.valueOf(Embed.CHARACTER), style));
  }

  private static PDImageXObject imageIn(Exported file) throws IOException {
    PDResources resources = file.pdf.getPage(0).getResources();
    return (PDImageXObject) resources.getXObject(resources.getXObjectNames().iterator().next());
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @ParameterizedTest
  @CsvSource({"png, 1", "png, 2", "png, 12", "png, 13", "gif, 13", "bmp, 1"})
  void everyPixelIsKept(String format, int type) throws IOException {
    Exported file = export(showing(file(flag(type), format)));
    assertArrayEquals(pixels(flag(type)), pixels(imageIn(file).getImage()));
    assertEquals(List.of(), file.losses);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8, 32})
  void transparencyIsKeptAtAnyDepthAndWidth(int bits) throws IOException {
    var random = new Random(bits);
    int[] palette = random.ints(1 << Math.min(bits, 8)).toArray();
    for (int width = 1; width < 12; width += 3) {
      BufferedImage image =
          bits == 32
              ? new BufferedImage(width, 9, BufferedImage.TYPE_INT_ARGB)
              : new BufferedImage(
                  width,
                  9,
                  bits == 8 ? BufferedImage.TYPE_BYTE_INDEXED : BufferedImage.TYPE_BYTE_BINARY,
                  new IndexColorModel(
                      bits, palette.length, palette, 0, true, -1, DataBuffer.TYPE_BYTE));
      for (int at = 0; at < 9 * width; at++) {
        image.setRGB(at % width, at / width, palette[random.nextInt(palette.length)]);
      }
      assertArrayEquals(
          pixels(image), pixels(imageIn(export(showing(file(image, "png")))).getImage()));
    }
  }

  @Test
  void aJpegKeepsItsBytes() throws IOException {
    byte[] jpeg = file(flag(BufferedImage.TYPE_INT_RGB), "jpeg");
    assertArrayEquals(
        jpeg, imageIn(export(showing(jpeg))).getCOSObject().createRawInputStream().readAllBytes());
  }

  @Test
  void aPictureIsStoredOnce() throws IOException {
    var document = new RichDocument();
    for (int copy = 0; copy < 3; copy++) {
      Picture picture = Picture.of(PictureData.of(file(flag(1), "png")));
      document.replace(0, 0, picture.withSize(500 + copy, 800));
    }
    Exported file = new Exported(document);
    Set<COSBase> images = new HashSet<>();
    for (PDPage page : file.pdf.getPages()) {
      for (COSName name : page.getResources().getXObjectNames()) {
        images.add(page.getResources().getXObject(name).getCOSObject());
      }
    }
    assertEquals(3, file.pdf.getNumberOfPages());
    assertEquals(1, images.size());
  }

  @Test
  void aCropShowsOnlyItsPart() throws IOException {
    int[] page =
        pixels(
            export(showing(file(flag(1), "png")).with(Setting.CROP, new Crop(0.6, 0, 0, 0)))
                .firstPage());
    assertEquals(0, IntStream.of(page).filter(it -> it == RED).count());
    assertEquals(30 * 15, IntStream.of(page).filter(it -> it == BLUE).count(), 50);
  }

  @Test
  void aFigureHasItsDescription() throws IOException {
    Exported file = export(showing(file(flag(1), "png")));
    assertEquals("P(Figure())", file.tags());
    var paragraph = (PDStructureElement) file.root().getKids().get(0);
    assertEquals(
        "A flag", ((PDStructureElement) paragraph.getKids().get(0)).getAlternateDescription());
  }

  @Test
  void aDamagedOrLinkedPictureIsReported() throws IOException {
    assertEquals(
        List.of("A picture that is damaged shows as a grey box in PDF."),
        export(showing(Arrays.copyOf(file(flag(2), "png"), 45))).losses);
    Exported linked = export(TextStyle.PLAIN.withEmbed(Picture.linked("a.png").withAltText("Map")));
    assertEquals(List.of("Pictures that are only links are not kept in PDF."), linked.losses);
    assertEquals("Map", linked.text());
  }
}
