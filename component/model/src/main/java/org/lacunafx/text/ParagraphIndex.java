package org.lacunafx.text;

import org.lacunafx.buffer.IntColumn;
import org.lacunafx.buffer.MultiGapBuffer;

/**
 * Each paragraph's start and style, as rows of a gap buffer.
 *
 * <pre>
 *   stored  [ 0  12  30 | 41  57 ]    Rows from firstOwed on are short by `owed`. Typing adds to
 *   true    [ 0  12  30 | 44  60 ]    `owed`; a row is settled only when an edit passes over it.
 *                         ^ firstOwed, owed = 3
 * </pre>
 */
final class ParagraphIndex<P> {
  /** Stays past any offset, however much the last paragraph grows or shrinks. */
  private static final int NO_END = 3 * StyledContent.MAX_LENGTH;

  private final MultiGapBuffer rows = new MultiGapBuffer();
  private final IntColumn starts = rows.addIntColumn();
  final StyleColumn<P> styles;
  private int firstOwed = 1;
  private int owed;

  /** The last answer of {@link #indexAt}, which is usually the next one too. */
  private int recent;

  /** Where that paragraph starts, and where the next does. */
  private int recentStart;

  private int recentEnd = NO_END;

  ParagraphIndex(P defaultStyle) {
    styles = new StyleColumn<>(rows, defaultStyle);
    rows.addLast();
    // Widened now, so that moving the starts never needs memory.
    starts.set(0, -1);
    starts.set(0, 0);
  }

  int count() {
    return rows.size();
  }

  int start(int index) {
    return starts.get(index) + (index >= firstOwed ? owed : 0);
  }

  int indexAt(int offset) {
    return offset >= recentStart && offset < recentEnd ? recent : search(offset);
  }

  /** Edits are mostly near one another, so it halves a range only within a reach that doubles. */
  private int search(int offset) {
    int low = offset < recentStart ? 0 : recent;
    int high = offset < recentStart ? recent - 1 : count() - 1;
    for (int reach = 1; low < high; reach = Math.min(2 * reach, count())) {
      int probe = Math.max(recent - reach, Math.min(recent + reach, (low + high + 1) >>> 1));
      if (start(probe) <= offset) {
        low = probe;
      } else {
        high = probe - 1;
      }
    }
    remember(low);
    return low;
  }

  private void remember(int index) {
    recent = index;
    recentStart = start(index);
    recentEnd = index + 1 < count() ? start(index + 1) : NO_END;
  }

  /** Returns where paragraphs start in a range that is cut out. */
  int[] startsWithin(int from, int to) {
    int first = indexAt(from);
    int[] within = new int[indexAt(to) - first + 1];
    for (int i = 1; i < within.length; i++) {
      within[i] = start(first + i) - from;
    }
    return within;
  }

  void reserve(int added) {
    if (added > 0) {
      rows.reserve(added);
    }
  }

  /**
   * Moves the starts, leaves any new paragraphs to be styled, and returns the first index.
   *
   * @param gone how many of the removed characters were line feeds
   * @param added how many the new text has
   */
  int reshape(int offset, int removed, int gone, String text, int added) {
    int first = grow(offset, text.length() - removed);
    if (gone > 0 || added > 0) {
      rows.splice(first + 1, first + 1 + gone, added);
      for (int i = 0, start = 0; i < added; i++) {
        start = text.indexOf('\n', start) + 1;
        starts.set(first + 1 + i, offset + start);
      }
      firstOwed += added;
      remember(first + added);
    }
    return first;
  }

  /** Makes the paragraph at an offset longer, or shorter, and returns its index. */
  int grow(int offset, int growth) {
    int index = indexAt(offset);
    if (index + 1 != firstOwed) {
      settleUpTo(index + 1);
    }
    owed += growth;
    recentEnd += growth;
    return index;
  }

  private void settleUpTo(int row) {
    if (owed != 0) {
      starts.add(
          Math.min(row, firstOwed), Math.max(row, firstOwed), row > firstOwed ? owed : -owed);
    }
    firstOwed = row;
  }
}
