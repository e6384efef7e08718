package org.lacunafx.control.find;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.text.Change;
import org.lacunafx.text.Search;
import org.lacunafx.text.SearchException;

/** Searches a copy of the text on another thread, so that no pattern can freeze the window. */
final class BackgroundSearch {
  private final EditorState state;
  private final Consumer<RuntimeException> onFailure;
  private @Nullable Thread running;

  /** What has happened to the text since the search under way copied it. */
  private final List<Change<?, ?>> missed = new ArrayList<>();

  BackgroundSearch(EditorState state, Consumer<RuntimeException> onFailure) {
    this.state = state;
    this.onFailure = onFailure;
  }

  boolean isRunning() {
    return running != null;
  }

  void follow(Change<?, ?> change) {
    if (isRunning()) {
      missed.add(change);
    }
  }

  /**
   * Takes the place of any search under way. The answer comes with the changes that it missed:
   * starting again instead would never end on a text that keeps growing.
   */
  <T> void start(
      Search search,
      BiFunction<Search, String, T> work,
      BiConsumer<T, List<Change<?, ?>>> onAnswer) {
    cancel();
    String text = state.main().document().text();
    Search limited = search.withTimeLimit(Duration.ofSeconds(2 + text.length() / 2_000_000));
    running =
        new Thread(
            () -> {
              try {
                T answer = work.apply(limited, text);
                finish(() -> onAnswer.accept(answer, List.copyOf(missed)));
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
    missed.clear();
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
