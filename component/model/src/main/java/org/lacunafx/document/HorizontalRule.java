package org.lacunafx.document;

/** A line across the page. It fills a line of text by itself. */
public final class HorizontalRule extends Embed {
  /** The only rule. */
  public static final HorizontalRule INSTANCE = new HorizontalRule();

  private HorizontalRule() {}

  @Override
  public String plainText() {
    return "---";
  }

  @Override
  public String toString() {
    return "HorizontalRule";
  }

  @Override
  long bytes() {
    return 0;
  }
}
