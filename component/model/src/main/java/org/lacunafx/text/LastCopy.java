package org.lacunafx.text;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Remembers an immutable copy of a long range until told that it is stale, so that those who read
 * the range in turn share one. It holds the copy weakly, and so costs no memory.
 */
final class LastCopy<T> {
  interface Copier<T> {
    T copy(int from, int to);
  }

  /** A shorter range is copied afresh, since that is as quick. */
  static final int LONG = 16_384;

  private record Entry<T>(int from, int to, Reference<T> copy) {}

  private final Copier<T> copier;
  private @Nullable Entry<T> last;

  LastCopy(Copier<T> copier) {
    this.copier = copier;
  }

  T get(int from, int to) {
    Entry<T> entry = last;
    T copy = entry != null && entry.from == from && entry.to == to ? entry.copy.get() : null;
    if (copy == null) {
      copy = copier.copy(from, to);
      remember(from, to, copy);
    }
    return copy;
  }

  void remember(int from, int to, T copy) {
    if (to - from >= LONG) {
      last = new Entry<>(from, to, new WeakReference<>(copy));
    }
  }

  void forget() {
    last = null;
  }
}
