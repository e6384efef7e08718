package org.lacunafx.text;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Remembers an immutable copy of a long range for one version of the text, so that those who read
 * the range in turn share one. It holds the copy weakly, and so costs no memory.
 */
final class LastCopy<T> {
  interface Copier<T> {
    T copy(int from, int to);
  }

  /** A shorter range is copied afresh, since that is as quick. */
  static final int LONG = 16_384;

  private record Entry<T>(int from, int to, long version, Reference<T> copy) {}

  private final Copier<T> copier;
  private @Nullable Entry<T> last;

  LastCopy(Copier<T> copier) {
    this.copier = copier;
  }

  T get(int from, int to, long version) {
    Entry<T> entry = last;
    T copy =
        entry != null && entry.from == from && entry.to == to && entry.version == version
            ? entry.copy.get()
            : null;
    if (copy == null) {
      copy = copier.copy(from, to);
      if (to - from >= LONG) {
        replace(from, to, version, copy);
      }
    }
    return copy;
  }

  /** Says what a range has become within a version. Any other copy is forgotten. */
  void replace(int from, int to, long version, T copy) {
    last = to - from >= LONG ? new Entry<>(from, to, version, new WeakReference<>(copy)) : null;
  }
}
