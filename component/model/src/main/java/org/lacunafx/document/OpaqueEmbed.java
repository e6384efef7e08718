package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Source that Lacuna does not model, such as a formula or a template tag. It is never run, shows as
 * a chip, and is written back unchanged to the format that it came from.
 */
public final class OpaqueEmbed extends Embed {
  private final String format;
  private final String source;
  private final String label;
  private final String plainText;

  /**
   * Makes an embed.
   *
   * @param format the format that the source is in, such as {@code markdown}
   * @param source what to write to that format
   * @param label says on its chip what kind of thing it is, such as {@code math}
   * @param plainText what stands for it in other formats, which may be empty
   */
  public OpaqueEmbed(String format, String source, String label, String plainText) {
    this.format = requireNonNull(format);
    this.source = requireNonNull(source);
    this.label = requireNonNull(label);
    this.plainText = requireNonNull(plainText);
  }

  /** Returns the format that the source is in. */
  public String format() {
    return format;
  }

  /** Returns the source. */
  public String source() {
    return source;
  }

  /** Returns this with other source, which also takes the place of any plain text. */
  public OpaqueEmbed withSource(String other) {
    return new OpaqueEmbed(format, other, label, plainText.isEmpty() ? "" : other);
  }

  /** Returns what kind of thing it is. */
  public String label() {
    return label;
  }

  @Override
  public String plainText() {
    return plainText;
  }

  @Override
  long bytes() {
    return 2L * (source.length() + plainText.length());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OpaqueEmbed that
        && format.equals(that.format)
        && source.equals(that.source)
        && label.equals(that.label)
        && plainText.equals(that.plainText);
  }

  @Override
  public int hashCode() {
    return Objects.hash(format, source, label, plainText);
  }

  @Override
  public String toString() {
    return "OpaqueEmbed[" + format + ", " + label + ", " + source + "]";
  }
}
