package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.geometry.Rectangle2D;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Change;

/**
 * Which part of the document is in view. It is held as an offset into the text and a few pixels,
 * not as a distance from the top. So nothing above the view is ever measured, and no change there
 * can move the words on screen.
 */
final class Viewport {
  private final Typesetter typesetter;
  private Insets padding = Insets.EMPTY;
  private double left;
  private double height = 1;

  /** The top of the view lies {@code shift} pixels below the top of the line that holds this. */
  private int anchor;

  private double shift = Integer.MIN_VALUE;
  private boolean scrolled = true;
  private boolean atEnd = true;

  Viewport(Typesetter typesetter) {
    this.typesetter = typesetter;
  }

  void resize(double newLeft, double newHeight, Insets newPadding) {
    if (anchor == 0 && shift <= -padding.getTop()) {
      shift = -newPadding.getTop();
    }
    left = newLeft;
    height = newHeight;
    padding = newPadding;
  }

  double height() {
    return height;
  }

  /** Returns whether the end of the document was in view when the view was last settled. */
  boolean wasAtEnd() {
    return atEnd;
  }

  void follow(Change<?, ?> change) {
    if (change.cause() == Change.Cause.LOAD) {
      moveTo(0, Integer.MIN_VALUE);
    } else {
      anchor = change.map(anchor, Bias.BEFORE);
    }
  }

  void scrollBy(double pixels) {
    moveTo(anchor, shift + pixels);
  }

  void scrollToEnd() {
    moveTo(typesetter.document.length(), Integer.MAX_VALUE);
  }

  /** Puts the top of the view some way down a band, from 0 to 1. */
  void scrollInto(Band band, double fraction) {
    moveTo(band.start(), band.height() * fraction - topOf(band, band.start()));
  }

  /**
   * Scrolls as little as will show a caret's line, or if that is far away, puts it in the middle.
   */
  void reveal(Spot spot) {
    Band band = typesetter.bandAtOffset(spot.offset());
    Rectangle2D line = band.holding(spot.offset()).lineBoxAt(spot);
    boolean above = spot.offset() < anchor;
    VisibleBand shown = find(spot.offset()).orElse(null);
    double top = shown != null ? shown.y() + line.getMinY() : above ? -1 : height + 1;
    double bottom = top + line.getHeight();
    boolean fillsView = shown != null && top <= 0 && bottom >= height;
    if (!fillsView && (top < 0 || bottom > height)) {
      double highest = Math.min(padding.getTop(), Math.max(0, height - line.getHeight()));
      double wanted =
          top < 0 ? highest : Math.max(0, height - padding.getBottom() - line.getHeight());
      List<VisibleBand> inView = settle();
      if (typesetter.reach(band) < inView.get(0).band().firstParagraph()
          || band.firstParagraph() > typesetter.reach(inView.get(inView.size() - 1).band())) {
        wanted = Math.max(0, Math.rint((height - line.getHeight()) / 2));
      }
      moveTo(spot.offset(), line.getMinY() - topOf(band, spot.offset()) - wanted);
    }
  }

  /** Returns the band that holds an offset, if it is in view. */
  Optional<VisibleBand> find(int offset) {
    return settle().stream()
        .filter(it -> it.band().start() <= offset && offset <= it.band().end())
        .findFirst();
  }

  /** Returns the bands in view, after pulling the view back inside the document. */
  List<VisibleBand> settle() {
    if (typesetter.shownOffset(anchor) != anchor) {
      moveTo(typesetter.shownOffset(anchor), shift == Integer.MAX_VALUE ? shift : 0);
    }
    Band held = typesetter.bandAtOffset(anchor);
    List<VisibleBand> shown = fill(held, -topOf(held, anchor) - shift);
    VisibleBand last = shown.get(shown.size() - 1);
    double floor = height - padding.getBottom();
    if (isLast(last) && last.bottom() < floor) {
      shown = fill(last.band(), floor - last.band().height());
      scrolled = true;
    }
    if (shown.get(0).band().start() == 0 && shown.get(0).y() > padding.getTop()) {
      shown = fill(shown.get(0).band(), padding.getTop());
      scrolled = true;
    }
    if (scrolled) {
      holdOnTo(shown);
    }
    last = shown.get(shown.size() - 1);
    atEnd = isLast(last) && last.bottom() <= height + 0.5;
    return shown;
  }

  private void moveTo(int offset, double pixels) {
    anchor = offset;
    shift = pixels;
    scrolled = true;
    atEnd = pixels == Integer.MAX_VALUE;
  }

  private List<VisibleBand> fill(Band from, double fromY) {
    Band band = from;
    double y = Math.rint(fromY);
    for (Band above; y > 0 && (above = typesetter.before(band)) != null; band = above) {
      y -= above.height();
    }
    for (Band below;
        y + band.height() <= 0 && (below = typesetter.after(band)) != null;
        band = below) {
      y += band.height();
    }
    List<VisibleBand> shown = new ArrayList<>();
    for (Band next = band; next != null; next = y < height ? typesetter.after(next) : null) {
      shown.add(new VisibleBand(next, left, y));
      y += next.height();
    }
    return shown;
  }

  /** Anchors the view to the first line in it. */
  private void holdOnTo(List<VisibleBand> shown) {
    VisibleBand first = shown.get(0);
    ParagraphBox placed = first.band().paragraphs().get(0);
    boolean plain = first.band().cells().isEmpty();
    if (plain && shown.size() > 1 && first.y() + placed.y() + placed.layout().height() <= 0) {
      holdOnTo(shown.subList(1, shown.size()));
      return;
    }
    anchor = plain ? placed.toOffset(placed.lineAt(-first.y()).start()) : first.band().start();
    shift = -first.y() - topOf(first.band(), anchor);
    scrolled = false;
  }

  private boolean isLast(VisibleBand shown) {
    return typesetter.reach(shown.band()) == typesetter.document.paragraphCount();
  }

  private static double topOf(Band band, int offset) {
    return offset == 0 ? 0 : band.holding(offset).lineBoxAt(Spot.at(offset)).getMinY();
  }
}
