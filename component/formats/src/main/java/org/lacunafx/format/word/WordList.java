package org.lacunafx.format.word;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.ListLabel;

/** A list as RTF and DOCX define it: a marker and a first number for each of nine levels. */
public final class WordList {
  /** The number of levels. */
  public static final int LEVELS = ListItem.MAX_DEPTH + 1;

  private static final List<String> BULLETS = List.of("•", "◦", "▪");

  private final @Nullable ListLabel[] levels = new ListLabel[LEVELS];
  private final long[] counts = new long[LEVELS];
  private final BitSet started = new BitSet();

  /** Defines a level, whose label's number is the first. */
  public void define(int depth, @Nullable ListLabel first) {
    if (depth >= 0 && depth < LEVELS) {
      levels[depth] = first;
    }
  }

  public Optional<ListLabel> level(int depth) {
    return Optional.ofNullable(depth >= 0 && depth < LEVELS ? levels[depth] : null);
  }

  /** Returns a list with the same levels, which has not begun to count. */
  public WordList copy() {
    WordList copy = new WordList();
    System.arraycopy(levels, 0, copy.levels, 0, LEVELS);
    return copy;
  }

  /** Changes a level's first number, unless the new one is negative. */
  public void startAt(int depth, int number) {
    level(depth)
        .filter(it -> number >= 0)
        .ifPresent(it -> define(depth, new ListLabel(it.marker(), number, it.ticked())));
  }

  /** Counts an item, unless its level has no marker. */
  public @Nullable ListItem next(int depth, Conversion conversion) {
    ListLabel first = level(depth).orElse(null);
    if (first == null) {
      return null;
    }
    counts[depth] = started.get(depth) ? counts[depth] + 1 : first.number();
    started.set(depth);
    started.clear(depth + 1, LEVELS + 1);
    return Bounded.item(first.marker(), depth, counts[depth], conversion)
        .withChecked(first.ticked());
  }

  /**
   * Returns what to write for a level. One that no item uses takes after the last that one does.
   */
  public ListLabel written(int depth) {
    return level(depth)
        .orElseGet(
            () ->
                new ListLabel(
                    depth == 0 ? ListMarker.BULLET : written(depth - 1).marker(), 1, false));
  }

  /** Returns the character that marks a level that is not numbered. */
  public static String glyph(ListLabel label, int depth) {
    return label.marker() == ListMarker.CHECK_BOX
        ? (label.ticked() ? ListLabel.TICKED_BOX : ListLabel.BOX)
        : BULLETS.get(depth % BULLETS.size());
  }
}
