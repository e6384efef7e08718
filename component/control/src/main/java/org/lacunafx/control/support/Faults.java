package org.lacunafx.control.support;

import java.util.function.Supplier;

/** Keeps a fault in an application's code from breaking the editor that called it. */
public final class Faults {
  private Faults() {}

  /** Returns what the code returns, or else reports what it threw and returns a stand-in. */
  public static <T> T guard(Supplier<T> code, T otherwise) {
    try {
      return code.get();
    } catch (RuntimeException | Error failure) {
      report(failure);
      return otherwise;
    }
  }

  public static void report(Throwable failure) {
    Thread thread = Thread.currentThread();
    thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
  }

  public static void guard(Runnable code) {
    guard(
        () -> {
          code.run();
          return true;
        },
        false);
  }
}
