package org.lacunafx.text;

import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A whole document as it was at one moment, for any thread to read. It is equal to any fragment
 * with the same text and styles.
 *
 * @param <P> the type of paragraph styles
 * @param <S> the type of character styles
 */
public final class Snapshot<P, S> extends Fragment<P, S> {
  private final Map<String, String> properties;
  private final Map<String, Fragment<P, S>> stories;
  private final @Nullable Origin origin;
  private volatile @Nullable Set<S> distinctStyles;

  Snapshot(
      Fragment<P, S> content,
      Map<String, String> properties,
      NavigableMap<String, Fragment<P, S>> stories,
      @Nullable Origin origin) {
    super(content, content.paragraphStyles);
    this.properties = Collections.unmodifiableMap(new TreeMap<>(properties));
    this.stories = Collections.unmodifiableNavigableMap(new TreeMap<>(stories));
    this.origin = origin;
  }

  /** Returns the document's properties, sorted by name. */
  public Map<String, String> properties() {
    return properties;
  }

  /** Returns the document's {@linkplain StyledText#stories stories}, sorted by key. */
  public Map<String, Fragment<P, S>> stories() {
    return stories;
  }

  /** Returns the document's origin, if it has one. */
  public Optional<Origin> origin() {
    return Optional.ofNullable(origin);
  }

  /** Returns the distinct styles of its text's characters. They are found once. */
  public Set<S> distinctStyles() {
    Set<S> found = distinctStyles;
    if (found == null) {
      Set<S> all = new HashSet<>();
      for (int at = 0; at < length(); at = runEnd(at, length())) {
        all.add(styleAt(at));
      }
      found = Collections.unmodifiableSet(all);
      distinctStyles = found;
    }
    return found;
  }
}
