package org.lacunafx.control.view;

import java.util.List;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.layout.ParagraphLayout;
import org.lacunafx.text.Selection;

/** What a view shows on top of its document. Change a field, then ask the view for a layout. */
public final class Marks {
  public Selection selection = Selection.at(0);

  /** Whether a caret where a line wraps shows at the end of that line. */
  public boolean upstream;

  public boolean focused;

  /** Search hits, in order. */
  public List<Selection> hits = List.of();

  /**
   * The outline of something being dragged: a drop caret, a column's edge, a picture's new size.
   */
  public @Nullable Rectangle2D guide;

  boolean isOnHit() {
    return !hits.isEmpty()
        && hits.get(ParagraphLayout.lastAtMost(hits, Selection::from, selection.from()))
            .equals(selection);
  }

  public Spot caret() {
    return new Spot(selection.caret(), upstream);
  }
}
