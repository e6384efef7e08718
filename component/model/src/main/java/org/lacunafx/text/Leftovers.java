package org.lacunafx.text;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** Accounts for the heavy things, such as pictures, that edits take out of a text. */
final class Leftovers<P, S> {
  private static final long WORTH_A_SWEEP = 1 << 18;

  private final StyledText<P, S> text;
  private final Consumer<S> arrived;
  private final Consumer<S> left;
  private @Nullable Set<Object> seen;
  private long weight;

  /** The weight of what has left since the palette was last swept, and so may still be in it. */
  private long unswept;

  Leftovers(StyledText<P, S> text) {
    this.text = text;
    ObjLongConsumer<Object> stays = (part, bytes) -> see(part);
    ObjLongConsumer<Object> goes = (part, bytes) -> weight += see(part) ? bytes : 0;
    arrived = style -> text.weigh(style, stays);
    left = style -> text.weigh(style, goes);
  }

  /** Returns the bytes that only history will hold. The last edit that touched a thing decides. */
  long weigh(EditStack<P, S> edits) {
    if (edits.previous == null
        && edits.edit instanceof Edit.Replace<P, S> it
        && it.removed().isEmpty()) {
      return 0; // Most keys.
    }
    weight = 0;
    for (EditStack<P, S> at = edits; at != null; at = at.previous) {
      at.edit.visitStyles(arrived, left);
    }
    seen = null;
    unswept += weight;
    return weight;
  }

  /** Drops them from the palette, once that frees about as many bytes as it must read. */
  void letGo() {
    if (unswept > WORTH_A_SWEEP && unswept > text.length() / 16) {
      unswept = 0;
      text.store.styles.sweep();
    }
  }

  private boolean see(Object part) {
    if (seen == null) {
      seen = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    return seen.add(part);
  }
}
