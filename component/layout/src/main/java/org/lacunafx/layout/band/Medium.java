package org.lacunafx.layout.band;

import java.util.Objects;
import java.util.Optional;
import org.lacunafx.document.InlineNode;
import org.lacunafx.layout.line.Fonts;
import org.lacunafx.layout.line.Ink;
import org.lacunafx.layout.line.Span;
import org.lacunafx.layout.line.Tint;

/** What a document is set for, such as a screen: its fonts, its theme and its words. */
public interface Medium extends Fonts {
  /** Returns what the theme gives to some CSS classes, which white space parts. */
  Swatch swatch(String classes);

  /** Returns the name of a kind of thing, such as {@code block.warning} or {@code embed.chart}. */
  Optional<String> nameOf(String key);

  /** Returns the unzoomed room that an application's node takes, if it can be shown. */
  Optional<Span.Box> roomFor(InlineNode node);

  default Swatch body() {
    return swatch("lacuna-body");
  }

  /** Returns the fill of one of the editor's own parts, such as {@code selection}. */
  default Ink color(String part) {
    return Objects.requireNonNullElse(swatch("lacuna-" + part).ink(), Tint.CLEAR);
  }
}
