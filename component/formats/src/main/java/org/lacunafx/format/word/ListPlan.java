package org.lacunafx.format.word;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.Markup;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.ListLabel;
import org.lacunafx.text.StyledContent;

/**
 * Gives each item of a document a Word list that will count it as the document does, and another
 * for what it was before a tracked change.
 *
 * @param <I> what a file calls a list
 */
public final class ListPlan<I> {
  private final Function<WordList, I> define;
  private final Map<WordList, I> ids = new HashMap<>();
  private final Map<Integer, WordList> lists = new HashMap<>();
  private final Map<Integer, WordList> oldLists = new HashMap<>();
  private final Map<ListLabel, WordList> uncounted = new HashMap<>();
  private final ListNumbers numbers;

  /** The latest list of each kind of item, now or before a change. */
  private final Map<List<Object>, WordList> latest = new HashMap<>();

  /** The paragraph of the latest item at each depth, unless one less deep has followed. */
  private final NavigableMap<Integer, Integer> open = new TreeMap<>();

  /** The last argument adds a list to the file, when it is first asked for. */
  public ListPlan(
      StyledContent<ParagraphStyle, TextStyle> content,
      Markup markup,
      Function<WordList, I> define) {
    this.define = define;
    numbers = new ListNumbers(content);
    ListItem above = null;
    for (int at = 0; at < content.paragraphCount(); at++) {
      ParagraphStyle style = content.paragraphStyle(at);
      ListItem item = plainItem(style);
      ListItem old = markup.restyling(style).map(it -> plainItem(it.before())).orElse(null);
      if (item != null) {
        lists.put(at, item.marker().isNumbered() ? counted(at, item, above, old) : shared(item));
        open.tailMap(item.depth()).clear();
        open.put(item.depth(), at);
      }
      if (old != null) {
        oldLists.put(at, isLike(old, item) ? listOf(at) : oldList(old));
        latest.put(WordList.kindOf(old), oldLists.get(at));
      } else if (item != null) {
        latest.put(WordList.kindOf(item), listOf(at));
      }
      above = item;
    }
  }

  public I idOf(int paragraph) {
    return ids.computeIfAbsent(listOf(paragraph), define);
  }

  public I oldIdOf(int paragraph) {
    return ids.computeIfAbsent(requireNonNull(oldLists.get(paragraph)), define);
  }

  /** Returns whether a change gave an item a number of its own, or another, or took that away. */
  public static boolean changesStart(ParagraphStyle before, ParagraphStyle now) {
    ListItem old = plainItem(before);
    ListItem item = plainItem(now);
    return old != null && item != null && !old.start().equals(item.start());
  }

  /** An item that has a {@link Numbering} needs no plan. */
  private static @Nullable ListItem plainItem(ParagraphStyle style) {
    return style.listItem().filter(it -> Numbering.of(style).isEmpty()).orElse(null);
  }

  private static boolean isLike(ListItem item, @Nullable ListItem other) {
    return other != null
        && WordList.kindOf(item).equals(WordList.kindOf(other))
        && item.start().equals(other.start());
  }

  private WordList listOf(int paragraph) {
    return requireNonNull(lists.get(paragraph));
  }

  private WordList oldList(ListItem old) {
    WordList own = WordList.of(old, old.start().orElse(1));
    return old.start().isPresent() ? own : latest.getOrDefault(WordList.kindOf(old), own);
  }

  private WordList shared(ListItem item) {
    return uncounted.computeIfAbsent(
        new ListLabel(item.marker(), 1, item.checked()),
        label -> {
          WordList list = new WordList();
          IntStream.range(0, WordList.LEVELS).forEach(depth -> list.define(depth, label));
          return list;
        });
  }

  private WordList counted(
      int paragraph, ListItem item, @Nullable ListItem above, @Nullable ListItem old) {
    int previous =
        item.start().isEmpty()
            ? numbers.previousItem(paragraph)
            : isLike(item.withoutStart(), old) ? itemAboveCut(item) : -1;
    if (previous >= 0) {
      return listOf(previous);
    }
    ListLabel first = new ListLabel(item.marker(), numbers.numberOf(paragraph), false);
    // A list under a numbered item shares that item's list, unless its level is taken.
    boolean nested =
        above != null
            && above.marker().isNumbered()
            && above.depth() < item.depth()
            && listOf(paragraph - 1).level(item.depth()).orElse(first).equals(first);
    WordList list = nested ? listOf(paragraph - 1) : new WordList();
    list.define(item.depth(), first);
    return list;
  }

  /** A list that a tracked change has cut stays one, so that Word counts it rightly either way. */
  private int itemAboveCut(ListItem item) {
    Integer above = open.get(item.depth());
    return above != null
            && listOf(above).written(item.depth()).marker() == item.marker()
            && numbers.numberOf(above) + 1 == item.start().orElseThrow()
        ? above
        : -1;
  }
}
