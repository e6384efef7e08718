package org.lacunafx.document;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The bytes of a PNG, JPEG, GIF or BMP file. Any number of pictures can share them. */
public final class PictureData {
  /** The most pixels that a picture can have. */
  public static final int MAX_PIXELS = 100_000_000;

  private final byte[] bytes;
  private final PictureHeader header;
  private final int hash;

  private PictureData(byte[] bytes, PictureHeader header) {
    this.bytes = bytes;
    this.header = header;
    this.hash = Arrays.hashCode(bytes);
  }

  /**
   * Copies a picture file's bytes. Only its header is read.
   *
   * @throws IllegalArgumentException if it is of another kind, or has too many pixels
   */
  public static PictureData of(byte[] file) {
    PictureHeader header = PictureHeader.read(file);
    if ((long) header.width() * header.height() > MAX_PIXELS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "A picture has at most %,d pixels, but this one is %,d by %,d",
              MAX_PIXELS,
              header.width(),
              header.height()));
    }
    return new PictureData(file.clone(), header);
  }

  /**
   * Returns whether bytes are a picture file of a kind that {@link #of} takes, whatever its size.
   */
  public static boolean recognizes(byte[] file) {
    try {
      return PictureHeader.read(file).width() > 0;
    } catch (IllegalArgumentException other) {
      return false;
    }
  }

  /** Returns a copy of the bytes. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Returns a stream of the bytes, which copies nothing. */
  public InputStream stream() {
    return new ByteArrayInputStream(bytes);
  }

  int size() {
    return bytes.length;
  }

  /** Returns the media type, such as {@code image/png}. */
  public String mediaType() {
    return header.mediaType();
  }

  /** Returns the width in pixels. */
  public int width() {
    return header.width();
  }

  /** Returns the height in pixels. */
  public int height() {
    return header.height();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PictureData that
        && hash == that.hash
        && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return mediaType() + " of " + bytes.length + " bytes";
  }
}
