package org.lacunafx.text;

import org.jspecify.annotations.Nullable;

/** A link of an {@link UndoStack}: one step, or several that are still packed together. */
abstract sealed class HistoryEntry<P, S> permits Step, PackedSteps {
  @Nullable HistoryEntry<P, S> earlier;
  @Nullable HistoryEntry<P, S> later;
  long bytes;

  /** The revision that reverting all of this leads to. */
  long otherRevision;

  HistoryEntry(long otherRevision) {
    this.otherRevision = otherRevision;
  }
}
