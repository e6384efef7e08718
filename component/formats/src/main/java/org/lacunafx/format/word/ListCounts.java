package org.lacunafx.format.word;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.format.Conversion;

/**
 * Counts the items of the lists that a {@link ListPlan} wrote, as a story's paragraphs are read.
 *
 * @param <I> what a file calls a list
 */
public final class ListCounts<I> {
  private final Function<I, List<Numbering.Level>> levels;
  private final Conversion conversion;
  private final Map<I, WordList> counts = new HashMap<>();

  // As they were before any tracked change: each list's levels that have had an item, and the
  // marker at each depth that the next item would count on from.
  private final Set<List<Object>> begun = new HashSet<>();
  private final NavigableMap<Integer, ListMarker> open = new TreeMap<>();

  public ListCounts(Function<I, List<Numbering.Level>> levels, Conversion conversion) {
    this.levels = levels;
    this.conversion = conversion;
  }

  /** Gives an item the start that it needs to have its number. */
  public ParagraphStyle next(ParagraphStyle style, I list) {
    ListItem item = plainItem(style);
    return item == null ? style : style.withListItem(countOf(list).next(item.depth(), conversion));
  }

  /**
   * Does the same for a paragraph as it was before any tracked change. Only an item that began a
   * list can have needed a start.
   */
  public ParagraphStyle nextOld(ParagraphStyle style, I list) {
    ListItem item = plainItem(style);
    if (item == null) {
      open.clear();
      return style;
    }
    open.tailMap(item.depth(), false).clear();
    boolean touches = open.put(item.depth(), item.marker()) == item.marker();
    int first = countOf(list).written(item.depth()).number();
    return begun.add(List.of(list, item.depth()))
            && item.marker().isNumbered()
            && (touches || first != 1)
        ? style.withListItem(item.withStart(Math.min(first, ListItem.MAX_START)))
        : style;
  }

  private WordList countOf(I list) {
    return counts.computeIfAbsent(list, unseen -> WordList.of(levels.apply(list)));
  }

  private static @Nullable ListItem plainItem(ParagraphStyle style) {
    return style.listItem().filter(it -> style.get(Setting.NUMBERING).isEmpty()).orElse(null);
  }
}
