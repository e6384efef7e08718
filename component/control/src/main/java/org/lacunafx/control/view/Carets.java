package org.lacunafx.control.view;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.shape.Rectangle;
import org.lacunafx.layout.line.Rect;

/**
 * The blinking carets. Their timer runs only while they show, and holds them weakly, or it would
 * pin their editor. It is no {@code Timeline}, which would wake JavaFX for every frame.
 */
final class Carets {
  private static final long BLINK_MILLIS = 530;

  private final List<Node> siblings;
  private final List<Rectangle> carets = new ArrayList<>();
  private boolean blinkIsDue;
  private int shown;

  /** Whether they have moved since the last blink was due, and so sit that out. */
  private boolean moved;

  Carets(Node parent, List<Node> children) {
    siblings = children;
    parent.sceneProperty().addListener((property, old, scene) -> show(List.of(), 0, 1));
  }

  /** The last argument is how many pixels there are to a unit. */
  void show(List<Rect> places, double width, double pixels) {
    while (carets.size() < places.size()) {
      Rectangle caret = new Rectangle();
      caret.getStyleClass().add("caret");
      caret.setMouseTransparent(true);
      carets.add(caret);
      caret.setManaged(false);
      siblings.add(caret);
      caret.applyCss();
    }
    boolean changed = places.size() != shown;
    shown = places.size();
    for (int i = 0; i < carets.size(); i++) {
      Rectangle caret = carets.get(i);
      caret.setVisible(i < shown);
      if (i < shown) {
        double x = Math.rint((places.get(i).x() - width / 4) * pixels) / pixels;
        double y = Math.rint(places.get(i).y() * pixels) / pixels;
        changed |= x != caret.getX() || y != caret.getY();
        caret.setX(x);
        caret.setY(y);
        caret.setWidth(width);
        caret.setHeight(Math.rint(places.get(i).height()));
      }
    }
    if (changed) {
      restartBlinking();
    }
  }

  private void setOpacity(double opacity) {
    for (Rectangle caret : carets) {
      caret.setOpacity(opacity);
    }
  }

  private void restartBlinking() {
    setOpacity(1);
    moved = blinkIsDue;
    blinkLater();
  }

  private void blinkLater() {
    if (!blinkIsDue && shown > 0) {
      blinkIsDue = true;
      WeakReference<Carets> self = new WeakReference<>(this);
      CompletableFuture.delayedExecutor(BLINK_MILLIS, TimeUnit.MILLISECONDS, Platform::runLater)
          .execute(() -> Optional.ofNullable(self.get()).ifPresent(Carets::blink));
    }
  }

  private void blink() {
    blinkIsDue = false;
    setOpacity(moved || shown == 0 ? 1 : 1 - carets.get(0).getOpacity());
    moved = false;
    blinkLater();
  }
}
