package org.lacunafx.control.view;

import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Rectangle2D;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;

/** The blinking caret. Its timer runs only while it shows, since a running one pins its editor. */
final class Caret extends Rectangle {
  private final Timeline blink =
      new Timeline(new KeyFrame(Duration.millis(530), tick -> setOpacity(1 - getOpacity())));

  Caret() {
    getStyleClass().add("caret");
    setManaged(false);
    setMouseTransparent(true);
    setVisible(false);
    blink.setCycleCount(Animation.INDEFINITE);
    sceneProperty().addListener((property, old, scene) -> hide());
  }

  void show(Rectangle2D place, double width) {
    double x = Math.rint(place.getMinX() - width / 4);
    double y = Math.rint(place.getMinY());
    if (!isVisible() || x != getX() || y != getY()) {
      setOpacity(1);
      blink.playFromStart();
    }
    setX(x);
    setY(y);
    setWidth(width);
    setHeight(Math.rint(place.getHeight()));
    setVisible(true);
  }

  void hide() {
    blink.stop();
    setVisible(false);
  }
}
