package org.lacunafx.layout.band;

import org.jspecify.annotations.Nullable;
import org.lacunafx.layout.line.Rect;

/** Part of a long cell, which was set as a band of its own. It is moved only if it is looked at. */
final class Stretch implements Piece {
  /** What was set, and whether that differs from page to page. */
  record Content(Band band, boolean hasPageFields) {
    Content(Band band) {
      this(band, band.hasPageFields());
    }
  }

  private final Content content;
  private final Shift shift;
  private @Nullable Band inPlace;

  Stretch(Content content, Shift shift) {
    this.content = content;
    this.shift = shift;
  }

  /** Returns its band, with the points and offsets of the band that it lies in. */
  Band inPlace() {
    if (inPlace == null) {
      inPlace = content.band.moved(shift);
    }
    return inPlace;
  }

  boolean reaches(double top, double bottom) {
    return shift.down() <= bottom && top <= shift.down() + content.band.height();
  }

  @Override
  public ParagraphBox first() {
    return content.band.first().moved(shift);
  }

  @Override
  public int firstParagraph() {
    return content.band.firstParagraph() + shift.paragraphs();
  }

  @Override
  public int endParagraph() {
    return content.band.endParagraph() + shift.paragraphs();
  }

  @Override
  public int start() {
    return content.band.start() + shift.characters();
  }

  @Override
  public Rect room() {
    return new Rect(0, shift.down(), content.band.width(), content.band.height());
  }

  @Override
  public boolean hasPageFields() {
    return content.hasPageFields;
  }

  @Override
  public Stretch moved(Shift further) {
    return new Stretch(content, shift.plus(further));
  }
}
