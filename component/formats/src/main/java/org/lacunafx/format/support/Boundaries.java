package org.lacunafx.format.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lacunafx.document.Container;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListNumbers;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;

/**
 * A reader marks where every list, quotation and code block begins, and gives every item its
 * number. This takes off the marks and numbers that the model would work out anyway.
 */
final class Boundaries {
  private final Fragment<ParagraphStyle, TextStyle> marked;
  private final Fragment<ParagraphStyle, TextStyle> unmarked;
  private final ListNumbers lists;

  /** The number of the latest item at each level. */
  private final Map<Integer, Integer> numbers = new HashMap<>();

  private Boundaries(Fragment<ParagraphStyle, TextStyle> marked) {
    this.marked = marked;
    this.unmarked = marked.mapParagraphStyles(Boundaries::unmarked);
    this.lists = new ListNumbers(unmarked);
  }

  static Fragment<ParagraphStyle, TextStyle> fewest(Fragment<ParagraphStyle, TextStyle> marked) {
    Boundaries boundaries = new Boundaries(marked);
    FragmentBuilder<ParagraphStyle, TextStyle> result =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    int done = 0;
    for (int at = 0; at < marked.paragraphCount(); at++) {
      ParagraphStyle style = boundaries.needed(at);
      if (!style.equals(boundaries.unmarked.paragraphStyle(at))) {
        int start = marked.paragraphStart(at);
        int end = Math.min(marked.length(), marked.paragraphEnd(at) + 1);
        result.append(boundaries.unmarked.slice(done, start));
        result.append(boundaries.unmarked.slice(start, end).withParagraphStyle(0, style));
        done = end;
        if (at + 1 == marked.paragraphCount()) {
          return result.build();
        }
      }
    }
    return done == 0
        ? boundaries.unmarked
        : result.append(boundaries.unmarked.slice(done, marked.length())).build();
  }

  private ParagraphStyle needed(int paragraph) {
    ParagraphStyle given = marked.paragraphStyle(paragraph);
    ParagraphStyle above =
        paragraph == 0 ? ParagraphStyle.BODY : unmarked.paragraphStyle(paragraph - 1);
    ParagraphStyle style = unmarked.paragraphStyle(paragraph);
    boolean apart = false; // Inside a container that begins here, all else does.
    for (int level = 0; level < given.containers().size(); level++) {
      Container container = given.containers().get(level);
      if (container.kind() == Container.Kind.ITEM) {
        // A numbering counts across anything, so only what restarts it gives its items a number.
        boolean counted = Numbering.of(given).isPresent() && isInnermostItem(given, level);
        style =
            style.withContainer(
                level,
                counted
                    ? container.withListItem(
                        container.listItem().orElseThrow().withOpensList(false))
                    : item(container, paragraph, level, apart));
      } else if (container.isOpening()
          && (style.sharedContainers(above) > level || looksInItem(style, above, level))) {
        style = style.withContainer(level, container);
      }
      apart |= container.isOpening();
    }
    return given.opensCodeBlock() && style.continuesCodeBlock(above)
        ? style.withOpensCodeBlock(true)
        : style;
  }

  private static boolean isInnermostItem(ParagraphStyle style, int level) {
    return style.containers().stream().skip(level + 1L).noneMatch(it -> it.listItem().isPresent());
  }

  /** Unmarked, a quotation that is indented under an item is taken to be inside it. */
  private static boolean looksInItem(ParagraphStyle style, ParagraphStyle above, int level) {
    return level + 1 < style.containers().size()
        && style.containers().get(level + 1).equals(Container.INDENT)
        && level < above.containers().size()
        && above.containers().get(level).isStep();
  }

  private Container item(Container container, int paragraph, int level, boolean apart) {
    ListItem item = container.listItem().orElseThrow();
    boolean touches = !apart && lists.previousItem(paragraph, level) >= 0;
    int next = touches && !item.opensList() ? numbers.getOrDefault(level, 0) + 1 : 1;
    int number = item.start().orElse(next);
    numbers.put(level, number);
    return container.withListItem(
        (number == next ? item.withoutStart() : item).withOpensList(touches && item.opensList()));
  }

  private static ParagraphStyle unmarked(ParagraphStyle style) {
    List<Container> path = new ArrayList<>(style.containers());
    path.replaceAll(
        container ->
            switch (container.kind()) {
              case QUOTE, BLOCK -> container.continued();
              case ITEM ->
                  container.withListItem(
                      container.listItem().orElseThrow().withoutStart().withOpensList(false));
              case INDENT, CELL -> container;
            });
    return (style.opensCodeBlock() ? style.withOpensCodeBlock(false) : style).withContainers(path);
  }
}
