package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A picture in the text: either its bytes, or only the URL that a file gave for it. */
public final class Picture extends Embed {
  /** The greatest width or height to show a picture at, in CSS pixels. */
  public static final int MAX_SIZE = 100_000;

  private final @Nullable PictureData data;
  private final @Nullable String url;
  private final String altText;
  private final int width;
  private final int height;

  private Picture(
      @Nullable PictureData data, @Nullable String url, String altText, int width, int height) {
    this.data = data;
    this.url = url;
    this.altText = altText;
    this.width = width;
    this.height = height;
  }

  /** Returns a picture that the document holds, at its natural size. */
  public static Picture of(PictureData data) {
    double scale = Math.min(1, (double) MAX_SIZE / Math.max(data.width(), data.height()));
    return new Picture(
        data,
        null,
        "",
        (int) Math.max(1, data.width() * scale),
        (int) Math.max(1, data.height() * scale));
  }

  /** Returns a picture that is somewhere else. Lacuna never fetches it, and shows its alt text. */
  public static Picture linked(String url) {
    return new Picture(null, requireNonNull(url), "", 0, 0);
  }

  /** Returns the bytes, unless this is only a link. */
  public Optional<PictureData> data() {
    return Optional.ofNullable(data);
  }

  /** Returns the URL, if this is only a link. */
  public Optional<String> url() {
    return Optional.ofNullable(url);
  }

  /** Returns the description for people who cannot see it, which may be empty. */
  public String altText() {
    return altText;
  }

  /** Returns this picture with a description. */
  public Picture withAltText(String text) {
    return new Picture(data, url, requireNonNull(text), width, height);
  }

  /** Returns the width to show it at, in CSS pixels, or 0 for a link whose size is not known. */
  public int width() {
    return width;
  }

  /** Returns the height to show it at, in CSS pixels, or 0 for a link whose size is not known. */
  public int height() {
    return height;
  }

  /** Returns this picture shown at another size, in CSS pixels. The bytes stay as they are. */
  public Picture withSize(int newWidth, int newHeight) {
    return new Picture(
        data,
        url,
        altText,
        Checks.within("A picture's width", newWidth, 1, MAX_SIZE),
        Checks.within("A picture's height", newHeight, 1, MAX_SIZE));
  }

  @Override
  public String plainText() {
    return altText;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Picture that
        && width == that.width
        && height == that.height
        && altText.equals(that.altText)
        && Objects.equals(url, that.url)
        && Objects.equals(data, that.data);
  }

  @Override
  public int hashCode() {
    return Objects.hash(data, url, altText, width, height);
  }

  @Override
  public String toString() {
    return "Picture["
        + (data == null ? url : data)
        + ", "
        + width
        + "x"
        + height
        + ", "
        + altText
        + "]";
  }

  @Override
  long bytes() {
    return (data == null ? 0 : data.size())
        + 2L * (altText.length() + (url == null ? 0 : url.length()));
  }

  @Override
  Object payload() {
    return data == null ? this : data;
  }
}
