package org.lacunafx.editing;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Command;
import org.lacunafx.document.Container;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;

/** Commands for lists. */
public final class Lists {
  private Lists() {}

  /** Returns a style as an item with a marker, at the depth that it has, or for null, as none. */
  public static ParagraphStyle marked(ParagraphStyle style, @Nullable ListMarker marker) {
    if (marker == null) {
      return unlisted(style);
    }
    return style
        .listItem()
        .map(item -> style.withListItem(item.withMarker(marker)))
        .orElseGet(
            () ->
                Nesting.with(
                    style,
                    Math.max(style.cellLevel(), Nesting.wrapperLevel(style)) + 1,
                    Container.item(ListItem.of(marker))));
  }

  /** Returns a style out of its list, and of the lists directly around that. */
  static ParagraphStyle unlisted(ParagraphStyle style) {
    ParagraphStyle rest = style;
    int level = Nesting.innermost(style, Container.Kind.ITEM);
    do {
      rest = Nesting.without(rest, level--);
    } while (level >= 0 && rest.containers().get(level).equals(Container.INDENT));
    return rest;
  }

  /** Makes an item one level deeper or shallower, and part of the list that is there, if any is. */
  static ParagraphStyle shifted(RichDocument document, int paragraph, int step) {
    ParagraphStyle style = document.paragraphStyle(paragraph);
    ListItem item = style.listItem().orElseThrow();
    int level = Nesting.innermost(style, Container.Kind.ITEM);
    if (step < 0 && (level == 0 || !style.containers().get(level - 1).equals(Container.INDENT))) {
      return Nesting.without(style, level);
    }
    if (step > 0 && item.depth() == ListItem.MAX_DEPTH) {
      return style;
    }
    ListItem moved =
        item.withDepth(Math.max(0, item.depth() + step)).withoutStart().withOpensList(false);
    return style.withListItem(
        itemAbove(document, paragraph, moved.depth())
            .filter(sibling -> !item.checked())
            .map(sibling -> moved.withMarker(sibling.marker()).withLoose(sibling.loose()))
            .orElse(moved));
  }

  /** Returns the item at a depth that a paragraph lies in, or directly follows. */
  static Optional<ListItem> itemAbove(RichDocument document, int paragraph, int depth) {
    int cellLevel = document.paragraphStyle(paragraph).cellLevel();
    for (int at = paragraph - 1; at >= 0; at--) {
      ParagraphStyle style = document.paragraphStyle(at);
      List<Container> steps =
          style.containers().stream()
              .skip(cellLevel + 1L)
              .takeWhile(it -> it.cell().isEmpty())
              .filter(Container::isStep)
              .toList();
      if (steps.size() <= depth
          || document.paragraphStyle(at + 1).sharedContainers(style) <= cellLevel) {
        break;
      }
      if (steps.get(depth).listItem().isPresent()) {
        return steps.get(depth).listItem();
      }
    }
    return Optional.empty();
  }

  /** Gives the first selected item a number to count on from. */
  public static Command startAt(int number) {
    return (document, selection) -> {
      changeItem(document, document.paragraphAt(selection.from()), item -> item.withStart(number));
      return selection;
    };
  }

  /** Ticks a paragraph's box, or clears it. */
  public static Command toggleTick(int paragraph) {
    return (document, selection) -> {
      changeItem(document, paragraph, item -> item.withChecked(!item.checked()));
      return selection;
    };
  }

  private static void changeItem(
      RichDocument document, int paragraph, UnaryOperator<ListItem> change) {
    Formatting.change(
        document, paragraph, it -> it.withListItem(it.listItem().map(change).orElse(null)));
  }
}
