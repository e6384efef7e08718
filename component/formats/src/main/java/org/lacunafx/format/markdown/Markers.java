package org.lacunafx.format.markdown;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ListItem;

/** Chooses the marker of each list item: the one that it had, or its neighbour's, or the habit. */
final class Markers {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private final Map<Frame, String> old;
  private final Habits habits;
  private final Map<Frame, Frame> oldItems = new HashMap<>();
  private final Map<Frame, String> chosen = new HashMap<>();

  /**
   * Chooses them all.
   *
   * @param old the markers of the file's own items
   * @param same gives the block of the file that a leaf is
   */
  Markers(
      List<Leaf> leaves,
      Function<Leaf, @Nullable OldBlock> same,
      Map<Frame, String> old,
      Habits habits) {
    this.old = old;
    this.habits = habits;
    for (Leaf leaf : leaves) {
      OldBlock block = same.apply(leaf);
      List<Frame> was = block == null ? List.of() : block.leaf().frames;
      for (int level = leaf.shared; level < Math.min(was.size(), leaf.frames.size()); level++) {
        Frame item = leaf.frames.get(level);
        if (item.kind == Frame.Kind.ITEM
            && old.containsKey(was.get(level))
            && was.get(level).series().numbered == item.series().numbered) {
          oldItems.put(item, was.get(level));
        }
      }
    }
    for (Leaf leaf : leaves) {
      for (int level = leaf.shared; level < leaf.frames.size(); level++) {
        if (leaf.frames.get(level).beginsSeries()) {
          choose(
              leaf.frames.get(level).series(),
              level == 0 ? "" : chosen.getOrDefault(leaf.frames.get(level - 1), ""));
        }
      }
    }
  }

  /** Returns a marker's number, or -1 for a bullet. */
  static int numberIn(String marker) {
    Matcher number = NUMBER.matcher(marker);
    return number.find() ? Integer.parseInt(number.group()) : -1;
  }

  static String withNumber(String marker, int number) {
    return numberIn(marker) == number
        ? marker
        : NUMBER.matcher(marker).replaceFirst(Integer.toString(number));
  }

  String of(Frame frame) {
    return chosen.getOrDefault(frame, frame.plainMark());
  }

  private void choose(Frame.Series list, String around) {
    Frame model = modelOf(list);
    String marker =
        model == null ? habits.marker(list.numbered, around.length()) : oldMarker(model);
    List<Frame> siblings = model == null ? List.of() : model.series().items;
    boolean repeats =
        siblings.size() > 1
            ? numberIn(oldMarker(siblings.get(0))) == numberIn(oldMarker(siblings.get(1)))
            : habits.repeatsNumbers();
    boolean clashes = clashes(list, model, marker);
    boolean shifted = false;
    for (Frame item : list.items) {
      Frame was = oldItems.get(item);
      boolean own = was != null && model != null && was.series().equals(model.series());
      int next = Math.min(ListItem.MAX_START, numberIn(marker) + 1);
      shifted |= !own;
      marker = was != null && own ? oldMarker(was) : marker;
      if (list.numbered
          && (item.beginsSeries()
              || !(repeats || (was != null && own && was.number == item.number)))) {
        marker = withNumber(marker, item.number);
      } else if (!list.numbered && shifted && !repeats && !item.beginsSeries()) {
        marker = withNumber(marker, next); // Tasks can have numbers.
      }
      chosen.put(item, clashes ? withOtherSymbol(marker) : marker);
    }
  }

  private @Nullable Frame modelOf(Frame.Series list) {
    return list.items.stream().map(oldItems::get).filter(Objects::nonNull).findFirst().orElse(null);
  }

  private String oldMarker(Frame item) {
    return old.getOrDefault(item, item.plainMark());
  }

  /** Lists that touched in the file were kept apart by something, if only a definition. */
  private boolean clashes(Frame.Series list, @Nullable Frame model, String marker) {
    if (list.touched == null) {
      return false;
    }
    Frame modelAbove = modelOf(list.touched);
    String above = of(list.touched.items.get(list.touched.items.size() - 1));
    boolean asItWas =
        model != null
            && modelAbove != null
            && modelAbove.series().equals(model.series().touched)
            && symbolOf(above) == symbolOf(oldMarker(modelAbove));
    return symbolOf(above) == symbolOf(marker) && !asItWas;
  }

  private static char symbolOf(String marker) {
    return marker.charAt(marker.stripTrailing().length() - 1);
  }

  private static String withOtherSymbol(String marker) {
    return marker.replace(symbolOf(marker), "*--).".charAt("-*+.)".indexOf(symbolOf(marker))));
  }
}
