package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.page.Page;
import org.lacunafx.layout.page.Pagination;
import org.lacunafx.layout.page.Slice;

/** Pages, each in the middle of the view and with a gap below it. Its measure is their number. */
final class PageStack implements Stack {
  /** Between pages, in points. */
  static final double GAP = 12;

  /** A page in the stack. */
  final class PageTier implements Tier {
    final Page page;

    PageTier(Page page) {
      this.page = page;
    }

    /** Returns how far from the stack's left edge it lies. */
    double left() {
      return Math.max(0, (width - page.section().width()) / 2);
    }

    /** It is whole pixels, so that lines are rounded alike however far the view has scrolled. */
    @Override
    public double height() {
      return Math.rint((page.section().height() + GAP) * pixels) / pixels;
    }

    @Override
    public @Nullable Tier before() {
      return tierOrNone(pages.before(page));
    }

    @Override
    public @Nullable Tier after() {
      return tierOrNone(pages.after(page));
    }

    @Override
    public boolean isFirst() {
      return page.isFirst();
    }

    @Override
    public boolean isLast() {
      return page.isLast();
    }

    @Override
    public double start() {
      return isLast() ? total() - 1 : pages.indexOf(page);
    }

    @Override
    public double end() {
      return start() + 1;
    }

    @Override
    public Rect lineOf(Spot spot) {
      List<VisibleBand> parts =
          page.slicesOf(typesetter.document.paragraphAt(spot.offset())).stream()
              .map(it -> it.on(typesetter, left(), 0))
              .toList();
      return parts.stream()
          .filter(it -> it.shows(spot))
          .findFirst()
          .map(it -> it.toCanvas(it.band().holding(spot.offset()).lineBoxAt(spot)))
          .orElse(new Rect(0, 0, 0, 1));
    }

    /**
     * It is in the middle of the text, so the page stays put while lines come and go at its ends.
     */
    @Override
    public OptionalInt anchorFor(double y) {
      List<Slice> own = page.slices().stream().filter(Slice::isMain).toList();
      if (own.isEmpty()) {
        return OptionalInt.empty();
      }
      VisibleBand middle = own.get(own.size() / 2).on(typesetter, 0, 0);
      int first = middle.band().start();
      int offset =
          middle.shows(Spot.at(first)) && middle.from() == 0 && own.size() > 1
              ? first
              : middle.spotAt(middle.x(), (middle.top() + middle.bottom()) / 2).offset();
      return pages.showing(Spot.at(offset)).equals(page)
          ? OptionalInt.of(offset)
          : OptionalInt.empty();
    }

    @Override
    public double topOf(int anchor) {
      return 0;
    }

    @Override
    public List<VisibleBand> bands(double x, double y, double top, double bottom) {
      List<VisibleBand> shown = new ArrayList<>();
      Slice nearest = null;
      for (Slice slice : page.slices()) {
        Rect box = slice.bounds();
        if (slice.isMain() && y + box.bottom() > top && y + box.y() < bottom) {
          shown.add(slice.on(typesetter, x + left(), y));
        }
        nearest = slice.isMain() && (nearest == null || y + box.y() < bottom) ? slice : nearest;
      }
      return shown.isEmpty() && nearest != null
          ? List.of(nearest.on(typesetter, x + left(), y))
          : shown;
    }
  }

  final Pagination pages;
  private final Typesetter typesetter;
  private double width;
  private double pixels = 1;
  private int resized;

  PageStack(Pagination pages) {
    this.pages = pages;
    typesetter = pages.typesetter();
  }

  /** Sets the width that pages are centred in, and how many pixels there are to a point. */
  void resize(double newWidth, double newPixels) {
    resized += newWidth == width && newPixels == pixels ? 0 : 1;
    width = newWidth;
    pixels = newPixels;
  }

  @Override
  public Tier showing(Spot spot) {
    return new PageTier(pages.showing(spot));
  }

  @Override
  public Tier at(double measure) {
    return new PageTier(pages.get((int) measure));
  }

  @Override
  public double total() {
    return pages.count();
  }

  @Override
  public int version() {
    return typesetter.version() + pages.version() + resized;
  }

  PageTier tierOf(Page page) {
    return new PageTier(page);
  }

  private @Nullable Tier tierOrNone(@Nullable Page page) {
    return page == null ? null : new PageTier(page);
  }
}
