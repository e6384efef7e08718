package org.lacunafx.richtextfx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the distinct styles among some spans.
 *
 * <p>Most highlighters make a new collection of one class name for each token. To hash and compare
 * those would be most of the work, so such a collection is known by its class and the name.
 */
final class StyleIndex<S> {
  private record Entry(Class<?> type, Object key, int index) {}

  private static final int PLACES = 256;
  private static final Class<?> SINGLETON = Collections.singleton("").getClass();
  private static final Class<?> SINGLETON_LIST = Collections.singletonList("").getClass();
  private static final Class<?> SHORT_LIST = List.of("").getClass();

  private final List<Held<S>> styles = new ArrayList<>();
  private final Map<Held<S>, Integer> indexes = new HashMap<>();

  /** The latest style for each hash. One look here is several times quicker than the map. */
  private final @Nullable Entry[] recent = new Entry[PLACES];

  List<Held<S>> styles() {
    return styles;
  }

  @SuppressWarnings("ReferenceEquality") // Only a short cut.
  int indexOf(S style) {
    if (style == null) {
      return lookUp(style);
    }
    Object key = keyOf(style);
    int hash = key.hashCode();
    int place = (hash ^ (hash >>> 16)) & (PLACES - 1);
    Entry entry = recent[place];
    if (entry == null
        || entry.type != style.getClass()
        || (entry.key != key && !entry.key.equals(key))) {
      entry = new Entry(style.getClass(), key, lookUp(style));
      recent[place] = entry;
    }
    return entry.index;
  }

  private int lookUp(S style) {
    Held<S> held = new Held<>(style);
    Integer known = indexes.putIfAbsent(held, styles.size());
    if (known != null) {
      return known;
    }
    styles.add(held);
    return styles.size() - 1;
  }

  private static Object keyOf(Object style) {
    Class<?> type = style.getClass();
    Object only;
    if (type == SINGLETON) {
      only = ((Set<?>) style).iterator().next();
    } else if ((type == SHORT_LIST || type == SINGLETON_LIST) && ((List<?>) style).size() == 1) {
      only = ((List<?>) style).get(0);
    } else {
      return style;
    }
    return only instanceof String name ? name : style;
  }
}
