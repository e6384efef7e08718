package org.lacunafx.format.rtf;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.ListLabel;
import org.lacunafx.format.word.ListCounts;
import org.lacunafx.format.word.WordList;

/** Numbers the items of one story that no {@link Numbering} of the file's counts. */
final class RtfItems {
  /** A number or letters, and the punctuation around them. */
  private static final Pattern LABEL = Pattern.compile("([(\\[]?)\\w{1,9}([.)\\]]?)");

  private final RtfLists lists;
  private final Conversion conversion;
  private final ListCounts<Integer> counts;
  private final Map<Numbering, Integer> latestTyped = new HashMap<>();

  RtfItems(RtfLists lists, Conversion conversion) {
    this.lists = lists;
    this.conversion = conversion;
    counts = new ListCounts<>(it -> requireNonNull(lists.get(it)).numbering().levels(), conversion);
  }

  /** Counts a paragraph, if it is an item of a plain list. */
  ParagraphStyle counted(ParagraphStyle style, int number) {
    return isOfOtherList(style, number) ? style : counts.next(style, number);
  }

  /** Likewise, as it was before any tracked change. */
  ParagraphStyle countedOld(ParagraphStyle style, int number) {
    return isOfOtherList(style, number) ? style : counts.nextOld(style, number);
  }

  private boolean isOfOtherList(ParagraphStyle style, int number) {
    RtfLists.Instance list = lists.get(number);
    return style.listItem().isPresent() && (list == null || !list.plain());
  }

  /** Makes an item from its typed label, which is all that Word 95 and WordPad need to give. */
  ParagraphStyle labelled(ParagraphStyle style, String typed, int depth) {
    ListLabel label = ListLabel.parse(typed, null, conversion);
    ListItem item = label.toItem(depth, conversion);
    Matcher parts = LABEL.matcher(typed.strip());
    if (!item.marker().isNumbered()
        || !parts.matches()
        || (parts.group(1) + parts.group(2)).matches("\\.?")) {
      return style.withListItem(item);
    }

    List<Numbering.Level> levels =
        WordList.of(item.withDepth(0), 1).levels().stream()
            .map(
                it ->
                    new Numbering.Level(
                        it.format(),
                        parts.group(1) + it.label().replace(".", parts.group(2)),
                        1,
                        false,
                        it.restartAfter(),
                        false,
                        it.indent(),
                        it.firstLine()))
            .toList();
    Numbering numbering =
        new Numbering(
            "typed-" + depth + levels.get(0).format() + levels.get(0).label(), "", levels);
    Integer latest = latestTyped.put(numbering, label.number());
    boolean follows = latest != null && latest + 1 == label.number();
    return numbering.applyTo(style, depth).withListItem(follows ? item.withoutStart() : item);
  }
}
