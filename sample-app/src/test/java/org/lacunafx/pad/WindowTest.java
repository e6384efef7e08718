package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.glass.ui.Window;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javafx.stage.Screen;
import org.junit.jupiter.api.Test;

class WindowTest extends PadHarness {
  @Test
  void opensOnTheScreenWithAnIcon() {
    assertEquals(List.of(32.0, 128.0), pad.stage.getIcons().stream().map(Image::getWidth).toList());
    interact(() -> assertTrue(pad.stage.getHeight() < Screen.getPrimary().getBounds().getHeight()));
  }

  @Test
  void keepsItsSizeWhenGtkReportsItsDefault() {
    double width = pad.stage.getWidth();
    reportWidths(200, 520);
    assertEquals(width, pad.stage.getWidth());
    reportWidths(520);
    assertEquals(520, pad.stage.getWidth(), "the user may still shrink it");
  }

  /** Resizes the platform's own window, as a window manager does. */
  private void reportWidths(int... widths) {
    interact(
        () -> {
          Window window =
              Window.getWindows().stream().filter(Window::isFocused).findAny().orElseThrow();
          window.setMinimumSize(0, 0);
          IntStream.of(widths).forEach(width -> window.setSize(width, 400));
        });
  }
}
