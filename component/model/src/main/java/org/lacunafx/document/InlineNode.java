package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An application's own object in the text, such as a mention or a formula. It is saved whole. */
public final class InlineNode extends Embed {
  private final String type;
  private final String data;
  private final String label;

  /**
   * Makes a node.
   *
   * @param type tells the application which kind of its nodes this is
   * @param data whatever the application needs to show it again
   * @param label what to show, read out and export where the application cannot draw it
   */
  public InlineNode(String type, String data, String label) {
    this.type = requireNonNull(type);
    this.data = requireNonNull(data);
    this.label = requireNonNull(label);
  }

  /** Returns the kind of node. */
  public String type() {
    return type;
  }

  /** Returns the application's data. */
  public String data() {
    return data;
  }

  @Override
  public String plainText() {
    return label;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InlineNode that
        && type.equals(that.type)
        && data.equals(that.data)
        && label.equals(that.label);
  }

  @Override
  public int hashCode() {
    return Objects.hash(type, data, label);
  }

  @Override
  public String toString() {
    return "InlineNode[" + type + ", " + data + ", " + label + "]";
  }

  @Override
  long bytes() {
    return 2L * (data.length() + label.length());
  }
}
