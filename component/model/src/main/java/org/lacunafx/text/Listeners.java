package org.lacunafx.text;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Listeners that cannot harm one another: what one throws goes to the thread's handler. */
final class Listeners<L> {
  private final List<L> listeners = new CopyOnWriteArrayList<>();

  /** Every edit asks, and this is quicker than asking the list. */
  private boolean empty = true;

  void add(L listener) {
    listeners.add(requireNonNull(listener));
    empty = false;
  }

  void remove(L listener) {
    listeners.remove(listener);
    empty = listeners.isEmpty();
  }

  boolean isEmpty() {
    return empty;
  }

  /** Asks each in turn, and lets what one throws stop the caller. */
  void forEach(Consumer<L> call) {
    listeners.forEach(call);
  }

  void tell(Consumer<L> call) {
    for (L listener : listeners) {
      try {
        call.accept(listener);
      } catch (RuntimeException | Error failure) {
        // Throwing it on would tell the caller that an edit failed when it did not.
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
      }
    }
  }
}
