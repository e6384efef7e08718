package org.lacunafx.control;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Change;
import org.lacunafx.text.HighlightLayer;

/**
 * Runs one editor's highlighter as paragraphs come into view, into a layer of that editor's own.
 */
final class HighlightRunner {
  /** Layers that only one editor should show. The document must not keep that editor alive. */
  private static final Map<HighlightLayer, Reference<HighlightRunner>> OWNERS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final RichDocument document;
  private final Runnable repaint;
  private @Nullable HighlightPass<?> pass;
  private boolean running;
  private boolean resuming;

  HighlightRunner(RichDocument document, Runnable repaint) {
    this.document = document;
    this.repaint = repaint;
  }

  static void dropOrphans(RichDocument document) {
    for (HighlightLayer layer : document.highlightLayers()) {
      Reference<HighlightRunner> owner = OWNERS.get(layer);
      if (owner != null && owner.get() == null) {
        OWNERS.remove(layer);
        layer.remove();
      }
    }
  }

  void use(@Nullable Highlighter<?> highlighter) {
    if (pass != null) {
      pass.layer.remove();
    }
    pass = highlighter == null ? null : new HighlightPass<>(document, highlighter);
    if (pass != null) {
      OWNERS.put(pass.layer, new WeakReference<>(this));
    }
    repaint.run();
  }

  boolean isRunning() {
    return running;
  }

  void documentChanged(Change<?, ?> change) {
    if (pass != null) {
      pass.documentChanged(change);
    }
  }

  List<HighlightLayer> layersFor(int paragraph) {
    List<HighlightLayer> layers = new ArrayList<>(document.highlightLayers());
    layers.removeIf(OWNERS::containsKey);
    if (pass != null) {
      running = true;
      try {
        if (!pass.highlight(paragraph, !resuming) && !resuming) {
          resumeLater();
        }
      } finally {
        running = false;
      }
      layers.add(0, pass.layer);
    }
    return layers;
  }

  /** The state at a far paragraph is worked out a slice each frame, so the window stays alive. */
  private void resumeLater() {
    resuming = true;
    Platform.runLater(
        () -> {
          resuming = false;
          repaint.run();
        });
  }
}
