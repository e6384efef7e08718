package org.lacunafx.pad;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ProgressIndicator;
import org.jspecify.annotations.Nullable;
import org.lacunafx.format.Conversion;

/** Runs one file job at a time in the background, and shows it in the status bar. */
final class Jobs {
  interface Work<T> {
    T run(Conversion conversion) throws IOException;
  }

  /** What is being done, or the empty string. */
  final StringProperty title = new SimpleStringProperty("");

  final DoubleProperty progress = new SimpleDoubleProperty();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private @Nullable Thread worker;

  boolean isBusy() {
    return worker != null;
  }

  /** Runs something now, or after the job under way and all that follows from it. */
  void whenIdle(Runnable next) {
    if (isBusy()) {
      waiting.add(next);
    } else {
      next.run();
    }
  }

  /** A cancelled job fails with an {@link InterruptedIOException}. */
  <T> void start(String what, Work<T> work, Consumer<T> onDone, Consumer<Throwable> onFailed) {
    title.set(what);
    progress.set(ProgressIndicator.INDETERMINATE_PROGRESS);
    Conversion conversion =
        new Conversion()
            .setProgressListener(
                done ->
                    Platform.runLater(
                        () ->
                            progress.set(
                                done < 1 ? done : ProgressIndicator.INDETERMINATE_PROGRESS)));
    worker =
        new Thread(
            () -> {
              try {
                T result = work.run(conversion);
                finish(() -> onDone.accept(result));
              } catch (IOException | RuntimeException | Error failure) {
                // A job that never finished would hold up every save.
                finish(() -> onFailed.accept(failure));
              }
            },
            "Lacuna Pad files");
    worker.start();
  }

  void cancel() {
    if (worker != null) {
      worker.interrupt();
    }
  }

  private void finish(Runnable outcome) {
    Platform.runLater(
        () -> {
          worker = null;
          title.set("");
          outcome.run();
          while (!isBusy() && !waiting.isEmpty()) {
            waiting.remove().run();
          }
        });
  }
}
