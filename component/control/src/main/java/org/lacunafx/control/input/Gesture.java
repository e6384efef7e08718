package org.lacunafx.control.input;

import javafx.scene.input.MouseEvent;

/** What happens between a press of the mouse and its release. */
interface Gesture {
  void drag(double x, double y);

  default void release(MouseEvent event) {}

  /** Returns whether releasing may change the document. */
  default boolean edits() {
    return true;
  }

  /** Returns whether the view should scroll while the pointer is outside it. */
  default boolean scrolls() {
    return true;
  }
}
