package org.lacunafx.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.lacunafx.text.Edit;

/**
 * Keeps the numbers of the items below an edit. A list that loses its first item keeps its start,
 * one that is cut in two counts on after the cut, and when the cut closes it is one list again.
 */
final class ListRepair {
  private final RichDocument document;
  private final int first;

  /** The index after the edited paragraphs, before the edit. */
  private final int oldEnd;

  private final int shift;
  private final IntFunction<ParagraphStyle> before;
  private final ListNumbers oldLists;

  private ListRepair(
      RichDocument document,
      int first,
      int oldCount,
      int newCount,
      IntFunction<ParagraphStyle> replaced) {
    this.document = document;
    this.first = first;
    this.oldEnd = first + oldCount;
    this.shift = newCount - oldCount;
    this.before =
        at ->
            at < first
                ? document.paragraphStyle(at)
                : at < oldEnd ? replaced.apply(at - first) : document.paragraphStyle(at + shift);
    this.oldLists = new ListNumbers(before, new KnownNumbers(() -> {}));
  }

  static void after(Edit<ParagraphStyle, TextStyle> edit, RichDocument document) {
    if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
      int oldCount = it.removed().paragraphCount();
      int newCount = it.inserted().paragraphCount();
      if (it.changesParagraphs()) {
        int first = document.paragraphAt(it.from());
        if (!isInList(document, first + newCount - 1) && !isInList(document, first + newCount)) {
          return;
        }
        // If the end of the last paragraph is still there, that is one of the items below.
        boolean survives =
            newCount == 1
                || it.from() + it.inserted().length() < document.paragraphEnd(first + newCount - 1);
        new ListRepair(document, first, oldCount, newCount, it.removed()::paragraphStyle)
            .repair(survives ? 1 : 0);
      }
    } else if (edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> it) {
      int first = it.firstParagraph();
      int count = it.endParagraph() - first;
      List<ParagraphStyle> old = new ArrayList<>(count);
      it.inverse()
          .runs()
          .forEach(run -> old.addAll(Collections.nCopies(run.length(), run.style())));
      new ListRepair(document, first, count, count, old::get).repair(0);
    }
  }

  /** Returns whether a paragraph can come between two items of a depth. */
  static boolean liesUnder(ParagraphStyle style, int depth) {
    return style.path().hasSteps && style.listItem().filter(it -> it.depth() <= depth).isEmpty();
  }

  private static boolean isInList(RichDocument document, int paragraph) {
    return paragraph < document.paragraphCount()
        && document.paragraphStyle(paragraph).path().hasSteps;
  }

  /** Looks at the first item of each depth that follows the edit. */
  private void repair(int survivors) {
    List<Runnable> changes = new ArrayList<>();
    int depth = Integer.MAX_VALUE;
    for (int at = oldEnd - survivors;
        at + shift < document.paragraphCount();
        at = next(at, depth)) {
      ParagraphStyle style = before.apply(at);
      ListItem item = style.listItem().orElse(null);
      if (at >= oldEnd && !style.path().hasSteps) {
        break;
      }
      if (item != null) {
        if (item.marker().isNumbered()
            && isLike(item, at + shift)
            && Numbering.of(style).isEmpty()) {
          keepNumber(at, item, changes);
        }
        depth = at < oldEnd ? depth : item.depth();
      }
    }
    changes.forEach(Runnable::run); // Only now, since the old styles are read through the new.
  }

  /** Skips to the next item that is less deep, or to the end of the list. */
  private int next(int at, int depth) {
    int count = document.paragraphCount();
    int found =
        depth == 0 || at + shift + 1 == count
            ? -1
            : document.findParagraph(at + shift + 1, true, it -> !liesUnder(it, depth - 1));
    return (found < 0 ? count : found) - shift;
  }

  private void keepNumber(int was, ListItem item, List<Runnable> changes) {
    ListNumbers lists = new ListNumbers(document);
    int now = was + shift;
    int oldTop = top(oldLists, before, was);
    int top = top(lists, document::paragraphStyle, now);
    OptionalInt start = startOf(document.paragraphStyle(top));
    if (top == now
        && start.isPresent()
        && lists.previousItem(now) >= 0
        && oldLists.previousItem(was) < 0) {
      rejoin(was, item, lists, changes);
    } else if (top >= first && start.isEmpty()) {
      int above = oldTop <= first ? itemAbove(document::paragraphStyle, top, item, oldTop) : -1;
      int number =
          above >= 0
              ? lists.numberOf(above) + 1
              : oldTop < first ? 1 : startOf(before.apply(oldTop)).orElse(1);
      if (number != 1 && number <= ListItem.MAX_START) {
        changes.add(() -> change(top, it -> it.withStart(number)));
      }
    }
  }

  /** An item that began a list with a number of its own has come to follow another. */
  private void rejoin(int was, ListItem item, ListNumbers lists, List<Runnable> changes) {
    int now = was + shift;
    int start = startOf(document.paragraphStyle(now)).orElseThrow();
    int top = top(lists, document::paragraphStyle, lists.previousItem(now));
    int above = itemAbove(before, was, item, Math.min(top, first));
    if (above >= 0 && (above < first ? lists : oldLists).numberOf(above) + 1 == start) {
      changes.add(() -> change(now, ListItem::withoutStart));
    } else if (above < 0
        && top >= first
        && startOf(document.paragraphStyle(top)).orElse(start) == start) {
      changes.add(() -> change(now, ListItem::withoutStart));
      changes.add(() -> change(top, it -> it.withStart(start)));
    }
  }

  /** Goes up a list to an item that has a start, is the first, or lies above the edit. */
  private int top(ListNumbers lists, IntFunction<ParagraphStyle> styles, int from) {
    int at = from;
    while (at >= first && startOf(styles.apply(at)).isEmpty() && lists.previousItem(at) >= 0) {
      at = lists.previousItem(at);
    }
    return at;
  }

  /**
   * Finds the nearest item of the same kind above, across anything but an item that is less deep,
   * or the wall of its cell.
   */
  private static int itemAbove(
      IntFunction<ParagraphStyle> styles, int from, ListItem like, int highest) {
    int cellLevel = styles.apply(from).cellLevel();
    for (int at = from - 1; at >= highest && !opensCell(styles.apply(at + 1), cellLevel); at--) {
      ParagraphStyle style = styles.apply(at);
      ListItem item = style.cellLevel() == cellLevel ? style.listItem().orElse(null) : null;
      if (item != null && (item.depth() < like.depth() || isLike(like, item))) {
        return item.depth() < like.depth() ? -1 : at;
      }
    }
    return -1;
  }

  private static boolean opensCell(ParagraphStyle style, int level) {
    return level >= 0 && style.containers().get(level).isOpening();
  }

  private boolean isLike(ListItem item, int paragraph) {
    return document.paragraphStyle(paragraph).listItem().filter(it -> isLike(item, it)).isPresent();
  }

  private static boolean isLike(ListItem item, ListItem other) {
    return item.depth() == other.depth() && item.marker() == other.marker();
  }

  private static OptionalInt startOf(ParagraphStyle style) {
    return style.listItem().map(ListItem::start).orElse(OptionalInt.empty());
  }

  private void change(int paragraph, UnaryOperator<ListItem> change) {
    document.restyleParagraphs(
        paragraph, paragraph + 1, it -> it.withListItem(it.listItem().map(change).orElse(null)));
  }
}
