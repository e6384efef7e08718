package org.lacunafx.document;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Counts the items that have a {@link Numbering}, from the top and only as far as it is asked. */
final class NumberingCount {
  /** An item's numbers, and what it takes to uncount it: the count before, and its restart. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Counted(int[] numbers, String list, int[] before, List<Object> restart) {}

  private static final Pattern PLACE = Pattern.compile("%([1-9])");
  private static final int NOT_BEGUN = -1;

  private final IntFunction<ParagraphStyle> styles;
  private final Map<String, int[]> counts = new HashMap<>();
  private final Set<List<Object>> restarted = new HashSet<>();
  private final NavigableMap<Integer, Counted> items = new TreeMap<>();
  private int counted;

  NumberingCount(IntFunction<ParagraphStyle> styles) {
    this.styles = styles;
  }

  /** Returns the number at each depth, down to the item's own. */
  int[] numbersOf(int paragraph) {
    for (; counted <= paragraph; counted++) {
      ParagraphStyle style = styles.apply(counted);
      Numbering.of(style)
          .ifPresent(it -> items.put(counted, count(it, style.listItem().orElseThrow())));
    }
    return requireNonNull(items.get(paragraph)).numbers;
  }

  void forgetFrom(int paragraph) {
    while (!items.isEmpty() && items.lastKey() >= paragraph) {
      Counted last = items.pollLastEntry().getValue();
      counts.put(last.list, last.before);
      restarted.remove(last.restart);
    }
    counted = Math.min(counted, paragraph);
  }

  String labelOf(int paragraph, Numbering numbering) {
    int[] own = numbersOf(paragraph);
    Numbering.Level level = numbering.levels().get(own.length - 1);
    return PLACE
        .matcher(level.label())
        .replaceAll(
            place -> {
              int depth = Integer.parseInt(place.group(1)) - 1;
              if (depth >= own.length) {
                return "";
              }
              String format = numbering.levels().get(depth).format();
              return NumberFormats.format(
                  level.legal() && !format.startsWith("decimal") ? "decimal" : format, own[depth]);
            });
  }

  private Counted count(Numbering numbering, ListItem item) {
    int[] count =
        counts.computeIfAbsent(
            numbering.list(),
            unseen -> IntStream.rangeClosed(0, ListItem.MAX_DEPTH).map(it -> NOT_BEGUN).toArray());
    int[] before = count.clone();
    int own = item.depth();
    List<Object> restart = List.of(numbering.instance(), own);
    boolean restarts = numbering.levels().get(own).restarts() && restarted.add(restart);
    for (int depth = 0; depth < numbering.levels().size(); depth++) {
      Numbering.Level level = numbering.levels().get(depth);
      if (depth > own) {
        count[depth] = own < level.restartAfter() ? NOT_BEGUN : count[depth];
      } else if ((depth == own && restarts) || count[depth] == NOT_BEGUN) {
        count[depth] = level.start();
      } else if (depth == own) {
        count[depth]++;
      }
    }
    count[own] = item.start().orElse(count[own]);
    return new Counted(
        Arrays.copyOf(count, own + 1), numbering.list(), before, restarts ? restart : List.of());
  }
}
