package org.lacunafx.format.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds where two lists differ, by Myers's algorithm. So that time stays in proportion to the
 * lists, those with many differences are cut at the elements that occur once, and taken a part at a
 * time.
 */
public final class Diff {
  /** A range of the first list, and the range of the second that stands in its place. */
  public record Hunk(int from, int to, int otherFrom, int otherTo) {}

  private static final int MOST_DIFFERENCES = 500;

  private final int[] a;
  private final int[] b;
  private final List<Hunk> hunks = new ArrayList<>();

  private Diff(List<?> first, List<?> second) {
    Map<Object, Integer> ids = new HashMap<>();
    ToIntFunction<Object> id = it -> ids.computeIfAbsent(it, unseen -> ids.size());
    a = first.stream().mapToInt(id).toArray();
    b = second.stream().mapToInt(id).toArray();
  }

  public static List<Hunk> of(List<?> first, List<?> second) {
    Diff diff = new Diff(first, second);
    if (diff.advance(new Hunk(0, first.size(), 0, second.size())) != null) {
      diff.hunks.clear();
      for (Hunk part : diff.cutAtUniqueElements()) {
        Hunk rest = part;
        while (rest != null) {
          rest = diff.advance(rest);
        }
      }
    }
    return diff.hunks;
  }

  /**
   * Adds the hunks that get furthest into a stretch, and returns what is left of it, if anything.
   */
  private @Nullable Hunk advance(Hunk in) {
    int width = in.to - in.from;
    int height = in.otherTo - in.otherFrom;
    List<int[]> furthest = new ArrayList<>(); // By differences, and then by diagonal.
    Hunk rest = in;
    int bestCount = 0;
    int bestIndex = 0;
    for (int count = 0; count <= MOST_DIFFERENCES; count++) {
      int[] row = new int[count + 1];
      furthest.add(row);
      for (int index = 0; index <= count; index++) {
        int x = count == 0 ? 0 : stepFrom(furthest.get(count - 1), index);
        int y = x - (2 * index - count);
        while (x < width && y < height && a[in.from + x] == b[in.otherFrom + y]) {
          x++;
          y++;
        }
        row[index] = x;
        if (x == width && y == height) {
          retrace(furthest, index, in);
          return null;
        } else if (x <= width
            && y <= height
            && x + y > rest.from - in.from + rest.otherFrom - in.otherFrom) {
          rest = new Hunk(in.from + x, in.to, in.otherFrom + y, in.otherTo);
          bestCount = count;
          bestIndex = index;
        }
      }
    }
    retrace(furthest.subList(0, bestCount + 1), bestIndex, in);
    return rest;
  }

  private static boolean inserts(int[] before, int index) {
    return index == 0 || (index < before.length && before[index - 1] < before[index]);
  }

  private static int stepFrom(int[] before, int index) {
    return inserts(before, index) ? before[index] : before[index - 1] + 1;
  }

  private void retrace(List<int[]> furthest, int lastIndex, Hunk in) {
    Deque<Hunk> steps = new ArrayDeque<>();
    int index = lastIndex;
    for (int count = furthest.size() - 2; count >= 0; count--) {
      int inserted = inserts(furthest.get(count), index) ? 1 : 0;
      index -= 1 - inserted;
      int x = furthest.get(count)[index];
      int y = in.otherFrom + x - (2 * index - count);
      steps.push(new Hunk(in.from + x, in.from + x + 1 - inserted, y, y + inserted));
    }
    steps.forEach(this::add);
  }

  private void add(Hunk hunk) {
    Hunk last = hunks.isEmpty() ? null : hunks.get(hunks.size() - 1);
    if (last != null && last.to == hunk.from && last.otherTo == hunk.otherFrom) {
      hunks.set(hunks.size() - 1, new Hunk(last.from, hunk.to, last.otherFrom, hunk.otherTo));
    } else {
      hunks.add(hunk);
    }
  }

  /** Returns what lies between the longest rising series of elements that each list has once. */
  private List<Hunk> cutAtUniqueElements() {
    int[] inFirst = placesOfUnique(a);
    int[] inSecond = placesOfUnique(b);
    int[] before = new int[a.length];
    NavigableMap<Integer, Integer> tails = new TreeMap<>(); // Places in b, and the same in a.
    for (int at = 0; at < a.length; at++) {
      int other = inSecond[a[at]];
      if (inFirst[a[at]] == at && other >= 0) {
        Map.Entry<Integer, Integer> lower = tails.lowerEntry(other);
        before[at] = lower == null ? -1 : lower.getValue();
        Optional.ofNullable(tails.higherKey(other)).ifPresent(tails::remove);
        tails.put(other, at);
      }
    }
    Deque<Hunk> parts = new ArrayDeque<>();
    int end = a.length;
    int otherEnd = b.length;
    for (int at = tails.isEmpty() ? -1 : tails.lastEntry().getValue(); at >= 0; at = before[at]) {
      parts.push(new Hunk(at + 1, end, inSecond[a[at]] + 1, otherEnd));
      end = at;
      otherEnd = inSecond[a[at]];
    }
    parts.push(new Hunk(0, end, 0, otherEnd));
    return List.copyOf(parts);
  }

  /** Returns where each id is, or a negative number if it is not there just once. */
  private int[] placesOfUnique(int[] ids) {
    int[] places = new int[a.length + b.length];
    Arrays.fill(places, -1);
    for (int at = 0; at < ids.length; at++) {
      places[ids[at]] = places[ids[at]] == -1 ? at : -2;
    }
    return places;
  }
}
