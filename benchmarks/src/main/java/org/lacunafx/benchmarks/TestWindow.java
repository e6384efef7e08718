package org.lacunafx.benchmarks;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/**
 * A 900 by 700 window. It times an action together with the CSS and layout of the frame after it,
 * and with the bounds of every node, since text that nothing has measured is not yet laid out.
 */
final class TestWindow {
  private static @Nullable TestWindow shared;

  private final BorderPane root = new BorderPane();
  private @Nullable CompletableFuture<Double> pending;
  private long spent;

  private TestWindow(Node content) {
    show(content);
    Scene scene = new Scene(root, 900, 700);
    scene.addPreLayoutPulseListener(() -> spent -= System.nanoTime());
    scene.addPostLayoutPulseListener(
        () -> {
          requireNonNull(root.getBoundsInLocal());
          spent += System.nanoTime();
          if (pending != null) {
            pending.complete(spent / 1e6);
          }
        });
    Stage stage = new Stage();
    stage.setScene(scene);
    stage.setMinWidth(scene.getWidth()); // Some window managers would open it small.
    stage.setMinHeight(scene.getHeight());
    stage.show();
  }

  static TestWindow get() {
    return showing(Pane::new);
  }

  /** Starts JavaFX with some content in the first frame, unless it has started. */
  static TestWindow showing(Supplier<Node> content) {
    if (shared == null) {
      CompletableFuture<TestWindow> made = new CompletableFuture<>();
      Platform.startup(() -> made.complete(new TestWindow(content.get())));
      shared = made.join();
    }
    return shared;
  }

  Node content() {
    return root.getCenter();
  }

  /** Call it inside {@link #millis}. */
  void show(Node content) {
    root.setCenter(content);
  }

  double millis(Runnable action) {
    CompletableFuture<Double> result = new CompletableFuture<>();
    Platform.runLater(
        () -> {
          long start = System.nanoTime();
          try {
            action.run();
          } catch (RuntimeException failure) {
            result.completeExceptionally(failure);
          }
          spent = System.nanoTime() - start;
          pending = result;
          Platform.requestNextPulse();
        });
    return result.join();
  }

  /** For the UI thread. It lays out at once, and counts only the thread's own processor time. */
  double millisNow(Runnable action) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadCpuTime();
    action.run();
    root.applyCss();
    root.layout();
    return (threads.getCurrentThreadCpuTime() - start) / 1e6;
  }

  /** Returns how long an event that comes after the next frame waits for the UI thread. */
  double waitMillis() {
    millis(() -> {});
    CompletableFuture<Long> begun = new CompletableFuture<>();
    long sent = System.nanoTime();
    Platform.runLater(() -> begun.complete(System.nanoTime()));
    return (begun.join() - sent) / 1e6;
  }

  /**
   * Returns the mean processor time that the UI and render threads take, and so counts painting.
   */
  double processorMillis(int samples, Runnable action) {
    Runnable frames = () -> IntStream.range(0, samples).forEach(i -> millis(action));
    frames.run();
    return processorMillisOf(frames) / samples;
  }

  /** Returns the time that those threads take while this one lets some frames pass. */
  static double processorMillisOf(Runnable frames) {
    long before = processorNanos();
    frames.run();
    return (processorNanos() - before) / 1e6;
  }

  private static long processorNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return Stream.of(threads.dumpAllThreads(false, false))
        .filter(it -> it.getThreadName().matches("JavaFX Application Thread|QuantumRenderer.*"))
        .mapToLong(it -> threads.getThreadCpuTime(it.getThreadId()))
        .sum();
  }

  /** Throws away as many samples as it keeps, to warm up. */
  double medianMillis(int samples, Runnable prepare, Runnable action) {
    double[] times = new double[2 * samples];
    for (int i = 0; i < times.length; i++) {
      millis(prepare);
      times[i] = millis(action);
    }
    return Report.median(DoubleStream.of(times).skip(samples));
  }
}
