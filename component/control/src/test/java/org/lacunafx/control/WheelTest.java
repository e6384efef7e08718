package org.lacunafx.control;

import static org.junit.jupiter.api.Assertions.assertEquals;

import javafx.event.Event;
import javafx.scene.input.ZoomEvent;
import org.junit.jupiter.api.Test;

class WheelTest extends EditorHarness {
  private void send(int times, Event event) {
    for (int i = 0; i < times; i++) {
      fx(() -> editor.lookup(".page").fireEvent(event));
    }
  }

  @Test
  void zoomFollowsTheDistanceAndNotTheNumberOfEvents() {
    send(1, scroll(0, 40, true, false));
    assertEquals(1.1, editor.getZoom(), 1e-9);
    send(40, scroll(0, -1, true, false));
    assertEquals(1, editor.getZoom());
    send(30, scroll(0, 1, true, false));
    assertEquals(1.074, editor.getZoom(), 0.001);
    send(1, scroll(0, 4000, true, false));
    assertEquals(8, editor.getZoom());
  }

  @Test
  void aPinchZoomsAndACoastingFlickDoesNot() {
    send(10, scroll(0, 40, true, true));
    send(
        2,
        new ZoomEvent(
            ZoomEvent.ZOOM, 0, 0, 0, 0, false, false, false, false, false, false, 1.5, 1.5, null));
    assertEquals(2.25, editor.getZoom());
  }

  @Test
  void fractionsOfAPixelAddUp() {
    show(numberedLines(100) + "word ".repeat(500));
    fx(() -> editor.setWrapText(false));
    int far = document().paragraphStart(99);
    select(far, far);
    var before = caret(far - 20);
    send(100, scroll(-0.3, 0.3, false, false));
    assertEquals(before.getMinY() + 30, caret(far - 20).getMinY(), 1);
    assertEquals(before.getMinX() - 30, caret(far - 20).getMinX(), 1);
  }
}
