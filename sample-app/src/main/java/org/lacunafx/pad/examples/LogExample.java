package org.lacunafx.pad.examples;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Timer;
import java.util.TimerTask;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Window;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.control.TextLog;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.TextStyle;

/** A log that another thread writes to. Scroll up, and the view stays where you put it. */
public final class LogExample {
  private static final TextStyle TIME = TextStyle.PLAIN.withColor(Rgb.of(0x1F6FEB));
  private static final TextStyle WARNING =
      TextStyle.PLAIN.withColor(Rgb.of(0xD12F2F)).withBold(true);

  private LogExample() {}

  /** Builds the page. */
  public static Parent create() {
    RichTextEditor editor = new RichTextEditor();
    editor.setEditable(false);
    editor.setFollowEnd(true);
    editor.setStyle("-lacuna-paragraph-spacing: 0;");
    TextLog log = new TextLog(editor.getDocument(), 500);
    Timer timer = new Timer("Example log", true);
    timer.schedule(
        new TimerTask() {
          private int count;

          @Override
          public void run() {
            log.append(LocalTime.now(ZoneId.systemDefault()).withNano(0) + "  ", TIME);
            log.append("Message " + ++count + "\n", count % 7 == 0 ? WARNING : TextStyle.PLAIN);
          }
        },
        0,
        50);
    editor
        .sceneProperty()
        .flatMap(Scene::windowProperty)
        .flatMap(Window::showingProperty)
        .addListener(
            (property, old, showing) -> {
              if (Boolean.TRUE.equals(old)) {
                timer.cancel();
              }
            });
    return editor;
  }
}
