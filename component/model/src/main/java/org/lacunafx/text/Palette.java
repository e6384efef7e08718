package org.lacunafx.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Gives equal styles one small id. Id 0 is the default style, which is never dropped. */
final class Palette<T> {
  /** Low enough that ids of unused styles are reclaimed before a column needs a second byte. */
  private static final int FIRST_SWEEP = 192;

  private final Map<T, Integer> ids = new HashMap<>();

  @SuppressWarnings("unchecked") // It never leaves this class.
  private Runs<T>[] byId = (Runs<T>[]) new Runs<?>[1];

  private final BitSet taken = new BitSet();
  private int sweepAt = FIRST_SWEEP;

  // Typing asks for the same style again and again.
  private T lastStyle;
  private int lastId;

  Palette(T defaultStyle) {
    lastStyle = defaultStyle;
    add(defaultStyle);
  }

  private Palette(Palette<T> original) {
    lastStyle = original.style(0);
    ids.putAll(original.ids);
    byId = original.byId.clone();
    taken.or(original.taken);
  }

  Palette<T> copy() {
    return new Palette<>(this);
  }

  int idOf(T style) {
    if (!lastStyle.equals(style)) {
      Integer id = ids.get(style);
      lastId = id == null ? add(style) : id;
      lastStyle = style(lastId);
    }
    return lastId;
  }

  /** Takes in another's styles for as long as each gets the same id here. True if all did. */
  boolean adopt(Palette<T> other) {
    return other.taken.stream().allMatch(id -> idOf(other.style(id)) == id);
  }

  /** Returns whether equal ids in the two palettes mean equal styles, and the other way round. */
  boolean agreesWith(Palette<?> other) {
    return size() <= other.size()
        ? other.ids.entrySet().containsAll(ids.entrySet())
        : other.agreesWith(this);
  }

  /** Returns the one shared sequence that has this style throughout. */
  Runs<T> uniform(int id) {
    return byId[id];
  }

  T style(int id) {
    return byId[id].at(0);
  }

  void forEachStyle(Consumer<T> action) {
    ids.keySet().forEach(action);
  }

  boolean anyMatch(Predicate<? super T> test) {
    return ids.keySet().stream().anyMatch(test);
  }

  int size() {
    return ids.size();
  }

  boolean isCrowded() {
    return ids.size() >= sweepAt;
  }

  void retain(BitSet used) {
    used.set(0);
    ids.values().removeIf(id -> !used.get(id));
    taken.andNot(used);
    taken.stream().forEach(id -> byId[id] = byId[0]);
    taken.clear();
    taken.or(used);
    lastStyle = style(0);
    lastId = 0;
    sweepAt = Math.max(FIRST_SWEEP, 2 * ids.size());
  }

  private int add(T style) {
    Runs<T> uniform = Runs.of(style);
    int id = ids.size() == taken.length() ? ids.size() : taken.nextClearBit(0);
    if (id == byId.length) {
      byId = Arrays.copyOf(byId, 2 * id);
    }
    byId[id] = uniform;
    taken.set(id);
    ids.put(style, id);
    return id;
  }
}
