package org.lacunafx.pad;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** Pad in a window, with a person who answers from a script. */
abstract class PadHarness extends ApplicationTest implements Questions {
  @TempDir Path folder;
  PadWindow pad;
  Settings settings;
  final Deque<Object> answers = new ConcurrentLinkedDeque<>();
  final List<String> asked = new CopyOnWriteArrayList<>();

  @Override
  public void start(Stage primary) {
    settings = new Settings(folder.resolve("home/settings.properties"));
    pad =
        new PadWindow(
            new Stage(), settings, folder.resolve("home"), this, url -> asked.add("browse " + url));
    pad.stage.show();
  }

  @AfterEach
  void closeWithoutSaving() {
    answers.add("Don't save");
    act(
        () -> {
          if (pad.stage.isShowing()) {
            pad.close();
          }
        });
  }

  @Override
  public Optional<Path> fileToOpen(Path near) {
    return Optional.of((Path) answers.remove());
  }

  @Override
  public Optional<Path> fileToSave(Path current) {
    return Optional.of((Path) answers.remove());
  }

  @Override
  public Optional<Path> fileToExport(Path current) {
    return Optional.of((Path) answers.remove());
  }

  @Override
  public String ask(String headline, String detail, String... choices) {
    asked.add(headline + " / " + detail);
    String answer = choices.length == 1 ? choices[0] : (String) answers.remove();
    assertTrue(List.of(choices).contains(answer), answer + " is not offered for: " + headline);
    return answer;
  }

  /** Does something, and waits for any file job that it starts. */
  void act(Runnable action) {
    interact(action);
    await(() -> !pad.files.jobs.isBusy());
  }

  static void await(Callable<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(
          60,
          TimeUnit.SECONDS,
          () -> WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(condition)));
    } catch (TimeoutException never) {
      throw new AssertionError(never);
    }
  }

  Path open(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    act(() -> pad.files.open(file));
    return file;
  }

  void enter(String text) {
    interact(() -> pad.editor.replaceSelection(text));
  }

  void save(Object... script) {
    answers.addAll(List.of(script));
    act(() -> pad.files.saver.save(false, () -> {}));
  }

  String text() {
    return pad.editor.getDocument().text();
  }
}
