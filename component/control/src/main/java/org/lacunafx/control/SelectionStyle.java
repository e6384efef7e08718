package org.lacunafx.control;

import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;

/** The styles in a selection, or for a bare caret, the style that typing would have. */
public final class SelectionStyle {
  private final Set<TextStyle> textStyles;
  private final Set<ParagraphStyle> paragraphStyles;

  /** Describes a selection by its distinct styles, of which there must be one of each kind. */
  public SelectionStyle(Set<TextStyle> textStyles, Set<ParagraphStyle> paragraphStyles) {
    if (textStyles.isEmpty() || paragraphStyles.isEmpty()) {
      throw new IllegalArgumentException("A selection has at least one style of each kind");
    }
    // Set.copyOf probes, which is very slow for the thousands of styles that comments make.
    this.textStyles = Collections.unmodifiableSet(new HashSet<>(textStyles));
    this.paragraphStyles = Collections.unmodifiableSet(new HashSet<>(paragraphStyles));
  }

  /** Returns the distinct character styles. There is at least one. */
  public Set<TextStyle> textStyles() {
    return textStyles;
  }

  /** Returns the distinct paragraph styles. There is at least one. */
  public Set<ParagraphStyle> paragraphStyles() {
    return paragraphStyles;
  }

  /** Returns how much of the text passes a test, such as {@code TextStyle::bold}. */
  public Coverage text(Predicate<? super TextStyle> test) {
    return Coverage.of(textStyles, test);
  }

  /** Returns how many of the paragraphs pass a test, such as {@code ParagraphStyle::quote}. */
  public Coverage paragraphs(Predicate<? super ParagraphStyle> test) {
    return Coverage.of(paragraphStyles, test);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SelectionStyle that
        && textStyles.equals(that.textStyles)
        && paragraphStyles.equals(that.paragraphStyles);
  }

  @Override
  public int hashCode() {
    return Objects.hash(textStyles, paragraphStyles);
  }

  @Override
  public String toString() {
    return textStyles + " in " + paragraphStyles;
  }
}
