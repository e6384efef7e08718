package org.lacunafx.control.view;

import java.util.function.DoubleConsumer;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A view and its scroll bars. The bars keep their room when hidden, so that text never rewraps. */
public final class ScrollFrame extends Region {
  /** A bar whose steps are lines and pages on screen, rather than shares of an estimate. */
  private final class Bar extends ScrollBar {
    private boolean stale;

    Bar(Orientation orientation, DoubleConsumer onMoved) {
      setOrientation(orientation);
      valueProperty()
          .addListener(
              (property, old, value) -> {
                if (!updating) {
                  onMoved.accept(value.doubleValue());
                }
              });
    }

    /** A bar is updated in the middle of a layout pass, and nothing around it need have another. */
    @Override
    public void requestLayout() {
      if (updating) {
        stale = true;
      } else {
        super.requestLayout();
      }
    }

    void layOutNow() {
      if (stale) {
        layoutChildren();
        stale = false;
      }
      layout();
    }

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
  private static final double SLIM_BAR = 11;

  private final DocumentView view;

  // Made when first needed, since a list may hold hundreds of editors that never scroll.
  private @Nullable Bar vertical;
  private @Nullable Bar horizontal;

  private boolean updating;
  private boolean thumbMoved;

  /** The view moves by whole pixels, and a trackpad by fractions of one. */
  private Point2D owed = Point2D.ZERO;

  public ScrollFrame(DocumentView view) {
    this.view = view;
    view.addEventHandler(ScrollEvent.SCROLL, this::scroll);
    getChildren().add(view);
  }

  /** Returns the height that would show the text at a width, or for -1 at any, in so many rows. */
  public double fittedHeight(double width, int leastRows, int mostRows) {
    return view.fittedHeight(
            width < 0 ? width : Math.max(0, width - barWidth()), leastRows, mostRows)
        + barHeight();
  }

  /** Call this when the view has painted. */
  public void updateBars() {
    updating = true;
    int children = getChildren().size();
    ScrollEstimate.Thumb thumb = view.estimate().thumb();
    if (vertical != null || thumb.within() < 1) {
      Bar bar = vertical();
      bar.setVisible(thumb.within() < 1);
      if (!thumbMoved) { // The estimate would tug at a thumb that is being dragged.
        bar.setValue(thumb.position());
        bar.setVisibleAmount(Math.max(SMALLEST_THUMB, thumb.within()));
      }
    }
    thumbMoved = false;
    double max = view.maxScrollX();
    if (horizontal != null || max > 0) {
      Bar bar = horizontal();
      bar.setVisible(max > 0);
      bar.setMax(max);
      bar.setVisibleAmount(max * view.getWidth() / (max + view.getWidth()));
      bar.setValue(view.scrollX());
    }
    if (getChildren().size() > children) {
      placeBars();
    }
    layOutBars();
    updating = false;
  }

  @Override
  protected void layoutChildren() {
    view.resizeRelocate(
        0,
        0,
        Math.max(0, getWidth() - barWidth()) / view.scale(),
        Math.max(0, getHeight() - barHeight()) / view.scale());
    placeBars();
  }

  private void layOutBars() {
    if (vertical != null) {
      vertical.layOutNow();
    }
    if (horizontal != null) {
      horizontal.layOutNow();
    }
  }

  private void placeBars() {
    double width = Math.rint(view.getWidth() * view.scale());
    double height = Math.rint(view.getHeight() * view.scale());
    if (vertical != null) {
      vertical.resizeRelocate(width, 0, barWidth(), height);
    }
    if (horizontal != null) {
      horizontal.resizeRelocate(0, height, width, barHeight());
    }
  }

  private double barWidth() {
    return snapSizeX(view.fits() ? SLIM_BAR : vertical().prefWidth(-1));
  }

  private double barHeight() {
    if (view.wraps()) {
      return 0;
    }
    return horizontal == null || view.fits() ? barWidth() : snapSizeY(horizontal.prefHeight(-1));
  }

  private Bar vertical() {
    if (vertical == null) {
      vertical =
          add(
              new Bar(
                  Orientation.VERTICAL,
                  position -> {
                    thumbMoved = true;
                    view.estimate().scrollTo(position);
                    view.requestLayout();
                  }));
      vertical.setMax(1);
    }
    return vertical;
  }

  private Bar horizontal() {
    if (horizontal == null) {
      horizontal = add(new Bar(Orientation.HORIZONTAL, x -> view.scrollBy(x - view.scrollX(), 0)));
      horizontal.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
    }
    return horizontal;
  }

  private Bar add(Bar bar) {
    getChildren().add(bar);
    bar.applyCss();
    return bar;
  }

  private void scroll(ScrollEvent event) {
    if (!event.isShortcutDown() && takes(event)) {
      Point2D wanted = owed.subtract(event.getDeltaX(), event.getDeltaY());
      Point2D whole = new Point2D(Math.rint(wanted.getX()), Math.rint(wanted.getY()));
      owed = wanted.subtract(whole);
      view.scrollBy(whole.getX() / view.scale(), whole.getY() / view.scale());
      event.consume();
    }
  }

  /**
   * A view with nothing to scroll leaves the wheel to whatever holds it. One that fits its text is
   * part of a longer page, so it also does when it has reached its end.
   */
  private boolean takes(ScrollEvent event) {
    return view.fits()
        ? canMove(vertical, event.getDeltaY()) || canMove(horizontal, event.getDeltaX())
        : isShown(vertical) || isShown(horizontal);
  }

  private static boolean canMove(@Nullable Bar bar, double delta) {
    return bar != null
        && bar.isVisible()
        && ((delta > 0 && bar.getValue() > 0)
            || (delta < 0 && bar.getValue() < bar.getMax() - 1e-9));
  }

  private static boolean isShown(@Nullable Bar bar) {
    return bar != null && bar.isVisible();
  }
}
