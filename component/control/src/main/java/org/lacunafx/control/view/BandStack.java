package org.lacunafx.control.view;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.RichDocument;
import org.lacunafx.layout.band.Band;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Rect;

/**
 * A flowing text. Its measure is a guess at the number of lines, from offset and paragraph alone.
 */
final class BandStack implements Stack {
  private final class BandTier implements Tier {
    private final Band band;

    BandTier(Band band) {
      this.band = band;
    }

    @Override
    public double height() {
      return band.height();
    }

    @Override
    public @Nullable Tier before() {
      return tierOf(typesetter.before(band));
    }

    @Override
    public @Nullable Tier after() {
      return tierOf(typesetter.after(band));
    }

    @Override
    public boolean isFirst() {
      return band.start() == 0;
    }

    @Override
    public boolean isLast() {
      return typesetter.reach(band) == typesetter.document.paragraphCount();
    }

    @Override
    public double start() {
      return linesAbove(band.firstParagraph());
    }

    @Override
    public double end() {
      return linesAbove(typesetter.reach(band));
    }

    @Override
    public Rect lineOf(Spot spot) {
      return band.holding(spot.offset()).lineBoxAt(spot);
    }

    /** It is the start of the first line in view. */
    @Override
    public OptionalInt anchorFor(double y) {
      ParagraphBox placed = band.first();
      if (band.isRow()) {
        return OptionalInt.of(
            band.paragraphsNear(y, y).stream().findFirst().orElse(placed).start());
      }
      return y >= placed.y() + placed.layout().height() && !isLast()
          ? OptionalInt.empty()
          : OptionalInt.of(placed.toOffset(placed.lineAt(y).start()));
    }

    @Override
    public double topOf(int anchor) {
      return anchor == 0 ? 0 : lineOf(Spot.at(anchor)).y();
    }

    @Override
    public List<VisibleBand> bands(double x, double y, double top, double bottom) {
      return List.of(new VisibleBand(band, x, y));
    }
  }

  private final Typesetter typesetter;

  BandStack(Typesetter typesetter) {
    this.typesetter = typesetter;
  }

  @Override
  public Tier showing(Spot spot) {
    return new BandTier(typesetter.bandAtOffset(spot.offset()));
  }

  @Override
  public Tier at(double measure) {
    int count = typesetter.document.paragraphCount();
    int low = 0;
    for (int step = Integer.highestOneBit(count); step > 0; step /= 2) {
      low += low + step < count && linesAbove(low + step) <= measure ? step : 0;
    }
    return new BandTier(typesetter.bandAt(typesetter.hidden.shownUpTo(low)));
  }

  @Override
  public double total() {
    return linesAbove(typesetter.document.paragraphCount());
  }

  @Override
  public int version() {
    return typesetter.version() + typesetter.hidden.version();
  }

  private @Nullable Tier tierOf(@Nullable Band band) {
    return band == null ? null : new BandTier(band);
  }

  private double linesAbove(int paragraph) {
    RichDocument document = typesetter.document;
    int offset =
        paragraph == document.paragraphCount()
            ? document.length()
            : document.paragraphStart(paragraph);
    double charactersPerLine = 2 * typesetter.settings().width() / typesetter.looks().em();
    return paragraph + (typesetter.settings().wrap() ? offset / charactersPerLine : 0);
  }
}
