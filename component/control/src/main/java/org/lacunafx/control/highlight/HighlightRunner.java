package org.lacunafx.control.highlight;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.Highlighter;
import org.lacunafx.control.support.Faults;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Change;
import org.lacunafx.text.HighlightLayer;

/**
 * Runs one editor's highlighter as paragraphs come into view, into a layer of that editor's own.
 */
public final class HighlightRunner {
  /** Layers that only one editor should show. The document must not keep that editor alive. */
  private static final Map<HighlightLayer, Reference<HighlightRunner>> OWNERS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final RichDocument document;
  private final Runnable repaint;
  private @Nullable HighlightPass<?> pass;
  private boolean running;
  private boolean resuming;

  public HighlightRunner(RichDocument document, Runnable repaint) {
    this.document = document;
    this.repaint = repaint;
  }

  public static void dropOrphans(RichDocument document) {
    for (HighlightLayer layer : document.highlightLayers()) {
      Reference<HighlightRunner> owner = OWNERS.get(layer);
      if (owner != null && owner.get() == null) {
        OWNERS.remove(layer);
        layer.remove();
      }
    }
  }

  public void use(@Nullable Highlighter<?> highlighter) {
    if (pass != null) {
      pass.layer.remove();
    }
    pass = null;
    if (highlighter != null) {
      Faults.guard(
          () -> {
            pass = new HighlightPass<>(document, highlighter);
          });
    }
    if (pass != null) {
      OWNERS.put(pass.layer, new WeakReference<>(this));
    }
    repaint.run();
  }

  /**
   * A rollback takes back the marks that were made inside its transaction, so those are made anew.
   */
  public Runnable savepoint() {
    HighlightPass<?> saved = pass;
    int runs = saved == null ? 0 : saved.runs;
    return () -> {
      if (saved != null && saved.runs != runs) {
        saved.forget();
      }
    };
  }

  public boolean isRunning() {
    return running;
  }

  public void documentChanged(Change<?, ?> change) {
    if (pass != null) {
      pass.documentChanged(change);
      repaint.run(); // The edit may colour what follows it.
    }
  }

  public List<HighlightLayer> layersFor(int paragraph) {
    List<HighlightLayer> layers = new ArrayList<>(document.highlightLayers());
    layers.removeIf(OWNERS::containsKey);
    HighlightPass<?> current = pass;
    if (current != null) {
      running = true;
      boolean known = Faults.guard(() -> current.highlight(paragraph, !resuming), true);
      running = false;
      if (!known && !resuming) {
        resumeLater();
      }
      layers.add(0, current.layer);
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
