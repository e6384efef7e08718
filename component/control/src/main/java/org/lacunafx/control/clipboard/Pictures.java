package org.lacunafx.control.clipboard;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javafx.scene.image.Image;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;

/** Makes pictures of files and of JavaFX images. */
public final class Pictures {
  public static final List<String> PATTERNS = List.of("*.png", "*.jpg", "*.jpeg", "*.gif", "*.bmp");

  private static final long LARGEST_FILE = 256L << 20;

  private Pictures() {}

  public static boolean isPictureFile(File file) {
    return PATTERNS.stream()
        .anyMatch(it -> file.getName().toLowerCase(Locale.ROOT).endsWith(it.substring(1)));
  }

  public static Picture read(File file) throws IOException {
    if (file.length() > LARGEST_FILE) {
      throw new IOException(Messages.format("notice.pictureTooLarge", file.getName()));
    }
    try (InputStream in = new FileInputStream(file)) {
      return Picture.of(PictureData.of(in.readAllBytes()));
    }
  }

  public static Picture withWidth(Picture picture, double width) {
    double height = picture.width() == 0 ? width : width * picture.height() / picture.width();
    return picture.withSize(side(width), side(height));
  }

  /** Encodes an image as PNG. JavaFX has no encoder, and ImageIO would bring in all of AWT. */
  public static Picture of(Image image) throws IOException {
    int width = (int) image.getWidth();
    int height = (int) image.getHeight();
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.write(HexFormat.of().parseHex("89504e470d0a1a0a"));
    chunk(
        png,
        "IHDR",
        ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) 8).put((byte) 6).array());
    PictureData.of(png.toByteArray()); // Refuses too many pixels, before they are compressed.
    ByteArrayOutputStream pixels = new ByteArrayOutputStream();
    try (OutputStream deflated = new DeflaterOutputStream(pixels)) {
      for (int y = 0; y < height; y++) {
        ByteBuffer row = ByteBuffer.allocate(1 + 4 * width).put((byte) 0);
        for (int x = 0; x < width; x++) {
          row.putInt(Integer.rotateLeft(image.getPixelReader().getArgb(x, y), 8));
        }
        deflated.write(row.array());
      }
    }
    chunk(png, "IDAT", pixels.toByteArray());
    chunk(png, "IEND", new byte[0]);
    return Picture.of(PictureData.of(png.toByteArray()));
  }

  private static void chunk(OutputStream png, String type, byte[] data) throws IOException {
    ByteBuffer chunk =
        ByteBuffer.allocate(12 + data.length)
            .putInt(data.length)
            .put(type.getBytes(StandardCharsets.US_ASCII))
            .put(data);
    CRC32 check = new CRC32();
    check.update(chunk.array(), 4, 4 + data.length);
    png.write(chunk.putInt((int) check.getValue()).array());
  }

  private static int side(double pixels) {
    return (int) Math.max(1, Math.min(Picture.MAX_SIZE, Math.rint(pixels)));
  }
}
