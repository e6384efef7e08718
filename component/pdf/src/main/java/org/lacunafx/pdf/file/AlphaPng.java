package org.lacunafx.pdf.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.lacunafx.document.PictureData;

/**
 * Parts the colours of a PNG from its alpha channel, as PDF needs. PNG's filters work on each
 * channel alone, so rows stay filtered and no image is ever decoded. Most screenshots are of this
 * kind.
 */
final class AlphaPng {
  private static final int DEPTH = 24;
  private static final int COLOR_TYPE = 25;
  private static final int INTERLACE = 28;
  private static final int GREY_AND_ALPHA = 4;
  private static final int RGB_AND_ALPHA = 6;
  private static final int IDAT = 0x49444154;
  private static final int IEND = 0x49454E44;
  private static final int CHUNK_FRAME = 12;

  private AlphaPng() {}

  static boolean isOne(PictureData picture, byte[] bytes) {
    return picture.mediaType().equals("image/png")
        && bytes[DEPTH] == Byte.SIZE
        && bytes[INTERLACE] == 0
        && (bytes[COLOR_TYPE] == GREY_AND_ALPHA || bytes[COLOR_TYPE] == RGB_AND_ALPHA);
  }

  static PdfFile.Ending encode(PictureData picture, byte[] bytes, PdfFile file, int object)
      throws IOException {
    int channels = bytes[COLOR_TYPE] == RGB_AND_ALPHA ? 3 : 1;
    int width = picture.width();
    byte[] row = new byte[1 + (channels + 1) * width];
    byte[] colorRow = new byte[1 + channels * width];
    byte[] alphaRow = new byte[1 + width];
    ByteArrayOutputStream colors = new ByteArrayOutputStream();
    ByteArrayOutputStream alphas = new ByteArrayOutputStream();
    try (DataInputStream in = new DataInputStream(new InflaterInputStream(dataOf(bytes)));
        OutputStream toColors = new DeflaterOutputStream(colors);
        OutputStream toAlphas = new DeflaterOutputStream(alphas)) {
      for (int y = 0; y < picture.height(); y++) {
        in.readFully(row);
        colorRow[0] = row[0];
        alphaRow[0] = row[0];
        for (int x = 1, from = 1, to = 1; x <= width; x++) {
          for (int channel = 0; channel < channels; channel++) {
            colorRow[to++] = row[from++];
          }
          alphaRow[x] = row[from++];
        }
        toColors.write(colorRow);
        toAlphas.write(alphaRow);
      }
    }
    return () -> {
      int mask = file.reserve();
      file.putEncoded(mask, entries(picture, 1), alphas.toByteArray());
      Syntax entries = entries(picture, channels).add("/SMask ").reference(mask);
      file.putEncoded(object, entries, colors.toByteArray());
    };
  }

  private static ByteArrayInputStream dataOf(byte[] bytes) {
    ByteBuffer png = ByteBuffer.wrap(bytes);
    ByteArrayOutputStream data = new ByteArrayOutputStream(bytes.length);
    for (int at = 8; at + CHUNK_FRAME <= bytes.length && png.getInt(at + 4) != IEND; ) {
      int length = Math.min(png.getInt(at) & Integer.MAX_VALUE, bytes.length - at - CHUNK_FRAME);
      if (png.getInt(at + 4) == IDAT) {
        data.write(bytes, at + 8, length);
      }
      at += CHUNK_FRAME + length;
    }
    return new ByteArrayInputStream(data.toByteArray());
  }

  private static Syntax entries(PictureData picture, int channels) {
    Syntax entries = new Syntax("/Type/XObject/Subtype/Image/BitsPerComponent 8/ColorSpace");
    entries.add(channels == 1 ? "/DeviceGray" : "/DeviceRGB");
    entries.add("/Width ").integer(picture.width()).add("/Height ").integer(picture.height());
    entries.add("/Filter/FlateDecode/DecodeParms<</Predictor 15/Colors ").integer(channels);
    return entries.add("/Columns ").integer(picture.width()).add(">>");
  }
}
