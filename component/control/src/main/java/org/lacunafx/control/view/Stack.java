package org.lacunafx.control.view;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Rect;

/** What a view scrolls through, one under another: bands, or pages. */
interface Stack {
  /** One band or page. Heights are from its top. */
  interface Tier {
    double height();

    @Nullable Tier before();

    @Nullable Tier after();

    boolean isFirst();

    boolean isLast();

    /** Returns a rough measure of how far down the stack it starts, as {@link #total} counts. */
    double start();

    /** Returns how far down it ends, likewise. */
    double end();

    /** Returns the place of a caret that it shows, as tall as the line. */
    Rect lineOf(Spot spot);

    /** Returns an offset that holds a view steady whose top is at a height, if it has one. */
    OptionalInt anchorFor(double y);

    /** Returns the height that such an offset stands for. */
    double topOf(int anchor);

    /**
     * Returns its bands of the main text between two heights of a view, or else the nearest, when
     * it lies at a point of that.
     */
    List<VisibleBand> bands(double x, double y, double top, double bottom);
  }

  Tier showing(Spot spot);

  /** Returns the tier that has a measure between its start and end. */
  Tier at(double measure);

  double total();

  /** Returns a number that changes whenever earlier tiers are no longer valid. */
  int version();
}
