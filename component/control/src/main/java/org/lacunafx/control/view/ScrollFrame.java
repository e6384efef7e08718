package org.lacunafx.control.view;

import javafx.geometry.NodeOrientation;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;

/** A view and its scroll bars. The bars keep their room when hidden, so that text never rewraps. */
public final class ScrollFrame extends Region {
  /** A bar whose steps are lines and pages on screen, rather than shares of an estimate. */
  private final class Bar extends ScrollBar {
    @Override
    public void increment() {
      step(2 * view.em());
    }

    @Override
    public void decrement() {
      step(-2 * view.em());
    }

    @Override
    public void adjustValue(double position) {
      double page = this == vertical ? view.navigator().pageHeight() : view.getWidth() * 0.9;
      step(Math.signum(position * getMax() - getValue()) * page);
    }

    private void step(double pixels) {
      view.scrollBy(this == vertical ? 0 : pixels, this == vertical ? pixels : 0);
    }
  }

  private static final double SMALLEST_THUMB = 0.04;

  private final DocumentView view;
  private final Bar vertical = new Bar();
  private final Bar horizontal = new Bar();
  private boolean updating;
  private boolean thumbMoved;

  /** The view moves by whole pixels, and a trackpad by fractions of one. */
  private Point2D owed = Point2D.ZERO;

  public ScrollFrame(DocumentView view) {
    this.view = view;
    vertical.setOrientation(Orientation.VERTICAL);
    vertical.setMax(1);
    horizontal.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
    vertical
        .valueProperty()
        .addListener(
            (property, old, value) -> {
              if (!updating) {
                thumbMoved = true;
                view.estimate().scrollTo(value.doubleValue());
                view.requestLayout();
              }
            });
    horizontal
        .valueProperty()
        .addListener(
            (property, old, value) -> {
              if (!updating) {
                view.scrollBy(value.doubleValue() - view.scrollX(), 0);
              }
            });
    view.setOnPainted(this::updateBars);
    view.addEventHandler(ScrollEvent.SCROLL, this::scroll);
    getChildren().addAll(view, vertical, horizontal);
  }

  @Override
  protected void layoutChildren() {
    double barWidth = snapSizeX(vertical.prefWidth(-1));
    double barHeight = view.wraps() ? 0 : snapSizeY(horizontal.prefHeight(-1));
    double width = Math.max(0, getWidth() - barWidth);
    double height = Math.max(0, getHeight() - barHeight);
    view.resizeRelocate(0, 0, width, height);
    vertical.resizeRelocate(width, 0, barWidth, height);
    horizontal.resizeRelocate(0, height, width, barHeight);
  }

  /** A view with nothing to scroll leaves the wheel to whatever holds it. */
  private void scroll(ScrollEvent event) {
    if (!event.isShortcutDown() && (vertical.isVisible() || horizontal.isVisible())) {
      Point2D wanted = owed.subtract(event.getDeltaX(), event.getDeltaY());
      Point2D whole = new Point2D(Math.rint(wanted.getX()), Math.rint(wanted.getY()));
      owed = wanted.subtract(whole);
      view.scrollBy(whole.getX(), whole.getY());
      event.consume();
    }
  }

  private void updateBars() {
    updating = true;
    ScrollEstimate.Thumb thumb = view.estimate().thumb();
    vertical.setVisible(thumb.within() < 1);
    if (!thumbMoved) { // The estimate would tug at a thumb that is being dragged.
      vertical.setValue(thumb.position());
      vertical.setVisibleAmount(Math.max(SMALLEST_THUMB, thumb.within()));
    }
    thumbMoved = false;
    double max = view.maxScrollX();
    horizontal.setVisible(max > 0);
    horizontal.setMax(max);
    horizontal.setVisibleAmount(max * view.getWidth() / (max + view.getWidth()));
    horizontal.setValue(view.scrollX());
    updating = false;
  }
}
