package org.lacunafx.control.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Rect;

/** Where the bands of one text lie in a view: those of the main text, or of a header or a note. */
interface TextInView {
  /** A picture or shape that floats, and the offset of its character. */
  record Afloat(int offset, Rect box, boolean behind) {}

  /** Returns the bands in view, or else the nearest. */
  List<VisibleBand> settle();

  /** Returns the band that shows a caret, if it is in view. */
  Optional<VisibleBand> find(Spot spot);

  /** Returns the band nearest to a point. */
  VisibleBand bandAt(double x, double y);

  /** Returns what floats on the pages in view, the topmost last. */
  Stream<Afloat> floats();

  double height();
}
