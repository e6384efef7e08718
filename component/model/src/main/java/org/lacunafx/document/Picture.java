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

  /** Where the picture is, or where its bytes were loaded from. */
  private final @Nullable String url;

  private final String altText;
  private final int width;
  private final int height;
  private final String title;

  private Picture(
      @Nullable PictureData data,
      @Nullable String url,
      String altText,
      int width,
      int height,
      String title) {
    this.data = data;
    this.url = url;
    this.altText = altText;
    this.width = width;
    this.height = height;
    this.title = title;
  }

  /** Returns a picture that the document holds, at its natural size. */
  public static Picture of(PictureData data) {
    double scale = Math.min(1, (double) MAX_SIZE / Math.max(data.width(), data.height()));
    return new Picture(
        data,
        null,
        "",
        (int) Math.max(1, data.width() * scale),
        (int) Math.max(1, data.height() * scale),
        "");
  }

  /** Returns a picture that is somewhere else. Lacuna never fetches it, and shows its alt text. */
  public static Picture linked(String url) {
    return new Picture(null, requireNonNull(url), "", 0, 0, "");
  }

  /** Returns the bytes, unless this is only a link. */
  public Optional<PictureData> data() {
    return Optional.ofNullable(data);
  }

  /** Returns the URL, if this is only a link. */
  public Optional<String> url() {
    return data == null ? location() : Optional.empty();
  }

  /** Returns the path or URL that a file gave for it, whether or not its bytes were loaded. */
  public Optional<String> location() {
    return Optional.ofNullable(url);
  }

  /** Returns this picture with a path or URL, which Markdown gives in place of its bytes. */
  public Picture withLocation(String pathOrUrl) {
    return new Picture(data, requireNonNull(pathOrUrl), altText, width, height, title);
  }

  /** Returns the title, which browsers show as a tooltip, and which may be empty. */
  public String title() {
    return title;
  }

  /** Returns this picture with a title. */
  public Picture withTitle(String text) {
    return new Picture(data, url, altText, width, height, requireNonNull(text));
  }

  /** Returns the description for people who cannot see it, which may be empty. */
  public String altText() {
    return altText;
  }

  /** Returns this picture with a description. */
  public Picture withAltText(String text) {
    return new Picture(data, url, requireNonNull(text), width, height, title);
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
        Checks.within("A picture's height", newHeight, 1, MAX_SIZE),
        title);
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
        && title.equals(that.title)
        && Objects.equals(url, that.url)
        && Objects.equals(data, that.data);
  }

  @Override
  public int hashCode() {
    return Objects.hash(data, url, altText, width, height, title);
  }

  @Override
  public String toString() {
    return "Picture["
        + (data == null ? url : url == null ? data : data + " from " + url)
        + ", "
        + width
        + "x"
        + height
        + ", "
        + altText
        + (title.isEmpty() ? "" : ", " + title)
        + "]";
  }

  @Override
  long bytes() {
    return (data == null ? 0 : data.size())
        + 2L * (altText.length() + title.length() + (url == null ? 0 : url.length()));
  }

  @Override
  Object payload() {
    return data == null ? this : data;
  }
}
