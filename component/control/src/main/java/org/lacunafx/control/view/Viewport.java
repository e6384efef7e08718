package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.band.VisibleBand;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Sorted;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Change;

/**
 * Which part of the document is in view. It is held as an offset into the text and a distance from
 * there, not as a distance from the top. So nothing above the view is ever measured, and no change
 * there can move the words on screen.
 */
final class Viewport implements TextInView {
  /** A tier in view, with its top at a height. */
  record Shown(Stack.Tier tier, double y) {
    double bottom() {
      return y + tier.height();
    }
  }

  private static final int MOST_TRIES = 3;

  private final Typesetter typesetter;
  private Stack stack;
  private Insets padding = Insets.EMPTY;
  private double left;
  private double height = 1;
  private double pixels = 1;

  /** The top of the view lies {@code shift} below the height that this stands for. */
  private int anchor;

  private double shift = Integer.MIN_VALUE;
  private boolean scrolled = true;

  /** Whether the shift is to be counted from the anchor's line, once that can be set. */
  private boolean alignsLine;

  private boolean atStart = true;
  private boolean atEnd = true;

  // What was last in view, which many questions in one frame share.
  private List<Shown> tiers = List.of();
  private List<VisibleBand> bands = List.of();
  private int version;

  Viewport(Typesetter typesetter) {
    this.typesetter = typesetter;
    stack = new BandStack(typesetter);
  }

  Stack stack() {
    return stack;
  }

  /** Shows another stack, with the line of an offset at the top, or for 0, from its very start. */
  void setStack(Stack other, int top) {
    stack = other;
    moveTo(top, top == 0 ? Integer.MIN_VALUE : 0);
    alignsLine = top > 0;
  }

  /** The last argument is how many pixels there are to a unit. */
  void resize(double newLeft, double newHeight, Insets newPadding, double newPixels) {
    if (left == newLeft
        && height == newHeight
        && padding.equals(newPadding)
        && pixels == newPixels) {
      return;
    }
    if (atStart && !scrolled) {
      moveTo(0, Integer.MIN_VALUE);
    }
    left = newLeft;
    height = newHeight;
    padding = newPadding;
    pixels = newPixels;
    tiers = List.of();
  }

  double left() {
    return left;
  }

