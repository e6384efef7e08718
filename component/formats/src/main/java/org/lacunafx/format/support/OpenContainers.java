package org.lacunafx.format.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Container;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;

/** The containers that a reader is inside. Each opens with the first paragraph that enters it. */
public final class OpenContainers {
  private final @Nullable OpenContainers outer;
  private Container container;

  private OpenContainers(@Nullable OpenContainers outer, Container container) {
    this.outer = outer;
    this.container = container;
  }

  /** Returns the outside of all containers. */
  public static OpenContainers none() {
    return new OpenContainers(null, Container.INDENT);
  }

  public OpenContainers inside(Container inner) {
    return new OpenContainers(this, inner);
  }

  public OpenContainers indented(int steps) {
    return steps <= 0 ? this : inside(Container.INDENT).indented(steps - 1);
  }

  /** Returns whether the innermost container still waits for its first paragraph. */
  public boolean isWaiting() {
    return container.isOpening();
  }

  /** Makes a task of the innermost container, if that is an item with nothing in it yet. */
  public boolean makeTask(boolean checked) {
    ListItem item = container.listItem().orElse(null);
    if (item != null) {
      container =
          container.withListItem(item.withMarker(ListMarker.CHECK_BOX).withChecked(checked));
    }
    return item != null;
  }

  /** Returns the containers of the next paragraph. */
  public List<Container> enter() {
    List<Container> path = new ArrayList<>();
    for (OpenContainers level = this; level.outer != null; level = level.outer) {
      path.add(level.container);
      level.container = level.container.continued();
    }
    Collections.reverse(path);
    return path;
  }
}
