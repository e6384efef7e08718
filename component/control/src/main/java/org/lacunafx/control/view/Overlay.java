package org.lacunafx.control.view;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lacunafx.editing.SelectionSet;
import org.lacunafx.editing.StorySession;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.line.Sorted;
import org.lacunafx.text.Selection;

/** What a view shows on top of its document. Change a field, then ask the view for a layout. */
public final class Overlay {
  /** Gives the selection, which is kept elsewhere. */
  public Supplier<SelectionSet> selectionSource = () -> SelectionSet.of(Selection.at(0));

  /** Gives the header, footer or note that the selection is in, or null for the main text. */
  public Supplier<@Nullable StorySession> storySource = () -> null;

  /** The offsets at which a caret shows at the end of a wrapped line and not on the next. */
  Set<Integer> upstreamAt = Set.of();

  public boolean focused;

  public boolean editable;

  /** Search hits, in order. */
  public List<Selection> hits = List.of();

  /**
   * The outline of something being dragged: a drop caret, a column's edge, a picture's new size.
   */
  public @Nullable Rect guide;

  Selection selection() {
    return selectionSource.get().primary();
  }

  /** Returns the ranges whose carets lie from one offset to another. */
  List<Selection> caretsBetween(int from, int to) {
    List<Selection> ranges = selectionSource.get().ranges();
    int first = Sorted.lastAtMost(ranges, Selection::caret, from - 1);
    first += ranges.get(first).caret() < from ? 1 : 0;
    int end = first;
    while (end < ranges.size() && ranges.get(end).caret() <= to) {
      end++;
    }
    return ranges.subList(first, end);
  }

  void dropUpstreamWithoutCaret() {
    if (!upstreamAt.isEmpty()) {
      upstreamAt =
          upstreamAt.stream()
              .filter(it -> !caretsBetween(it, it).isEmpty())
              .collect(Collectors.toSet());
    }
  }

  /** Says on which side of a wrap each caret shows. */
  public void showAt(List<Spot> carets) {
    upstreamAt = new HashSet<>();
    for (Spot caret : carets) {
      if (caret.upstream()) {
        upstreamAt.add(caret.offset());
      }
    }
  }

  public Spot spotOf(int offset) {
    return new Spot(offset, upstreamAt.contains(offset));
  }

  boolean isOnHit() {
    Selection selection = selection();
    return !hits.isEmpty()
        && storySource.get() == null
        && hits.get(Sorted.lastAtMost(hits, Selection::from, selection.from())).equals(selection);
  }

  public Spot caret() {
    return spotOf(selection().caret());
  }
}
