package org.lacunafx.control.highlight;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.lacunafx.buffer.MultiGapBuffer;
import org.lacunafx.buffer.ReferenceColumn;
import org.lacunafx.control.Highlighter;
import org.lacunafx.control.support.Faults;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Change;
import org.lacunafx.text.HighlightLayer;

/**
 * What a highlighter has done so far: for each paragraph, the state that it was given and the state
 * that it returned. A paragraph is run again only if its text or the state given to it has changed.
 */
final class HighlightPass<T> {
  private static final long SLICE_NANOS = 8_000_000;

  final HighlightLayer layer;
  private final RichDocument document;
  private final Highlighter<T> highlighter;
  private final boolean carriesState;
  private final T initialState;
  private final MultiGapBuffer rows = new MultiGapBuffer();
  private final ReferenceColumn<T> given = rows.addReferenceColumn();
  private final ReferenceColumn<T> returned = rows.addReferenceColumn();

  /** Every paragraph before this one is known to have been given the right state. */
  private int settled;

  /** How many paragraphs have been highlighted in all. */
  int runs;

  HighlightPass(RichDocument document, Highlighter<T> highlighter) {
    this.document = document;
    this.highlighter = highlighter;
    carriesState = highlighter.carriesState();
    initialState = requireNonNull(highlighter.initialState(), "the initial state");
    layer = document.addHighlightLayer();
    rows.insert(0, document.paragraphCount());
  }

  void forget() {
    rows.splice(0, rows.size(), rows.size());
    settled = 0;
  }

  void documentChanged(Change<?, ?> change) {
    change
        .replacedRange()
        .ifPresent(
            range -> {
              int first = document.paragraphAt(range.from());
              int end = document.paragraphAt(range.to()) + 1;
              rows.splice(first, end + rows.size() - document.paragraphCount(), end - first);
              settled = Math.min(settled, first);
            });
  }

  /**
   * Highlights a paragraph. Returns false if the state above it is not yet known, in which case it
   * has been highlighted with a guess.
   */
  boolean highlight(int paragraph, boolean mayCatchUp) {
    if (carriesState) {
      long deadline = System.nanoTime() + SLICE_NANOS;
      while (settled <= paragraph
          && (settled == paragraph || (mayCatchUp && System.nanoTime() - deadline < 0))) {
        run(settled++);
      }
    }
    run(paragraph);
    return !carriesState || settled > paragraph;
  }

  private void run(int paragraph) {
    T above = paragraph == 0 ? null : returned.get(paragraph - 1);
    T state = above == null ? initialState : above;
    if (state.equals(given.get(paragraph))) {
      return;
    }
    runs++;
    int start = document.paragraphStart(paragraph);
    String text = document.text(start, document.paragraphEnd(paragraph));
    layer.clear(start, start + text.length());
    given.set(paragraph, state);
    returned.set(paragraph, state);
    Highlighter.Marks marks =
        (from, to, classes) ->
            layer.set(
                start + Objects.checkFromToIndex(from, to, text.length()), start + to, classes);
    returned.set(
        paragraph,
        Faults.guard(
            () ->
                requireNonNull(
                    highlighter.highlight(text, state, marks), "the state after a paragraph"),
            state));
  }
}
