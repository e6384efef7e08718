package org.lacunafx.control.view;

import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.layout.Sorted;
import org.lacunafx.text.Selection;

/** What a view shows on top of its document. Change a field, then ask the view for a layout. */
public final class Overlay {
  /** Gives the selection, which is kept elsewhere. */
  public Supplier<Selection> selectionSource = () -> Selection.at(0);

  /** The offset at which a caret shows at the end of a wrapped line and not on the next, or -1. */
  public int upstreamAt = -1;

  public boolean focused;

  /** Search hits, in order. */
  public List<Selection> hits = List.of();

  /**
   * The outline of something being dragged: a drop caret, a column's edge, a picture's new size.
   */
  public @Nullable Rectangle2D guide;

  Selection selection() {
    return selectionSource.get();
  }

  boolean isOnHit() {
    Selection selection = selection();
    return !hits.isEmpty()
        && hits.get(Sorted.lastAtMost(hits, Selection::from, selection.from())).equals(selection);
  }

  public Spot caret() {
    return new Spot(selection().caret(), selection().caret() == upstreamAt);
  }
}
