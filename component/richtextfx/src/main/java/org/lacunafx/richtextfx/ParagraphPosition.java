package org.lacunafx.richtextfx;

import org.fxmisc.richtext.model.TwoDimensional;

/** A paragraph and a column in it. */
record ParagraphPosition(BufferDocument<?, ?> document, int paragraph, int column)
    implements TwoDimensional.Position {
  @Override
  public TwoDimensional getTargetObject() {
    return document;
  }

  @Override
  public int getMajor() {
    return paragraph;
  }

  @Override
  public int getMinor() {
    return column;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Equal documents are still different targets.
  public boolean sameAs(TwoDimensional.Position other) {
    return document == other.getTargetObject()
        && paragraph == other.getMajor()
        && column == other.getMinor();
  }

  @Override
  public TwoDimensional.Position clamp() {
    return paragraph == document.content().paragraphCount() - 1
        ? document.position(paragraph, Math.min(column, document.getParagraphLength(paragraph) - 1))
        : this;
  }

  @Override
  public TwoDimensional.Position offsetBy(int amount, TwoDimensional.Bias bias) {
    return document.offsetToPosition(toOffset() + amount, bias);
  }

  @Override
  public int toOffset() {
    boolean pastLast = paragraph == document.content().paragraphCount();
    return column
        + (pastLast ? document.length() + 1 : document.content().paragraphStart(paragraph));
  }

  @Override
  public String toString() {
    return "(" + paragraph + ", " + column + ")";
  }
}
