package org.lacunafx.format.word;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.ListLabel;
import org.lacunafx.text.StyledContent;

/** Gives each item of a document a Word list that will count it as the document does. */
public final class ListPlan {
  private final List<WordList> lists = new ArrayList<>();
  private final Map<Integer, Integer> idByParagraph = new HashMap<>();
  private final Map<ListLabel, Integer> uncounted = new HashMap<>();
  private final ListNumbers numbers;

  public ListPlan(StyledContent<ParagraphStyle, TextStyle> content) {
    numbers = new ListNumbers(content);
    for (int at = 0; at < content.paragraphCount(); at++) {
      ListItem item = plainItem(content.paragraphStyle(at));
      if (item != null) {
        ListItem above = at == 0 ? null : plainItem(content.paragraphStyle(at - 1));
        idByParagraph.put(at, item.marker().isNumbered() ? counted(at, item, above) : shared(item));
      }
    }
  }

  /** Returns the lists, whose ids count from 1. */
  public List<WordList> lists() {
    return lists;
  }

  public int idOf(int paragraph) {
    return requireNonNull(idByParagraph.get(paragraph));
  }

  /** An item that has a {@link Numbering} needs no plan. */
  private static @Nullable ListItem plainItem(ParagraphStyle style) {
    return style.listItem().filter(it -> Numbering.of(style).isEmpty()).orElse(null);
  }

  private int shared(ListItem item) {
    return uncounted.computeIfAbsent(
        new ListLabel(item.marker(), 1, item.checked()),
        label -> {
          lists.add(new WordList());
          IntStream.range(0, WordList.LEVELS)
              .forEach(depth -> lists.get(lists.size() - 1).define(depth, label));
          return lists.size();
        });
  }

  private int counted(int paragraph, ListItem item, @Nullable ListItem above) {
    int previous = numbers.previousItem(paragraph);
    ListLabel first = new ListLabel(item.marker(), numbers.numberOf(paragraph), false);
    if (previous >= 0 && item.start().isEmpty()) {
      return idOf(previous);
    }
    // A list under a numbered item shares that item's list, unless its level is taken.
    boolean nested =
        above != null
            && above.marker().isNumbered()
            && above.depth() < item.depth()
            && lists.get(idOf(paragraph - 1) - 1).level(item.depth()).orElse(first).equals(first);
    if (!nested) {
      lists.add(new WordList());
    }
    int id = nested ? idOf(paragraph - 1) : lists.size();
    lists.get(id - 1).define(item.depth(), first);
    return id;
  }
}
