package org.lacunafx.control;

import java.lang.ref.WeakReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Change;

/**
 * Hears the changes of a document without letting that keep the listener, and so its editor, alive.
 * The owner must hold on to this.
 */
final class DocumentWatch {
  private final Consumer<Change<ParagraphStyle, TextStyle>> listener;
  private @Nullable Link link;

  private record Link(RichDocument document, WeakReference<DocumentWatch> watch, Runnable leave)
      implements Consumer<Change<ParagraphStyle, TextStyle>> {
    @Override
    public void accept(Change<ParagraphStyle, TextStyle> change) {
      DocumentWatch alive = watch.get();
      if (alive == null) {
        cut();
      } else {
        alive.listener.accept(change);
      }
    }

    void cut() {
      document.removeListener(this);
      leave.run();
    }
  }

  DocumentWatch(Consumer<Change<ParagraphStyle, TextStyle>> listener) {
    this.listener = listener;
  }

  /** Turns to a document. {@code leave} runs when this stops, or has been collected. */
  void watch(RichDocument document, Runnable leave) {
    stop();
    link = new Link(document, new WeakReference<>(this), leave);
    document.addListener(link);
  }

  void stop() {
    if (link != null) {
      link.cut();
      link = null;
    }
  }
}
