package org.lacunafx.control;

import java.time.Duration;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Search;
import org.lacunafx.text.SearchException;

/** Searches a copy of the text on another thread, so that no pattern can freeze the window. */
final class BackgroundSearch {
  private final EditorCore core;
  private final Consumer<RuntimeException> onFailure;
  private @Nullable Thread running;

  BackgroundSearch(EditorCore core, Consumer<RuntimeException> onFailure) {
    this.core = core;
    this.onFailure = onFailure;
  }

  boolean isRunning() {
    return running != null;
  }

  /** Takes the place of any search under way. The answer given is for the text as it is by then. */
  @SuppressWarnings("ReferenceEquality") // Equal text in another document is not the same place.
  <T> void start(Search search, BiFunction<Search, String, T> work, Consumer<T> onAnswer) {
    cancel();
    RichDocument document = core.document();
    long revision = document.history().revision();
    String text = document.text();
    Search limited = search.withTimeLimit(Duration.ofSeconds(2 + text.length() / 2_000_000));
    running =
        new Thread(
            () -> {
              try {
                T answer = work.apply(limited, text);
                finish(
                    () -> {
                      if (core.document() == document
                          && document.history().revision() == revision) {
                        onAnswer.accept(answer);
                      } else {
                        start(search, work, onAnswer);
                      }
                    });
              } catch (SearchException
                  | IllegalArgumentException
                  | IndexOutOfBoundsException failure) {
                finish(() -> onFailure.accept(failure));
              }
            },
            "Lacuna search");
    running.setDaemon(true);
    running.start();
  }

  void cancel() {
    if (running != null) {
      running.interrupt();
      running = null;
    }
  }

  private void finish(Runnable result) {
    Thread worker = Thread.currentThread();
    Platform.runLater(
        () -> {
          if (worker.equals(running)) {
            running = null;
            result.run();
          }
        });
  }
}
