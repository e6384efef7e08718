package org.lacunafx.document;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A picture file's kind and size, read without decoding it. */
record PictureHeader(String mediaType, int width, int height) {
  private static final int OLD_BMP_HEADER = 12;

  static PictureHeader read(byte[] file) {
    try {
      PictureHeader header = parse(ByteBuffer.wrap(file));
      if (header.width > 0 && header.height > 0) {
        return header;
      }
      throw new IllegalArgumentException("The picture's header gives it no size");
    } catch (IndexOutOfBoundsException cutShort) {
      throw new IllegalArgumentException("The picture's header is cut short", cutShort);
    }
  }

  private static PictureHeader parse(ByteBuffer big) {
    ByteBuffer little = big.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    if (big.getInt(0) == 0x89504E47) {
      return new PictureHeader("image/png", big.getInt(16), big.getInt(20));
    }
    if (big.getInt(0) == 0x47494638) {
      return new PictureHeader("image/gif", little.getChar(6), little.getChar(8));
    }
    if (big.getChar(0) == 0x424D) {
      // A negative height means that rows run from the top.
      return little.getInt(14) == OLD_BMP_HEADER
          ? new PictureHeader("image/bmp", little.getChar(18), little.getChar(20))
          : new PictureHeader("image/bmp", little.getInt(18), Math.abs(little.getInt(22)));
    }
    if (big.getChar(0) == 0xFFD8) {
      return jpeg(big);
    }
    throw new IllegalArgumentException("A picture must be a PNG, JPEG, GIF or BMP file");
  }

  private static PictureHeader jpeg(ByteBuffer file) {
    int at = 2;
    while (true) {
      int marker = file.getChar(at);
      boolean table = marker == 0xFFC4 || marker == 0xFFC8 || marker == 0xFFCC;
      if ((marker & 0xFFF0) == 0xFFC0 && !table) {
        return new PictureHeader("image/jpeg", file.getChar(at + 7), file.getChar(at + 5));
      }
      boolean padding = marker == 0xFFFF || marker < 0xFF00;
      at += padding ? 1 : 2 + file.getChar(at + 2);
    }
  }
}
