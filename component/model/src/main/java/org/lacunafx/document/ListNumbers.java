package org.lacunafx.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.lacunafx.text.StyledContent;

/**
 * Decides which items are one list, and numbers them. It remembers its answers, so after an edit
 * make a new one, or have it {@link #forget}.
 *
 * <p>An item counts on from the last one that has its marker and lies in the same containers. What
 * is in that item, or indented under it, lies between without ending the list. Anything else ends
 * it, and so does an item that {@linkplain ListItem#opensList opens a list}. An item with a {@link
 * Numbering} is counted by that instead.
 */
public final class ListNumbers {
  /** A count remembers every so many items that it passes, for those asked about on the way up. */
  private static final int STRIDE = 64;

  private final IntFunction<ParagraphStyle> styles;
  private final NumberingCount count;
  private final KnownNumbers known;

  /** Prepares to number a document's items. */
  public ListNumbers(StyledContent<ParagraphStyle, TextStyle> content) {
    this(
        content::paragraphStyle,
        content instanceof RichDocument it ? it.survey.numbers : new KnownNumbers(() -> {}));
  }

  ListNumbers(IntFunction<ParagraphStyle> styles, KnownNumbers known) {
    this.styles = styles;
    this.known = known;
    this.count = new NumberingCount(styles);
  }

  /** Drops the answers for a paragraph and those below. No edit changes the numbers above it. */
  public void forget(int firstEdited) {
    count.forgetFrom(firstEdited);
    known.forget(firstEdited);
  }

  /** Returns a paragraph's place in its list, or 0 if it is not a list item. */
  public int numberOf(int paragraph) {
    int level = styles.apply(paragraph).path().itemLevel;
    return level < 0 ? 0 : numberOf(paragraph, level);
  }

  /**
   * Returns the number of one of the items that a paragraph begins.
   *
   * @param level the item's place among the paragraph's {@linkplain ParagraphStyle#containers
   *     containers}
   */
  public int numberOf(int paragraph, int level) {
    if (numberingAt(paragraph, level).isPresent()) {
      int[] numbers = count.numbersOf(paragraph);
      return numbers[numbers.length - 1];
    }
    List<Integer> milestones = new ArrayList<>();
    int number = 0;
    for (int at = paragraph, later = 0; at >= 0; at = previousItem(at, level), later++) {
      if (later % STRIDE == 0) {
        milestones.add(at);
      }
      Integer answer = known.get(at, level);
      OptionalInt start = itemAt(at, level).start();
      number = later + (answer != null ? answer : start.orElse(1));
      if (answer != null || start.isPresent()) {
        break;
      }
    }
    for (int i = 0; i < milestones.size(); i++) {
      known.put(milestones.get(i), level, number - i * STRIDE);
    }
    return number;
  }

  /**
   * Returns the label of one of the items that a paragraph begins, such as {@code 3.} or {@code
   * Article II}. A bullet or a box has one only if its {@link Numbering} gives it.
   *
   * @param level the item's place among the paragraph's containers
   */
  public Optional<String> labelOf(int paragraph, int level) {
    ListMarker marker = itemAt(paragraph, level).marker();
    return numberingAt(paragraph, level)
        .map(it -> count.labelOf(paragraph, it))
        .or(
            () ->
                marker.isNumbered()
                    ? Optional.of(marker.format(numberOf(paragraph, level)) + ".")
                    : Optional.empty());
  }

  /** Returns the label of a paragraph's innermost item, if it is one and has one. */
  public Optional<String> labelOf(int paragraph) {
    int level = styles.apply(paragraph).path().itemLevel;
    return level < 0 ? Optional.empty() : labelOf(paragraph, level);
  }

  /** Returns the index of the item before this one in the same list, or -1 if there is none. */
  public int previousItem(int paragraph) {
    int level = styles.apply(paragraph).path().itemLevel;
    return level < 0 ? -1 : previousItem(paragraph, level);
  }

  /** Like {@link #previousItem(int)}, for the item at a place among the paragraph's containers. */
  public int previousItem(int paragraph, int level) {
    ListItem item = itemAt(paragraph, level);
    int above =
        item.opensList()
            ? -1
            : itemAbove(paragraph, styles.apply(paragraph).containers().subList(0, level));
    return above >= 0
            && itemAt(above, level).marker() == item.marker()
            && numberingAt(above, level).equals(numberingAt(paragraph, level))
        ? above
        : -1;
  }

  /**
   * Returns the index of the item, with any marker, that a paragraph would directly follow if it
   * were an item in some containers, or -1 if there is none.
   */
  public int itemAbove(int paragraph, List<Container> around) {
    // A flat style does not say whether its quotation is in an item or around it, so neither
    // counts.
    List<Container> below = unquoted(around);
    int step = below.size();
    for (int at = paragraph - 1; at >= 0; at--) {
      List<Container> whole = styles.apply(at).containers();
      List<Container> path = unquoted(whole);
      if (path.size() <= step
          || !path.get(step).isStep()
          || ContainerPath.shared(path, below) < step) {
        break;
      }
      if (path.get(step).listItem().isPresent()) {
        return ContainerPath.shared(whole, around) == around.size()
                && whole.get(around.size()).isStep()
            ? at
            : -1;
      }
      below = path;
    }
    return -1;
  }

  private Optional<Numbering> numberingAt(int paragraph, int level) {
    ParagraphStyle style = styles.apply(paragraph);
    return level == style.path().itemLevel ? Numbering.of(style) : Optional.empty();
  }

  private ListItem itemAt(int paragraph, int level) {
    return styles
        .apply(paragraph)
        .containers()
        .get(level)
        .listItem()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Paragraph " + paragraph + " begins no item at level " + level));
  }

  private static List<Container> unquoted(List<Container> path) {
    for (Container container : path) {
      if (container.kind() == Container.Kind.QUOTE) {
        return path.stream().filter(it -> it.kind() != Container.Kind.QUOTE).toList();
      }
    }
    return path;
  }
}
