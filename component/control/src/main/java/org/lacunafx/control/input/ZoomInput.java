package org.lacunafx.control.input;

import javafx.scene.Node;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.lacunafx.control.state.EditorOptions;

/** Zooms by the distance that a wheel turns or fingers move, however many events that takes. */
final class ZoomInput {
  private static final double PIXELS_A_NOTCH = 40;
  private static final double FACTOR_A_NOTCH = 1.1;

  private ZoomInput() {}

  static void listen(Node view, EditorOptions options) {
    view.addEventHandler(ZoomEvent.ZOOM, pinch -> zoom(options, pinch.getZoomFactor(), pinch));
    view.addEventHandler(
        ScrollEvent.SCROLL,
        scroll -> {
          // A flick coasts on, and must not become a zoom when a shortcut is begun meanwhile.
          if (scroll.isShortcutDown() && !scroll.isInertia()) {
            zoom(options, Math.pow(FACTOR_A_NOTCH, scroll.getDeltaY() / PIXELS_A_NOTCH), scroll);
          }
        });
  }

  private static void zoom(EditorOptions options, double factor, GestureEvent event) {
    if (!options.zoom.isBound() && factor > 0) {
      double zoom =
          Math.max(
              EditorOptions.LEAST_ZOOM,
              Math.min(EditorOptions.MOST_ZOOM, options.shownZoom() * factor));
      options.zoom.set(Math.abs(zoom - 1) < 1e-9 ? 1 : zoom);
      event.consume();
    }
  }
}