  @Override
  public double height() {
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

  void scrollBy(double distance) {
    if (alignsLine || Math.abs(shift) >= Integer.MAX_VALUE) {
      tiers(); // The shift is no distance yet.
    }
    moveTo(anchor, shift + distance);
  }

  void scrollToEnd() {
    moveTo(typesetter.document.length(), Integer.MAX_VALUE);
  }

  /** Puts the top of the view some way down a tier, from 0 to 1. */
  void scrollInto(Stack.Tier tier, double fraction) {
    holdOnTo(new Shown(tier, -tier.height() * fraction));
    scrolled = true;
    tiers = List.of();
  }

  /**
   * Scrolls as little as will show a caret's line, or if that is far away, puts it in the middle.
   * Returns the line.
   */
  Rect reveal(Spot spot) {
    tiers();
    Stack.Tier tier = stack.showing(spot);
    Rect line = tier.lineOf(spot);
    reveal(tier, line);
    return line;
  }

  /** Does the same for any line of a tier. */
  void reveal(Stack.Tier tier, Rect line) {
    List<Shown> inView = tiers();
    Shown first = inView.get(0);
    Shown last = inView.get(inView.size() - 1);
    double start = tier.start();
    Shown nearest = inView.get(Sorted.lastAtMost(inView, it -> it.tier.start(), start));
    Shown own = nearest.tier.start() == start ? nearest : null;
    boolean above = start < first.tier.start();
    double top =
        own != null
            ? own.y + line.y()
            : above ? first.y - tier.height() + line.y() : last.bottom() + line.y();
    double bottom = top + line.height();
    boolean fillsView = own != null && top <= 0 && bottom >= height;
    if (!fillsView && (own == null || top < 0 || bottom > height)) {
      double highest = Math.min(padding.getTop(), Math.max(0, height - line.height()));
      double wanted = top < 0 ? highest : Math.max(0, height - padding.getBottom() - line.height());
      if (tier.end() < first.tier.start() || tier.start() > last.tier.end()) {
        wanted = Math.max(0, Math.rint((height - line.height()) / 2));
      }
      holdOnTo(new Shown(tier, wanted - line.y()));
      scrolled = true;
      tiers = List.of();
    }
  }

  @Override
  public Stream<Afloat> floats() {
    return tiers().stream()
        .flatMap(
            shown ->
                shown.tier instanceof PageStack.PageTier tier
                    ? tier.page.floats().stream()
                        .filter(it -> it.paragraph() >= 0)
                        .map(
                            it ->
                                new Afloat(
                                    typesetter.document.paragraphStart(it.paragraph()) + it.index(),
                                    it.box().moved(left + tier.left(), shown.y),
                                    it.isBehind()))
                    : Stream.empty());
  }

  @Override
  public Optional<VisibleBand> find(Spot spot) {
    return settle().stream().filter(it -> it.shows(spot)).findFirst();
  }

  /** It is on the page at that height, if that has any. */
  @Override
  public VisibleBand bandAt(double x, double y) {
    Shown shown = tierAt(y);
    List<VisibleBand> own =
        shown.tier.bands(left, shown.y, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    return Collections.min(
        own.isEmpty() ? settle() : own, Comparator.comparingDouble(it -> it.distanceTo(x, y)));
  }

  Shown tierAt(double y) {
    return tiers().get(Sorted.lastAtMost(tiers(), Shown::y, y));
  }

  @Override
  public List<VisibleBand> settle() {
    tiers();
    return bands;
  }

  /** Returns the tiers in view, after pulling the view back inside the document. */
  List<Shown> tiers() {
    // Setting the pages around the first may show that it was out of date itself.
    for (int tries = 0;
        tries < MOST_TRIES && (tiers.isEmpty() || version != stack.version());
        tries++) {
      version = stack.version();
      findTiers();
    }
    return tiers;
  }

  private void findTiers() {
    if (typesetter.shownOffset(anchor) != anchor) {
      moveTo(typesetter.shownOffset(anchor), shift == Integer.MAX_VALUE ? shift : 0);
    }
    Stack.Tier held = stack.showing(Spot.at(anchor));
    if (alignsLine) {
      alignsLine = false;
      // Rounded the other way, a sliver of the line above would show.
      shift += Math.ceil((held.lineOf(Spot.at(anchor)).y() - held.topOf(anchor)) * pixels) / pixels;
    }
    double heldY = -held.topOf(anchor) - shift;
    List<Shown> shown = fill(held, heldY);
    Shown last = shown.get(shown.size() - 1);
    double floor = height - padding.getBottom();
    if (last.tier.isLast() && last.bottom() < floor) {
      shown = fill(last.tier, floor - last.tier.height());
      scrolled = true;
    }
    if (shown.get(0).tier.isFirst() && shown.get(0).y > padding.getTop()) {
      shown = fill(shown.get(0).tier, padding.getTop());
      scrolled = true;
    }
    if (scrolled) {
      holdOnTo(shown.get(0));
      scrolled = false;
    }
    last = shown.get(shown.size() - 1);
    atStart = shown.get(0).tier.isFirst() && shown.get(0).y >= padding.getTop() - 0.5 / pixels;
    atEnd = last.tier.isLast() && last.bottom() <= height + 0.5;
    bands = new ArrayList<>();
    shown.forEach(it -> bands.addAll(it.tier.bands(left, it.y, 0, height)));
    if (bands.isEmpty()) {
      Stack.Tier near = stack.showing(Spot.at(anchor));
      bands.addAll(near.bands(left, -near.topOf(anchor) - shift, 0, height));
    }
    tiers = shown;
  }

  private void moveTo(int offset, double distance) {
    anchor = offset;
    shift = distance;
    alignsLine = false;
    scrolled = true;
    atEnd = distance == Integer.MAX_VALUE;
    tiers = List.of();
  }

  private List<Shown> fill(Stack.Tier from, double fromY) {
    Stack.Tier tier = from;
    double y = Math.rint(fromY * pixels) / pixels;
    for (Stack.Tier above; y > 0 && (above = tier.before()) != null; tier = above) {
      y -= above.height();
    }
    for (Stack.Tier below; y + tier.height() <= 0 && (below = tier.after()) != null; tier = below) {
      y += tier.height();
    }
    List<Shown> shown = new ArrayList<>();
    for (Stack.Tier next = tier; next != null; next = y < height ? next.after() : null) {
      // A sum of fractions strays, and a line on the edge of a pixel would then jump.
      shown.add(new Shown(next, pixels == 1 ? y : Math.rint(y * pixels) / pixels));
      y += next.height();
    }
    return shown;
  }

  /** Anchors the view to a tier, or if that cannot hold it, to the nearest that can. */
  private void holdOnTo(Shown wanted) {
    for (int step : new int[] {1, -1}) {
      Stack.Tier tier = wanted.tier;
      double y = wanted.y;
      while (tier != null) {
        OptionalInt found = tier.anchorFor(-y);
        if (found.isPresent()) {
          anchor = found.getAsInt();
          shift = -y - tier.topOf(anchor);
          atEnd = false;
          return;
        }
        Stack.Tier next = step > 0 ? tier.after() : tier.before();
        y += step > 0 ? tier.height() : next == null ? 0 : -next.height();
        tier = next;
      }
    }
  }
}
