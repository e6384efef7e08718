package org.lacunafx.layout.line;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** A cache that drops the entries that have gone unused longest. */
public final class RecentlyUsed<K, V> {
  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final ToIntFunction<K> weight;
  private int capacity;
  private long total;

  /** Holds entries up to a total weight. The newest is kept whatever it weighs. */
  public RecentlyUsed(int capacity, ToIntFunction<K> weight) {
    this.capacity = capacity;
    this.weight = weight;
  }

  public void setCapacity(int value) {
    capacity = value;
  }

  public V get(K key, Function<K, V> make) {
    V value = entries.get(key);
    if (value == null) {
      value = make.apply(key);
      for (Iterator<K> oldest = entries.keySet().iterator(); total > capacity; oldest.remove()) {
        total -= weight.applyAsInt(oldest.next());
      }
      entries.put(key, value);
      total += weight.applyAsInt(key);
    }
    return value;
  }

  /** Changes the value of a key that is here, and returns whether that made a difference. */
  public boolean replace(K key, V value) {
    V old = entries.replace(key, value);
    return old != null && !old.equals(value);
  }

  /** Changes the value of a key that is here. */
  public void put(K key, V value) {
    entries.replace(key, value);
  }

  public void removeIf(Predicate<V> test) {
    for (Iterator<Map.Entry<K, V>> all = entries.entrySet().iterator(); all.hasNext(); ) {
      Map.Entry<K, V> entry = all.next();
      if (test.test(entry.getValue())) {
        total -= weight.applyAsInt(entry.getKey());
        all.remove();
      }
    }
  }

  public boolean anyMatch(Predicate<V> test) {
    return entries.values().stream().anyMatch(test);
  }

  public void clear() {
    entries.clear();
    total = 0;
  }
}
