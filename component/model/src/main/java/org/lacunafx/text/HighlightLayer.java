package org.lacunafx.text;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lacunafx.buffer.MultiGapBuffer;

/**
 * Marks on a text that are no part of it: syntax colours, spelling marks, search hits. Each
 * character has at most one tag in a layer, which an editor takes as CSS class names.
 *
 * <p>Tags move with their characters, and new text has none. They are never undone, saved or
 * copied, and do not make the document modified. A change listener may set them. A transaction that
 * is rolled back leaves them as they were.
 */
public final class HighlightLayer {
  /** Hears of changed tags. */
  @FunctionalInterface
  public interface Listener {
    /** Says that tags within a range have been set or cleared. */
    void highlightsChanged(int from, int to);
  }

  private static final String NONE = "";

  private final MultiGapBuffer buffer;
  private final StyleColumn<String> tags;
  private final Listeners<Listener> listeners;
  private final List<HighlightLayer> layers;
  private final Consumer<Supplier<Runnable>> beforeChange;

  /** The last argument is told of each change beforehand, with a way to make its savepoint. */
  HighlightLayer(
      MultiGapBuffer buffer,
      Listeners<Listener> listeners,
      List<HighlightLayer> layers,
      Consumer<Supplier<Runnable>> beforeChange) {
    this.buffer = buffer;
    this.tags = new StyleColumn<>(buffer, NONE);
    this.listeners = listeners;
    this.layers = layers;
    this.beforeChange = beforeChange;
  }

  /** Gives a range a tag, in place of any that it had. The empty tag is no tag. */
  public void set(int from, int to, String tag) {
    check(from, to);
    if (from < to && !(tags.get(from).equals(tag) && tags.runEnd(from, to) == to)) {
      beforeChange.accept(() -> savepoint(from, to));
      write(from, to, tags.uniform(tag));
    }
  }

  /** Removes the tags from a range. */
  public void clear(int from, int to) {
    set(from, to, NONE);
  }

  /** Returns the tagged stretches of a range, cut to that range. */
  public List<Run<String>> runs(int from, int to) {
    check(from, to);
    return tags.read(from, to).toList(from, to - from).stream()
        .filter(run -> !run.style().isEmpty())
        .toList();
  }

  /** Takes this layer off its text and frees its memory. It cannot be used again. */
  public void remove() {
    if (layers.contains(this)) {
      clear(0, buffer.size());
      layers.remove(this);
      tags.detach();
    }
  }

  /** Returns what puts the tags of a range back as they are now. */
  Runnable savepoint(int from, int to) {
    Runs<String> saved = tags.read(from, to);
    return () -> {
      if (layers.contains(this) && !saved.equals(tags.read(from, to))) {
        write(from, to, saved);
      }
    };
  }

  private void write(int from, int to, Runs<String> runs) {
    tags.write(from, to - from, runs);
    listeners.tell(listener -> listener.highlightsChanged(from, to));
  }

  private void check(int from, int to) {
    if (!layers.contains(this)) {
      throw new IllegalStateException("This highlight layer has been removed");
    }
    Ranges.check(from, to, buffer.size());
  }
}
