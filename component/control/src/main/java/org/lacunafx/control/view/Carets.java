package org.lacunafx.control.view;

import java.util.ArrayList;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.lacunafx.layout.line.Rect;

/**
 * The blinking carets. Their timer runs only while they show, since a running one pins its editor.
 */
final class Carets {
  private final List<Node> siblings;
  private final List<Rectangle> carets = new ArrayList<>();
  private @Nullable Timeline blink;
  private List<Rect> shown = List.of();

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
    for (int i = 0; i < carets.size(); i++) {
      Rectangle caret = carets.get(i);
      caret.setVisible(i < places.size());
      if (i < places.size()) {
        caret.setX(Math.rint((places.get(i).x() - width / 4) * pixels) / pixels);
        caret.setY(Math.rint(places.get(i).y() * pixels) / pixels);
        caret.setWidth(width);
        caret.setHeight(Math.rint(places.get(i).height()));
      }
    }
    if (!places.equals(shown)) {
      shown = places;
      restartBlinking();
    }
  }

  private void setOpacity(double opacity) {
    carets.forEach(it -> it.setOpacity(opacity));
  }

  private void blinkUnlessMoved() {
    setOpacity(moved ? 1 : 1 - carets.get(0).getOpacity());
    moved = false;
  }

  private void restartBlinking() {
    if (blink == null) {
      blink = new Timeline(new KeyFrame(Duration.millis(530), tick -> blinkUnlessMoved()));
      blink.setCycleCount(Animation.INDEFINITE);
    }
    setOpacity(1);
    if (shown.isEmpty()) {
      blink.stop();
    } else {
      moved = blink.getStatus() == Animation.Status.RUNNING;
      blink.play(); // To start it anew would cost a twelfth of a key.
    }
  }
}
