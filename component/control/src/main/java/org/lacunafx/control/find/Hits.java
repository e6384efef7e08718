package org.lacunafx.control.find;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.ToDoubleFunction;
import org.lacunafx.buffer.IntColumn;
import org.lacunafx.buffer.MultiGapBuffer;
import org.lacunafx.layout.line.Sorted;
import org.lacunafx.text.Change;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Selection;

/**
 * Matches, in order, that follow changes to the text, so that they are still good while it grows.
 * Those after the last edit owe one shared shift, so a key does not move each.
 */
final class Hits extends AbstractList<Selection> implements RandomAccess {
  private final MultiGapBuffer rows = new MultiGapBuffer();
  private final IntColumn starts = rows.addIntColumn();
  private final IntColumn lengths = rows.addIntColumn();
  private int firstOwed;
  private int owed;

  Hits(List<Selection> matches) {
    rows.insert(0, matches.size());
    for (int at = 0; at < matches.size(); at++) {
      starts.set(at, matches.get(at).from());
      lengths.set(at, matches.get(at).to() - matches.get(at).from());
    }
  }

  @Override
  public Selection get(int index) {
    int from = starts.get(index) + (index >= firstOwed ? owed : 0);
    return new Selection(from, from + lengths.get(index));
  }

  @Override
  public int size() {
    return rows.size();
  }

  /** Moves with a change, and drops the matches whose text it has changed. */
  void follow(Change<?, ?> change) {
    for (Edit<?, ?> edit : change.edits()) {
      if (edit instanceof Edit.Replace<?, ?> it) {
        int first = firstPast(Selection::to, it.from());
        int end = Math.max(first, firstFrom(it.to()));
        starts.add(
            Math.min(first, firstOwed),
            Math.max(first, firstOwed),
            first > firstOwed ? owed : -owed);
        firstOwed = first;
        owed += it.inserted().length() - it.removed().length();
        rows.remove(first, end);
      }
    }
  }

  /** Returns the index of the first match that starts at or after an offset. */
  int firstFrom(int offset) {
    return firstPast(Selection::from, offset - 1);
  }

  private int firstPast(ToDoubleFunction<Selection> end, int offset) {
    return isEmpty() || end.applyAsDouble(get(0)) > offset
        ? 0
        : Sorted.lastAtMost(this, end, offset) + 1;
  }
}
