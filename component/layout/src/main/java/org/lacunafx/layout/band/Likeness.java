package org.lacunafx.layout.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Embed;

/** All that the look of a paragraph's band depends on, wherever in the text that is. */
final class Likeness {
  private final int hash;
  private final List<@Nullable Object> parts;

  private Likeness(ParagraphBox box, List<Decoration> decorations) {
    hash = box.layout().hashCode();
    parts =
        new ArrayList<>(
            Arrays.asList(
                box.layout(),
                box.tint(),
                box.paragraph().style(),
                box.text().marks(),
                box.room(),
                box.x(),
                box.y(),
                box.width(),
                box.margins(),
                box.frame(),
                box.label()));
    for (Decoration it : decorations) {
      Collections.addAll(parts, it.container(), it.bounds(), it.begins(), it.label());
    }
  }

  /** An embed may show a story, so a paragraph that has one is like no other. */
  static Object of(ParagraphBox box, List<Decoration> decorations) {
    return box.text().content().text().indexOf(Embed.CHARACTER) < 0
        ? new Likeness(box, decorations)
        : new Object();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Likeness that && hash == that.hash && parts.equals(that.parts));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
