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

  /** Puts the top of the view some way down a block, from 0 to 1. */
  void scrollInto(Block block, double fraction) {
    moveTo(block.start(), block.height() * fraction - topOf(block, block.start()));
  }

  /**
   * Scrolls as little as will show a caret's line, or if that is far away, puts it in the middle.
   */
  void reveal(Spot spot) {
    Block block = typesetter.blockAtOffset(spot.offset());
    Rectangle2D line = block.holding(spot.offset()).lineBoxAt(spot);
    boolean above = spot.offset() < anchor;
    Shown shown = find(spot.offset()).orElse(null);
    double top = shown != null ? shown.y() + line.getMinY() : above ? -1 : height + 1;
    double bottom = top + line.getHeight();
    boolean fillsView = shown != null && top <= 0 && bottom >= height;
    if (!fillsView && (top < 0 || bottom > height)) {
      double highest = Math.min(padding.getTop(), Math.max(0, height - line.getHeight()));
      double wanted =
          top < 0 ? highest : Math.max(0, height - padding.getBottom() - line.getHeight());
      List<Shown> inView = settle();
      if (block.endParagraph() < inView.get(0).block().firstParagraph()
          || block.firstParagraph() > inView.get(inView.size() - 1).block().endParagraph()) {
        wanted = Math.max(0, Math.rint((height - line.getHeight()) / 2));
      }
      moveTo(spot.offset(), line.getMinY() - topOf(block, spot.offset()) - wanted);
    }
  }

  /** Returns the block that holds an offset, if it is in view. */
  Optional<Shown> find(int offset) {
    return settle().stream()
        .filter(it -> it.block().start() <= offset && offset <= it.block().end())
        .findFirst();
  }

  /** Returns the blocks in view, after pulling the view back inside the document. */
  List<Shown> settle() {
    Block held = typesetter.blockAtOffset(anchor);
    List<Shown> shown = fill(held, -topOf(held, anchor) - shift);
    Shown last = shown.get(shown.size() - 1);
    double floor = height - padding.getBottom();
    if (isLast(last) && last.bottom() < floor) {
      shown = fill(last.block(), floor - last.block().height());
      scrolled = true;
    }
    if (shown.get(0).block().start() == 0 && shown.get(0).y() > padding.getTop()) {
      shown = fill(shown.get(0).block(), padding.getTop());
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

  private List<Shown> fill(Block from, double fromY) {
    Block block = from;
    double y = Math.rint(fromY);
    for (Block above; y > 0 && (above = typesetter.before(block)) != null; block = above) {
      y -= above.height();
    }
    for (Block below;
        y + block.height() <= 0 && (below = typesetter.after(block)) != null;
        block = below) {
      y += block.height();
    }
    List<Shown> shown = new ArrayList<>();
    for (Block next = block; next != null; next = y < height ? typesetter.after(next) : null) {
      shown.add(new Shown(next, left, y));
      y += next.height();
    }
    return shown;
  }

  /** Anchors the view to the first line in it. */
  private void holdOnTo(List<Shown> shown) {
    Shown first = shown.get(0);
    Placed placed = first.block().paragraphs().get(0);
    boolean plain = first.block().cells().isEmpty();
    if (plain && shown.size() > 1 && first.y() + placed.y() + placed.layout().height() <= 0) {
      holdOnTo(shown.subList(1, shown.size()));
      return;
    }
    anchor = plain ? placed.toOffset(placed.lineAt(-first.y()).start()) : first.block().start();
    shift = -first.y() - topOf(first.block(), anchor);
    scrolled = false;
  }

  private boolean isLast(Shown shown) {
    return shown.block().endParagraph() == typesetter.document.paragraphCount();
  }

  private static double topOf(Block block, int offset) {
    return offset == 0 ? 0 : block.holding(offset).lineBoxAt(Spot.at(offset)).getMinY();
  }
}
